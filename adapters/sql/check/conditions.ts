// Finds the CHECK conditions that the database can test a member against, without a write. Only the database knows
// how a collation or a cast compares, so the conditions are not evaluated here. A condition is left out if it has any
// part that is not listed below, because that part might need the rest of the row, have an effect, or raise an error.
import type { Dialect } from '../dialect.js';
import type { LiveColumn } from './catalog.js';
import { hexOf, unquote } from './trigger-text.js';

const NAME = /"(?:[^"]|"")*"|`(?:[^`]|``)*`|[\p{L}_][\p{L}\p{N}_$]*/u.source;
const SQLITE_NAME = String.raw`${NAME}|\[[^\]]*\]`;
const TEXT = /(?<prefix>\w*)'(?<text>(?:[^']|'')*)'/.source;
const END_OF_CAST = /(?<safe>(?:AS|USING) [\w ]+(?:\(\d+\)[\w ]*)?(?=\))|_utf8mb4 0x\w+)/.source;

function tokenPattern(...parts: string[]): RegExp {
  const [comment, other] = [/(?<comment>--[^\n]*|\/\*.*?\*\/)/, /\d[\w.]*|-?[<>=!~*|&@]+|\S/];
  return new RegExp([comment.source, ...parts, other.source].join('|'), 'gisu');
}

const TOKENS = {
  postgres: tokenPattern(
    TEXT,
    String.raw`::(?<type>(?:(?:${NAME})\.)?(?:${NAME})(?: varying| precision)?(?:\([\d,]+\))?)(?<array>\[\])?`,
    `(?<name>${NAME})`,
  ),
  // SQLite keeps a table's name before the column's, as in "orders"."status".
  sqlite: tokenPattern(TEXT, END_OF_CAST, String.raw`(?:(?:${SQLITE_NAME})\s*\.\s*)*(?<name>${SQLITE_NAME})`),
  mysql: tokenPattern(/(?<prefix>\w*)'(?<text>(?:[^'\\]|''|\\.)*)'/.source, END_OF_CAST, `(?<name>${NAME})`),
};

const OPERATOR = /^([()[\],]|==?|<>|!=|!?~~\*?|AND|OR|NOT|IN|IS|NULL|TRUE|FALSE|DISTINCT|FROM|LIKE|COLLATE)$/i;
const NUMBER_OR_ORDER = /^(-|\d+(\.\d+)?|[<>]=?|BETWEEN)$/i;
const FUNCTION = /^(ANY|ALL|ARRAY|CAST|CONVERT|COALESCE|LOWER|UPPER|[LU]CASE|(CHAR_|OCTET_)?LENGTH)$/i;

/** What the conditions call the column. */
export const TESTED = 'tested';

/** The condition of each enforced CHECK in `definition` that depends on nothing but the column. */
export function conditionsIn(dialect: Dialect, definition: string, columnName: string, column: LiveColumn): string[] {
  const tokens = [...definition.matchAll(TOKENS[dialect])].filter(({ groups }) => !groups!.comment);

  function isColumn(name: string): boolean {
    if (dialect !== 'postgres') return unquote(name).toLowerCase() === columnName.toLowerCase();
    // A domain's CHECK says VALUE.
    return name === 'VALUE' || unquote(name) === columnName;
  }

  /** The SQL to send for a token, or `undefined` if its condition cannot be judged. */
  function rewrite(i: number): string | undefined {
    const { 0: token, groups } = tokens[i]!;
    const { prefix = '', text, type, array = '', safe, name } = groups!;
    const [previous, next] = [tokens[i - 1]![0], tokens[i + 1]?.[0]];
    if (text !== undefined) return dialect === 'mysql' ? mysqlText(prefix, text) : prefix ? undefined : token;
    if (type !== undefined) {
      // Labels are tested as text, because one that this transaction has added cannot be used yet.
      if (column.labels && type === column.type) return `::text${array}`;
      return previous.endsWith("'") || isSafeCast(type, column) ? token : undefined;
    }
    if (safe || OPERATOR.test(token) || /^COLLATE$/i.test(previous)) return token;
    // An enum type compares its labels by their position, which text does not have.
    if (NUMBER_OR_ORDER.test(token)) return column.labels ? undefined : token;
    if (name === undefined) return undefined;
    if (next === '(' || next === '[') return FUNCTION.test(unquote(name)) ? token : undefined;
    return isColumn(name) ? TESTED : undefined;
  }

  return tokens.flatMap(([keyword], start) => {
    if (keyword.toUpperCase() !== 'CHECK' || tokens[start + 1]?.[0] !== '(') return [];
    let [sql, end, depth, mentionsColumn] = ['', start, 0, false];
    do {
      const part = tokens[++end] && rewrite(end);
      if (part === undefined) return [];
      // MySQL allows no space between CAST and its bracket.
      sql += part === '(' ? part : ` ${part}`;
      depth += Number(part === '(') - Number(part === ')');
      mentionsColumn ||= part === TESTED;
    } while (depth);
    const isEnforced = !/^\)( NO INHERIT| \/\*!\d+)? NOT ENFORCED/.test(definition.slice(tokens[end]!.index));
    return mentionsColumn && isEnforced ? [sql] : [];
  });
}

/** Whether PostgreSQL can cast every value of the column to the type. */
function isSafeCast(type: string, column: LiveColumn): boolean {
  if (type === column.type || /^(text|citext|bpchar|character varying)$/.test(unquote(type))) return true;
  return /^(smallint|integer|bigint|numeric)\b/.test(column.type) && /^(bigint|numeric)$/.test(type);
}

/** MySQL's catalog may have lost a character, and then shows a question mark or a byte of another character set. */
function mysqlText(prefix: string, escaped: string): string | undefined {
  const characterSet = prefix || '_utf8mb4';
  const text = unescapeMysql(escaped);
  if (/[?\ufffd]/.test(text) || (characterSet !== '_utf8mb4' && /[^ -~]/.test(text))) return undefined;
  return characterSet.startsWith('_') ? `${characterSet} X'${hexOf(text)}'` : undefined;
}

const MYSQL_ESCAPES = new Map([
  ['\\n', '\n'],
  ['\\r', '\r'],
  ['\\0', '\0'],
  ['\\Z', '\x1a'],
]);

/** Reads the inside of a string literal, as MySQL's catalog writes it. */
export function unescapeMysql(text: string): string {
  return text.replace(/''|\\./gs, (escape) => MYSQL_ESCAPES.get(escape) ?? escape[1]!);
}
