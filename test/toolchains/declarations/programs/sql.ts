import { checkColumn, columnOf, constraintSql } from 'enumerion/sql';
import { Level } from './enums.js';

export const column = columnOf(Level, { as: 'value', native: true });
export const openColumn = columnOf(Level, { open: true });
export const columnParts = { ...column };
export const migration = constraintSql(Level, { dialect: 'postgres', table: 'tasks', column: 'level' });
export const problems = checkColumn(Level, { dialect: 'postgres', table: 'tasks', column: 'level' }, () => []);
export const problemParts = problems.then((list) => list.map((problem) => ({ ...problem })));
