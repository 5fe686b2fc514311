import type { EnumSource } from '../src/index.js';
import { constraintSql, type ConstraintOptions } from '../adapters/sql/constraint.js';

/** Drizzle's migrator splits a file at this text. Without it, libSQL would silently run only the first statement. */
const BREAKPOINT = '--> statement-breakpoint';

/** The statements of `constraintSql` as a script, for the database's own client or for a Drizzle migration. */
export function scriptOf(
  source: unknown,
  options: ConstraintOptions,
  isDown: boolean,
  format: 'client' | 'drizzle',
): string {
  const { up, down } = constraintSql(source as EnumSource, options);
  const statements = isDown ? down : up;
  if (format === 'drizzle' && statements.some((statement) => statement.includes(BREAKPOINT))) {
    throw new Error(`A name contains "${BREAKPOINT}", where Drizzle would split the statement. Rename it.`);
  }

  const terminated = statements.map((statement) => `${statement};\n`);
  // PostgreSQL and SQLite take the breakpoint for a comment, so one script serves both formats.
  if (format === 'drizzle' || options.dialect !== 'mysql') return terminated.join(`${BREAKPOINT}\n`);
  if (isDown) return terminated.join('\n');
  // Without DELIMITER, the mysql client would end a trigger at the first semicolon in its body.
  return `DELIMITER //\n\n${statements.map((statement) => `${statement}//\n\n`).join('')}DELIMITER ;\n`;
}
