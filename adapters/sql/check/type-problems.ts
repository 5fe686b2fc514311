import { describe } from '../../../src/adapter-kit.js';
import type { Constraint } from '../constraint.js';
import { placeOf } from '../target.js';
import type { Limits, LiveColumn } from './catalog.js';
import { conditionsIn } from './conditions.js';
import { shortList, type ColumnProblem } from './problem.js';
import type { Select } from './select.js';

const REPLACE_CHECK = 'Drop that constraint, and add it again with every member.';
const REFUSALS = [
  ['table', 'has a CHECK constraint that refuses', REPLACE_CHECK],
  ['domain', 'has a domain with a CHECK constraint that refuses', `Use ALTER DOMAIN. ${REPLACE_CHECK}`],
  ['partitions', 'has no partition for', 'Add a partition for each.'],
] as const;

/** Finds the members that the column's type, or else one of its limits, keeps out. */
export async function typeProblems(
  { dialect, rules, target }: Constraint,
  column: LiveColumn,
  limits: Limits,
  select: Select,
): Promise<ColumnProblem[]> {
  const values = rules.column.storedValues.map(String);
  const mismatch = (problem: string, unfit: string[], remedy: string): ColumnProblem[] => [
    { kind: 'type-mismatch', message: `${placeOf(target)} ${problem} ${shortList(unfit.map(describe))}. ${remedy}` },
  ];

  const unfit = values.filter((value) => !column.canHold(value));
  if (unfit.length) return mismatch(`has the type ${column.type}, which cannot hold`, unfit, column.remedyFor(unfit));

  for (const [owner, problem, remedy] of REFUSALS) {
    const conditions = conditionsIn(dialect, limits[owner] ?? '', target.column, column);
    if (!conditions.length) continue;
    const sql = `SELECT n FROM (${column.rowsOf(values)}) AS members WHERE NOT (${conditions.join(' AND ')}) ORDER BY n`;
    const refused = (await select(sql, ['n'])).map(({ n }) => values[Number(n)]!);
    if (refused.length) return mismatch(problem, refused, remedy);
  }
  return [];
}
