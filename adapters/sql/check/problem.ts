/** One way in which a database disagrees with an enum. */
export interface ColumnProblem {
  /**
   * - `constraint-missing`: the triggers do not protect the column.
   * - `constraint-outdated`: they hold other rules than `up` would install.
   * - `unknown-values`: rows hold something that is not a member.
   * - `alias-values`: rows hold an old spelling, which a query for the member would miss.
   * - `type-mismatch`: the column's type, a CHECK constraint or the list of partitions keeps a member out.
   */
  readonly kind: 'constraint-missing' | 'constraint-outdated' | 'unknown-values' | 'alias-values' | 'type-mismatch';
  /** What is wrong, and what to run. */
  readonly message: string;
}

/** How many values a message lists. */
export const MOST_LISTED = 10;

/** Joins the first few items, and says if there are more. */
export function shortList(items: readonly string[], separator = ', '): string {
  const listed = items.slice(0, MOST_LISTED);
  return [...listed, ...(items.length > MOST_LISTED ? ['and more'] : [])].join(separator);
}
