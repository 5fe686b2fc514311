// Reads the SQL of an installed trigger, so that its rules can be compared with the wanted ones.
// The text cannot be compared as it is: PostgreSQL rewrites it, and neither the order of the members nor the
// wording of the error is a rule.
import { utf8Bytes } from '../../../src/adapter-kit.js';
import type { Dialect } from '../dialect.js';
import type { TriggerEvent } from '../target.js';
import type { LiveTrigger } from './catalog.js';

const QUOTED_NAME = /"(?:[^"]|"")*"|`(?:[^`]|``)*`/.source;
const WORD = /[\p{L}\p{N}_$]+/u.source;
const TOKEN = new RegExp(
  [
    /(?<comment>\/\*.*?\*\/|--[^\n]*)/s.source,
    `(?<row>NEW|OLD|"new"|"old")\\.(?<field>${QUOTED_NAME}|${WORD})`,
    /_utf8mb4\s*X'(?<hex>\w*)'/.source,
    /(?<escaped>E)?'(?<text>(?:[^']|'')*)'/.source,
    `(?<name>${QUOTED_NAME})`,
    `-?${WORD}|::|\\S`,
  ].join('|'),
  'gisu',
);

/** The patterns match the output of `tokensOf`. Each one requires that the trigger raises an error. */
const SHAPES = {
  postgres: /^WHEN (?<condition>.*) EXECUTE FUNCTION [^()]* \( \)$/,
  sqlite: /^WHEN (?<condition>.*) BEGIN (?<action>SELECT [^;]*) ; END$/,
  mysql:
    /^BEGIN DECLARE PROBLEM [^;]* ; IF (?<condition>[^;]*) THEN SET PROBLEM = [^;]* ; SIGNAL SQLSTATE '3233303030' [^;]* ; END IF ; END(?: ;)?$/,
};
const POSTGRES_FUNCTION =
  /^BEGIN IF TG_OP = \S+ THEN RAISE CHECK_VIOLATION [^;]* ; END IF ; RAISE CHECK_VIOLATION [^;]* ; END$/;

/** Reads the triggers of one column. */
export class TriggerReader {
  readonly #dialect: Dialect;
  readonly #column: string;
  readonly #ignored: ReadonlySet<string>;

  /** `ignoredValues` are left out of every list of values. */
  constructor(dialect: Dialect, column: string, ignoredValues: readonly string[]) {
    this.#dialect = dialect;
    this.#column = column;
    this.#ignored = new Set(ignoredValues.map(textToken));
  }

  mentionsColumn({ definition }: LiveTrigger): boolean {
    return this.#tokensOf(definition).includes('NEW.COLUMN');
  }

  /** The condition under which the trigger refuses a write, or `undefined` if it refuses none as `up` would. */
  conditionOf({ definition, functionBody = '' }: LiveTrigger, event: TriggerEvent): string | undefined {
    const header = new RegExp(`^CREATE .*? AFTER ${event.toUpperCase()} ON (?:\\S+ \\. )?\\S+ FOR EACH ROW (.*)$`);
    const [, rest = ''] = header.exec(this.#tokensOf(definition)) ?? [];
    const { condition, action = '' } = SHAPES[this.#dialect].exec(rest)?.groups ?? {};
    if (this.#dialect === 'postgres' && !POSTGRES_FUNCTION.test(this.#tokensOf(functionBody))) return undefined;
    if (this.#dialect === 'sqlite' && !alwaysAborts(action)) return undefined;
    return condition?.includes('NEW.COLUMN') ? this.#normalize(condition) : undefined;
  }

  /** Writes a condition as `conditionOf` would give it. */
  normalizeSql(condition: string): string {
    return this.#normalize(this.#tokensOf(condition));
  }

  /** Sorts each list of values, and the branches of the CASE. No two branches overlap, so their order is no rule. */
  #normalize(condition: string): string {
    const plain = this.#dialect === 'postgres' ? withoutPostgresRewrites(condition) : condition;
    const sorted = plain.replace(/IN \( ([^()]*) \)/g, (_, list: string) => {
      const values = list.split(' , ').filter((value) => !this.#ignored.has(value));
      return `IN ( ${values.sort().join(' , ')} )`;
    });
    return sorted.replace(/(?<= CASE WHEN ).*(?= ELSE )/, (branches) => branches.split(' WHEN ').sort().join(' WHEN '));
  }

  /** Joins the tokens with spaces. Text and quoted names are in hexadecimal, so that neither can pass for SQL. */
  #tokensOf(sql: string): string {
    const tokens = [...sql.matchAll(TOKEN)].map(({ 0: token, groups }) => {
      const { comment, row, field, hex, escaped, text, name } = groups!;
      // MySQL runs a comment that starts with "/*!".
      if (comment) return comment.startsWith('/*!') ? '/*!' : '';
      if (row) return `${unquote(row).toUpperCase()}.${this.#isColumn(unquote(field!)) ? 'COLUMN' : 'OTHER'}`;
      if (hex !== undefined) return `'${hex.toLowerCase()}'`;
      if (text !== undefined) return textToken((escaped ? text.replaceAll('\\\\', '\\') : text).replaceAll("''", "'"));
      return name ? `"${hexOf(unquote(name))}"` : token.toUpperCase();
    });
    return tokens.filter(Boolean).join(' ');
  }

  #isColumn(name: string): boolean {
    return this.#dialect === 'postgres' ? name === this.#column : name.toLowerCase() === this.#column.toLowerCase();
  }
}

/**
 * PostgreSQL adds and removes casts and parentheses, and writes IN as `= ANY (ARRAY[…])` or as `=`.
 * Under `quote_all_identifiers` it quotes the type, which is then "text" in hexadecimal.
 */
function withoutPostgresRewrites(condition: string): string {
  return `${condition} `
    .replace(/(CAST \(|AS TEXT|:: TEXT|:: "74657874"|[()]) /g, '')
    .replace(/(?:IN|= ANY ARRAY \[|=) ('\w*'(?: , '\w*')*)(?: \])?/g, 'IN ( $1 )');
}

/** Whether a SQLite trigger's SELECT is a RAISE, or a CASE in which every branch leads to one. */
function alwaysAborts(select: string): boolean {
  if (/ (FROM|WHERE|LIMIT) /.test(select)) return false;
  if (select.startsWith('SELECT RAISE ( ABORT ,')) return true;
  const count = (pattern: RegExp): number => select.match(pattern)?.length ?? 0;
  const otherResults = count(/\b(SELECT|THEN|ELSE) (?!RAISE \( ABORT ,|\( CASE )/g);
  return select !== '' && otherResults === 0 && count(/ CASE /g) === count(/ ELSE /g);
}

export function unquote(name: string): string {
  const mark = name[0]!;
  if (mark === '[') return name.slice(1, -1);
  return mark === '"' || mark === '`' ? name.slice(1, -1).replaceAll(mark + mark, mark) : name;
}

function textToken(text: string): string {
  return `'${hexOf(text)}'`;
}

export function hexOf(text: string): string {
  return utf8Bytes(text)
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');
}
