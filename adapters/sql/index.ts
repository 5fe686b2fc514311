/**
 * Column values for any ORM or driver, SQL that makes a database enforce an enum, and a check of a live database.
 * It needs no other package.
 *
 * @module enumerion/sql
 */
export type { ColumnOptions } from '../../src/adapter-kit.js';
export { checkColumn, type CheckColumnOptions } from './check/check-column.js';
export type { ColumnProblem } from './check/problem.js';
export { columnOf, type EnumColumn } from './column.js';
export { constraintSql, type ConstraintOptions } from './constraint.js';
