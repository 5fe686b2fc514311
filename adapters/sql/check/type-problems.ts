import { describe } from '../../../src/adapter-kit.js';
import type { Constraint } from '../constraint.js';
import { placeOf } from '../target.js';
import type { LiveColumn } from './catalog.js';
import { allowedListsIn } from './check-lists.js';
import { shortList, type ColumnProblem } from './problem.js';

/** Finds the members that the column's type, or else a CHECK constraint in `checks`, keeps out. */
export function typeProblems(
  { dialect, rules, target }: Constraint,
  column: LiveColumn,
  checks: string,
): ColumnProblem[] {
  const values = rules.column.storedValues.map(String);
  const mismatch = (detail: string): ColumnProblem[] => [
    { kind: 'type-mismatch', message: `${placeOf(target)} ${detail}` },
  ];

  const unfit = values.filter((value) => !column.canHold(value));
  if (unfit.length) {
    const problem = `has the type ${column.type}, which cannot hold ${shortList(unfit.map(describe))}.`;
    return mismatch(`${problem} ${column.remedyFor(unfit)}`);
  }

  const lists = allowedListsIn(dialect, checks, target.column);
  const refused = values.filter((value) => lists.some((list) => !list.includes(value)));
  if (!refused.length) return [];
  const remedy = 'Drop that constraint, and add it again with every member.';
  return mismatch(`has a CHECK constraint that refuses ${shortList(refused.map(describe))}. ${remedy}`);
}
