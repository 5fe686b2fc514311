import type { EnumSource } from '../src/index.js';
import { constraintSql, type ConstraintOptions } from '../adapters/sql/constraint.js';

/** The statements of `constraintSql` as a script for the database's own client. */
export function scriptOf(source: unknown, options: ConstraintOptions, isDown: boolean): string {
  const { up, down } = constraintSql(source as EnumSource, options);
  const statements = isDown ? down : up;
  if (options.dialect !== 'mysql' || isDown) return statements.map((statement) => `${statement};\n`).join('\n');
  // Without DELIMITER, the mysql client would end a trigger at the first semicolon in its body.
  return `DELIMITER //\n\n${statements.map((statement) => `${statement}//\n\n`).join('')}DELIMITER ;\n`;
}
