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
 * start-up or at the end of a migration. It only reads, and it reads the table once.
 *
 * @param query - Runs one statement, and gives its rows as objects.
 * @returns At most one problem of each kind. The list is empty if all is well.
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
    ...typeProblems(constraint, column, await catalog.readChecks(select, target)),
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
