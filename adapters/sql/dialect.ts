// What the three databases spell differently.
import { invalid } from '../../src/errors/definition.js';
import { describe } from '../../src/inspect/describe.js';

/** The databases that SQL is written for. `'mysql'` is also MariaDB. */
export type Dialect = 'postgres' | 'sqlite' | 'mysql';

export const DIALECTS: readonly Dialect[] = ['postgres', 'sqlite', 'mysql'];

/** An expression that compares as exact text, where the column's collation or type would take `Mb` for `MB`. */
export function exactText(dialect: Dialect, expression: string): string {
  switch (dialect) {
    case 'postgres':
      return `CAST(${expression} AS text) COLLATE "C"`;
    case 'sqlite':
      return `${expression} COLLATE BINARY`;
    case 'mysql':
      return `CAST(CONVERT(${expression} USING utf8mb4) AS BINARY)`;
  }
}

/** A name, or one inside a schema. */
export function identifier(dialect: Dialect, ...parts: (string | undefined)[]): string {
  const mark = dialect === 'mysql' ? '`' : '"';
  const given = parts.filter((part) => part !== undefined);
  return given.map((part) => mark + sendable(part).replaceAll(mark, mark + mark) + mark).join('.');
}

/** Text that means the same whatever the server is set to make of a backslash. */
export function literal(dialect: Dialect, text: string): string {
  const quoted = `'${sendable(text).replaceAll("'", "''")}'`;
  if (dialect === 'postgres' && text.includes('\\')) return `E${quoted.replaceAll('\\', '\\\\')}`;
  // Hexadecimal also keeps it from depending on the client's character set.
  if (dialect === 'mysql' && /[^ -~]|\\/.test(text)) return `_utf8mb4 X'${hexOf(text)}'`;
  return quoted;
}

export function utf8Of(text: string): number[] {
  const bytes = encodeURIComponent(text).match(/%..|./g) ?? [];
  return bytes.map((byte) => (byte.length > 1 ? parseInt(byte.slice(1), 16) : byte.charCodeAt(0)));
}

function hexOf(text: string): string {
  return utf8Of(text)
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');
}

function sendable(text: string): string {
  if (!/[\0\p{Cs}]/u.test(text)) return text;
  return invalid('SQL', `${describe(text)} holds NUL or half a surrogate pair, which a statement cannot. Rename it.`);
}
