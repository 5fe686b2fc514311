/**
 * Column values for any ORM or driver, and SQL that makes a database enforce an enum. It needs no other package.
 *
 * @module enumerion/sql
 */
export type { ColumnOptions } from '../../src/adapter-kit.js';
export { columnOf, type EnumColumn } from './column.js';
export { constraintSql, type ConstraintOptions } from './constraint.js';
