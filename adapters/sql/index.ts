/**
 * What a column holds, and the SQL that makes a database hold an enum's rules. It needs no package.
 *
 * @module enumerion/sql
 */
export { columnOf, type ColumnOptions, type EnumColumn } from './column.js';
export { constraintSql, type ConstraintOptions } from './constraint.js';
