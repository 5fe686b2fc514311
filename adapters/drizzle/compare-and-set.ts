import { and, eq, getTableName, gt, inArray, isNull, lt, sql, type Column, type SQL, type Table } from 'drizzle-orm';
import { beginWrite, checkWriteOptions, definitionError, describe } from '../../src/adapter-kit.js';
import type { Step } from '../../src/index.js';
import { exactText, type Dialect } from '../sql/dialect.js';
import {
  didUpdateRow,
  impreciseKeyError,
  millisecondAround,
  keyPart,
  missingVersionError,
  nextVersion,
} from '../sql/updated-rows.js';
import { columnNamed, keyColumnsOf, managedColumnsOf, type Columns } from './columns.js';
import { databaseOf, dialectOf, isTransaction, storedColumnOf, type Query } from './internals.js';

/** A database or a transaction, of any dialect. */
interface AnyDatabase {
  readonly update: (table: never) => unknown;
}

type Row = Record<string, unknown>;

/** An `sql` template. */
interface Expression {
  readonly getSQL: () => unknown;
}

/** The options of {@link compareAndSet}, for the row `R` and the context `C`. */
export interface CompareAndSetOptions<R, C = unknown> {
  /**
   * Gives more columns to write in the same `UPDATE`, as values or `sql` templates.
   * What is stored is then assigned to the subject.
   */
  readonly set?: (
    step: Step<object, unknown, C>,
  ) => { readonly [K in keyof R]?: R[K] | Expression | undefined } | undefined;
  /**
   * Names the version column, because Drizzle marks none. The row must still have the subject's version, so that a
   * guard cannot pass on stale data. The `UPDATE` adds 1 to it, unless the column has its own `$onUpdate`.
   *
   * @default false
   */
  readonly checkVersion?: (keyof R & string) | false;
}

/**
 * Optimistic locking for a machine's `commit`. It sends one `UPDATE … WHERE key = … AND field = from`,
 * so if two processes race, only one makes the transition.
 * `db` may be a function that returns the current transaction from the step's context.
 * With a synchronous SQLite driver it returns no promise, so `fireSync` works inside that driver's transactions.
 *
 * @throws `EnumDefinitionError` if the table lacks the column or a primary key.
 * @example
 * ```ts
 * const flow = stateMachine(OrderStatus, {
 *   field: 'status',
 *   events: { pay: { to: 'PAID' } },
 *   commit: compareAndSet(db, orders, 'status'),
 * });
 * ```
 */
export function compareAndSet<R extends object, C = unknown>(
  db: AnyDatabase | ((step: Step<object, unknown, C>) => AnyDatabase),
  table: { readonly $inferSelect: R },
  field: NoInfer<keyof R & string>,
  options?: CompareAndSetOptions<NoInfer<R>, C>,
): (step: Step<object, unknown, C>) => boolean | Promise<boolean>;
export function compareAndSet(
  db: unknown,
  given: object,
  field: string,
  options: object = {},
): (step: Step) => boolean | Promise<boolean> {
  const table = given as Table;
  const dialect = dialectOf(table, 'compareAndSet');
  const place = `compareAndSet on ${getTableName(table)}.${field}`;
  const column = columnNamed(table, field, place);
  const key = keyColumnsOf(table, dialect, place);
  const managed = managedColumnsOf(table);
  checkWriteOptions(place, options, ['checkVersion']);
  const { set, checkVersion = false } = options as CompareAndSetOptions<Row>;
  const version = versionColumnOf(table, checkVersion, place);
  const reserved = [field, ...[...key, ...version].map(([property]) => property)];
  const increments = version
    .filter(([property]) => !managed.some(([other]) => other === property))
    .map(([property, counter]): [string, SQL] => [property, sql`${counter} + 1`]);

  return (step) => {
    const subject = step.subject as Row;
    const handle = typeof db === 'function' ? (db as (step: Step) => unknown)(step) : db;
    const database = databaseOf(handle, place, 'Pass one, or put it in the context with with().');
    const isAsync = database.resultKind !== 'sync';
    const write = beginWrite(step, {
      place,
      isAsync,
      isInTransaction: isTransaction(database),
      handle: database,
      connection: database.session,
      set,
      reserved,
    });
    const values = { ...write.values, ...Object.fromEntries(increments) };
    // Reload every other column that the UPDATE changes, so that the subject matches its row.
    const stale: Columns = [
      ...Object.keys(values).map((property): Columns[0] => [property, columnNamed(table, property, place)]),
      ...managed.filter(([property]) => property !== field && property in subject),
    ];

    const isThisRow = and(...key.map(([property, part]) => eq(part, keyPart(subject, property, place))));
    const isThisVersion = version.map(([property, part]) =>
      versionFilter(part, write.read(subject, property), property, place),
    );
    const update = database
      .update(table)
      .set({ ...values, [field]: step.to })
      .where(and(isThisRow, stateFilter(dialect, column, step.from), ...isThisVersion));
    const select = (columns: Columns, condition: SQL | undefined): Query =>
      (database.$primary ?? database).select(Object.fromEntries(columns)).from(table).where(condition);

    /** Copies the columns from the row, and says whether there was one. */
    function refresh(rows: unknown): boolean {
      const [row] = rows as Row[];
      if (!row) return false;
      write.matched();
      for (const [property] of stale) write.assign(subject, property, row[property]);
      return true;
    }

    async function updateAndReload(): Promise<boolean> {
      if (!didUpdateRow(affectedRows(await update), place)) return false;
      write.matched();
      const counts = increments.map(([property]): [string, unknown] => [property, write.read(subject, property)]);
      if (stale.length) refresh(await select(stale, isThisRow));
      // Outside a transaction, the reloaded version may come from a later change that the subject has not seen.
      for (const [property, count] of counts) write.assign(subject, property, nextVersion(count));
      return true;
    }

    const returning = (): Query => update.returning(Object.fromEntries([key[0]!, ...stale]));
    if (!isAsync) return refresh(returning().all());
    // MySQL has no RETURNING.
    const updating = dialect === 'mysql' ? updateAndReload() : Promise.resolve(returning()).then(refresh);
    return updating.then(async (isUpdated) => {
      if (isUpdated) return true;
      const compared = [...key, ...version];
      const expected = Object.fromEntries(compared.map(([property]) => [property, write.read(subject, property)]));
      await checkPrecision((condition) => select(key, condition), compared, expected, place);
      return false;
    });
  };
}

/** A list of the version column, which is empty if no version is checked. */
function versionColumnOf(table: Table, checkVersion: unknown, place: string): Columns {
  if (checkVersion === false) return [];
  if (typeof checkVersion === 'string') return [[checkVersion, columnNamed(table, checkVersion, place)]];
  const remedy = "Drizzle marks no column as the version, so name it, as in checkVersion: 'version'.";
  throw definitionError(place, `the option "checkVersion" cannot be ${describe(checkVersion)}. ${remedy}`);
}

function versionFilter(column: Column, version: unknown, property: string, place: string): SQL {
  if (version === undefined) throw missingVersionError(place, property);
  return version === null ? isNull(column) : eq(column, version);
}

/** After an update that matched nothing, this tells a key or version that a `Date` cannot hold from a real conflict. */
async function checkPrecision(
  select: (condition: SQL | undefined) => Query,
  compared: Columns,
  subject: Row,
  place: string,
): Promise<void> {
  const dates = compared.map(([property]) => property).filter((property) => subject[property] instanceof Date);
  if (!dates.length) return;
  const exists = async (conditions: SQL[]): Promise<boolean> =>
    ((await select(and(...conditions))) as Row[]).length > 0;
  if (await exists(compared.map(([property, part]) => eq(part, subject[property])))) return;

  const isNearby = compared.flatMap(([property, part]) => {
    const value = subject[property];
    if (!(value instanceof Date)) return [eq(part, value)];
    const [after, before] = millisecondAround(value);
    return [gt(part, after), lt(part, before)];
  });
  if (await exists(isNearby)) throw impreciseKeyError(place, dates);
}

function stateFilter(dialect: Dialect, column: Column, state: unknown): SQL {
  const stored = storedColumnOf(column);
  // The row may still hold the alias that it was read through.
  const spellings = stored?.readableSpellingsOf(state) ?? [column.mapToDriverValue(state)];
  const [before, after] = typeof spellings[0] === 'string' ? exactText(dialect, '\0').split('\0') : ['', ''];
  return inArray(sql`${sql.raw(before!)}${column}${sql.raw(after!)}`, spellings);
}

function affectedRows(result: unknown): unknown {
  const header = (Array.isArray(result) ? result[0] : result) as
    { affectedRows?: unknown; rowsAffected?: unknown } | undefined;
  return header?.affectedRows ?? header?.rowsAffected;
}
