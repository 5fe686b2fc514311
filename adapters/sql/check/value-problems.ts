import { describe } from '../../../src/adapter-kit.js';
import type { Constraint } from '../constraint.js';
import { exactText, identifier, literal } from '../dialect.js';
import { placeOf } from '../target.js';
import { MOST_LISTED, shortList, type ColumnProblem } from './problem.js';
import type { Select } from './select.js';

/** A spelling that is read, and the value that is written for its member. */
interface Alias {
  readonly spelling: string;
  readonly stored: string;
  /** The spelling is a string enum's own value, and not a declared alias. */
  readonly isOwnValue: boolean;
}

/** Reads the table once. The database groups the wrong rows, and sends only the largest groups. */
export async function valueProblems(constraint: Constraint, select: Select): Promise<ColumnProblem[]> {
  const { dialect, rules, target } = constraint;
  const aliases = rules.column.mapping.members.flatMap((member): Alias[] => {
    const [stored, ...others] = rules.column.readableSpellingsOf(member).map(String);
    return others.map((spelling) => ({ spelling, stored: stored!, isOwnValue: spelling === member }));
  });
  const groups = await select(groupsSql(constraint, aliases), ['alias', 'sample', 'total']);

  const problems: ColumnProblem[] = [];
  const column = identifier(dialect, target.column);
  const update = (to: string, from: string): string =>
    `UPDATE ${identifier(dialect, target.schema, target.table)} SET ${column} = ${to} ` +
    `WHERE ${exactText(dialect, column)} = ${from};`;

  const unknown = groups.filter(({ alias }) => alias === '');
  if (unknown.length) {
    const values = shortList(unknown.map(({ sample, total }) => counted(sample, total)));
    const remedy = `Add each as a member or an alias, or correct its rows: ${update('<a member>', '<the value>')}`;
    const message = `${placeOf(target)} holds values that are not members: ${values}. ${remedy}`;
    problems.push({ kind: 'unknown-values', message });
  }

  const old = groups.filter(({ alias }) => alias !== '').map(({ alias, total }) => ({ ...aliases[+alias]!, total }));
  if (old.length) {
    const values = shortList(old.map(({ spelling, total }) => counted(spelling, total)));
    const updates = old.map(({ spelling, stored }) => update(literal(dialect, stored), literal(dialect, spelling)));
    // If the caller forgot the column's options, the rows are right and the updates would corrupt them.
    const condition = old.some(({ isOwnValue }) => isOwnValue)
      ? "If the column is meant to hold the enum's values, change no row, and pass as: 'value'. Otherwise, once"
      : 'Once';
    const remedy = `${condition} no running release writes them, run: ${shortList(updates, ' ')}`;
    const message = `${placeOf(target)} holds aliases, which a query for the member misses: ${values}. ${remedy}`;
    problems.push({ kind: 'alias-values', message });
  }
  return problems;
}

function counted(value: string, total: string): string {
  return `${describe(value)} in ${total} ${total === '1' ? 'row' : 'rows'}`;
}

/** Aliases sort first, so that many unknown values cannot push them past the LIMIT. */
function groupsSql(constraint: Constraint, aliases: readonly Alias[]): string {
  const { dialect, rules, target } = constraint;
  const column = identifier(dialect, target.column);
  const exact = exactValue(constraint, column);
  const stored = rules.column.storedValues.map((value) =>
    dialect === 'sqlite' && typeof value === 'number' ? value : literal(dialect, String(value)),
  );
  const branches = aliases.map(({ spelling }, i) => `WHEN spelling = ${literal(dialect, spelling)} THEN ${i}`);
  const aliasIndex = aliases.length ? `CASE ${branches.join(' ')} END` : 'CAST(NULL AS CHAR)';
  // SQLite's `main` is named, because the catalog that was read is its own, and a temporary table could hide this one.
  const table = identifier(dialect, target.schema ?? (dialect === 'sqlite' ? 'main' : undefined), target.table);
  // IS NOT TRUE also keeps a row that MySQL cannot convert to text, for which the comparison is NULL.
  return `SELECT ${aliasIndex} AS alias, ${SAMPLES[dialect]} AS sample, total
    FROM (
      SELECT ${exact} AS spelling, COUNT(*) AS total FROM ${table}
      WHERE (${exact} IN (${stored.join(', ')})) IS NOT TRUE AND ${column} IS NOT NULL
      GROUP BY 1
    ) AS wrong
    ORDER BY (${aliasIndex}) IS NULL, total DESC, spelling
    LIMIT ${aliases.length + MOST_LISTED + 1}`;
}

/** The start of a value, as text. It is one character longer than what `describe` shows, which then marks the cut. */
const SAMPLES = {
  postgres: 'SUBSTR(spelling, 1, 61)',
  mysql: 'SUBSTR(CONVERT(spelling USING utf8mb4), 1, 61)',
  sqlite: `SUBSTR(CASE typeof(spelling) WHEN 'blob' THEN quote(spelling) ELSE spelling END, 1, 61)`,
};

function exactValue({ dialect, rules }: Constraint, column: string): string {
  if (dialect !== 'sqlite' || rules.column.type === 'integer') return exactText(dialect, column);
  // In a numeric column, SQLite would take the number 1 for the member "01". A blob is not cast, so it equals no text.
  return exactText(dialect, `CASE typeof(${column}) WHEN 'blob' THEN ${column} ELSE CAST(${column} AS text) END`);
}
