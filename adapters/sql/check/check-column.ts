import { checkChoice, definitionError, describe, printable, type AnyMachine } from '../../../src/adapter-kit.js';
import type { EnumSource } from '../../../src/index.js';
import { constraintOf, type ConstraintOptions, type StateName } from '../constraint.js';
import { placeOf } from '../target.js';
import { mysqlCatalog } from './mysql-catalog.js';
import { postgresCatalog } from './postgres-catalog.js';
import type { ColumnProblem } from './problem.js';
import { selectWith } from './select.js';
import { sqliteCatalog } from './sqlite-catalog.js';
import { triggerProblems } from './trigger-problems.js';
import { typeProblems } from './type-problems.js';
import { valueProblems } from './value-problems.js';

/** The options that were given to `constraintSql`, and `constraint`. */
export interface CheckColumnOptions<V = unknown, N extends string = string> extends ConstraintOptions<V, N> {
  /**
   * Whether the column should have the triggers of `constraintSql`. Pass `false` to check only its type and its rows.
   *
   * @default true
   */
  readonly constraint?: boolean;
}

/**
 * Compares a column of a live database with the enum: its triggers, its type and its rows. Use it in a test, at
 * start-up or at the end of a migration. It only reads, and it reads the table once. It needs SQLite 3.26 or later.
 *
 * The database itself tests each member against the CHECK constraints of the table and of a PostgreSQL domain, and
 * against `PARTITION BY LIST` on the column. What cannot be judged is never reported, so an empty list says nothing about:
 *
 * - A CHECK that involves another column, or more than comparisons, `IN`, `LIKE`, `COALESCE`, case, length and casts
 *   to text. A regular expression and a function of your own are examples. So is `<` on an enum type.
 * - In MySQL, a CHECK or a label that its catalog shows with `?`, as it does for an emoji.
 * - Other kinds of partitioning, a partition's own bounds, and the CHECK constraints of a partition or child table.
 * - The column's default, foreign keys, the policies for writes, and your own triggers.
 * - What lies behind a view: the table's constraints, and the rows that the view or row-level security leaves out.
 * - The privileges of the account that a MySQL trigger runs as. If that account was dropped, it is reported only to a
 *   user who may read the database `mysql`.
 *
 * Two things are reported because the user cannot see enough. Under PostgreSQL's row-level security, a table gives
 * `unknown-values`. Without MySQL's `TRIGGER` privilege, it gives `constraint-missing`.
 *
 * @param query - Runs one statement, and gives its rows as objects.
 * @returns At most one problem of each kind. The list is empty if it found none.
 * @throws `EnumDefinitionError` if an option is wrong, or there is no such table or column.
 * @throws `EnumError` with the code `INVALID_ARGUMENT`, if `query` does not give a list of rows.
 * @example
 * ```ts
 * const problems = await checkColumn(
 *   OrderStatus,
 *   { dialect: 'postgres', table: 'orders', column: 'status' },
 *   (sql) => repository.query(sql),
 * );
 * for (const { message } of problems) console.error(message);
 * ```
 */
export function checkColumn<const S extends EnumSource | AnyMachine>(
  source: S,
  options: NoInfer<CheckColumnOptions<unknown, StateName<S>>>,
  query: (sql: string) => PromiseLike<readonly unknown[]> | readonly unknown[],
): Promise<ColumnProblem[]>;
export async function checkColumn(
  source: object,
  options: CheckColumnOptions,
  query: (sql: string) => unknown,
): Promise<ColumnProblem[]> {
  const { constraint: wantsTriggers = true, ...constraintOptions } = { ...options };
  checkChoice(PLACE, 'constraint', wantsTriggers, [true, false]);
  const constraint = constraintOf(source, PLACE, constraintOptions, ['constraint']);
  const { dialect, rules, target } = constraint;
  const select = selectWith(query);
  const catalog = CATALOGS[dialect];

  const column = await catalog.readColumn(select, target, rules.column);
  if (!column) {
    const problem = `the database has no column ${describe(target.column)} in a table ${describe(target.table)}`;
    const remedy = 'Check the names and the option "schema", and run your migrations.';
    throw definitionError(PLACE, `${problem} that this user can see. ${remedy}`);
  }
  const problems = [
    ...(wantsTriggers ? triggerProblems(constraint, column, await catalog.readTables(select, target)) : []),
    ...(await typeProblems(constraint, column, await catalog.readLimits(select, target), select)),
    ...(await valueProblems(constraint, select)),
  ];
  if (column.hidesRows && !problems.some(({ kind }) => kind === 'unknown-values')) {
    const remedy = "Run the check as the table's owner, or as a role with BYPASSRLS.";
    const message = `${placeOf(target)} may hold unknown values in rows that row-level security hides. ${remedy}`;
    problems.push({ kind: 'unknown-values', message });
  }
  return problems.map(({ kind, message }) => ({ kind, message: printable(message) }));
}

const PLACE = 'checkColumn';
const CATALOGS = { postgres: postgresCatalog, sqlite: sqliteCatalog, mysql: mysqlCatalog };
