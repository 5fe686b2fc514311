// Several ORMs declare an enum column as text with `CHECK (status IN (…))`. Such a list limits it as an enum type does.
import type { Dialect } from '../dialect.js';

const STANDARD_TEXT = /'(?<text>(?:[^']|'')*)'/;
const MYSQL_TEXT = /(?:_\w+)?'(?<text>(?:[^'\\]|''|\\.)*)'/s;
const OTHER_TOKENS =
  /--[^\n]*|-\(\d+\)|"(?<name>(?:[^"]|"")*)"|`(?<mysqlName>(?:[^`]|``)*)`|::[a-z ]+|-?[\p{L}\p{N}_$.]+|\S/u;

/** PostgreSQL writes IN as `= ANY (ARRAY[…])`. A check that goes on after the list may allow other values too. */
const CHECK_OF_LIST =
  /\bCHECK (?:CAST )?@ (?:AS (?:\w+ )+?)?(?:IN|= ANY ARRAY|=) (?<list>#\d+(?: , #\d+)*) (?!, #|OR |AND |[^\w,])/g;

/** The values that each CHECK in a definition allows, for the checks that only compare the column with a list. */
export function allowedListsIn(dialect: Dialect, definition: string, column: string): string[][] {
  const pattern = new RegExp(
    `${(dialect === 'mysql' ? MYSQL_TEXT : STANDARD_TEXT).source}|${OTHER_TOKENS.source}`,
    'gsu',
  );
  const values: string[] = [];
  // The column becomes @, and each value becomes # and its index. Comments, casts and brackets are dropped.
  const tokens = [...definition.matchAll(pattern)].flatMap(({ 0: token, groups }) => {
    const { text, name, mysqlName } = groups!;
    if (text !== undefined) {
      return `#${values.push(dialect === 'mysql' ? unescapeMysql(text) : text.replaceAll("''", "'")) - 1}`;
    }
    // MySQL writes -1 as -(1).
    const number = token.replace(/[()]/g, '');
    if (/^-?\d+$/.test(number)) return `#${values.push(number) - 1}`;
    if (/^(--|::|[()[\]]$)/.test(token)) return [];
    const word = name?.replaceAll('""', '"') ?? mysqlName?.replaceAll('``', '`') ?? token;
    if (word.toLowerCase() === column.toLowerCase()) return '@';
    return word === token ? token.toUpperCase() : 'NAME';
  });
  return [...`${tokens.join(' ')} `.matchAll(CHECK_OF_LIST)].map(({ groups }) =>
    groups!.list!.split(' , ').map((token) => values[Number(token.slice(1))]!),
  );
}

const MYSQL_ESCAPES = new Map([
  ['\\n', '\n'],
  ['\\r', '\r'],
  ['\\0', '\0'],
]);

/** Reads the inside of a string literal, as MySQL's catalog writes it. */
export function unescapeMysql(text: string): string {
  return text.replace(/''|\\./gs, (escape) => MYSQL_ESCAPES.get(escape) ?? escape[1]!);
}
