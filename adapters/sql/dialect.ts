// What the three databases spell differently.
import { definitionError, describe, mysqlLiteral } from '../../src/adapter-kit.js';

/** The databases that SQL is written for. `'mysql'` is also MariaDB. */
export type Dialect = 'postgres' | 'sqlite' | 'mysql';

export const DIALECTS: readonly Dialect[] = ['postgres', 'sqlite', 'mysql'];

/** Makes an expression compare as exact text. A case-insensitive collation would otherwise take `Mb` for `MB`. */
export function exactText(dialect: Dialect, expression: string, postgresType = 'text'): string {
  switch (dialect) {
    case 'postgres':
      return `CAST(${expression} AS ${postgresType}) COLLATE "C"`;
    case 'sqlite':
      return `${expression} COLLATE BINARY`;
    case 'mysql':
      return `CAST(CONVERT(${expression} USING utf8mb4) AS BINARY)`;
  }
}

/** Quotes a name. Several parts are joined with dots, as in `"schema"."table"`. */
export function identifier(dialect: Dialect, ...parts: (string | undefined)[]): string {
  const mark = dialect === 'mysql' ? '`' : '"';
  const given = parts.filter((part) => part !== undefined);
  return given.map((part) => mark + checkedText(part).replaceAll(mark, mark + mark) + mark).join('.');
}

/** Quotes text, so that it means the same however the server is set to treat a backslash. */
export function literal(dialect: Dialect, text: string): string {
  if (dialect === 'mysql') return mysqlLiteral(checkedText(text));
  const quoted = `'${checkedText(text).replaceAll("'", "''")}'`;
  return dialect === 'postgres' && text.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted;
}

function checkedText(text: string): string {
  if (!/[\0\p{Cs}]/u.test(text)) return text;
  throw definitionError(
    'SQL',
    `${describe(text)} holds NUL or half a surrogate pair, which a statement cannot. Rename it.`,
  );
}
