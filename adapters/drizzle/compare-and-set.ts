import { and, eq, getTableName, inArray, sql, type Column, type SQL, type Table } from 'drizzle-orm';
import { definitionError, describe } from '../../src/adapter-kit.js';
import { EnumError, type Step } from '../../src/index.js';
import { exactText, type Dialect } from '../sql/dialect.js';
import { didUpdateRow } from '../sql/updated-rows.js';
import { columnNamed, keyColumnsOf, managedColumnsOf, type Columns } from './columns.js';
import { columnsByConverter, dialectOf, type Database, type Query } from './internals.js';

/** A database or a transaction, of any dialect. */
interface AnyDatabase {
  readonly update: (table: never) => unknown;
}

type Row = Record<string, unknown>;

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
): (step: Step<object, unknown, C>) => boolean | Promise<boolean>;
export function compareAndSet(db: unknown, given: object, field: string): (step: Step) => boolean | Promise<boolean> {
  const table = given as Table;
  const dialect = dialectOf(table, 'compareAndSet');
  const place = `compareAndSet on ${getTableName(table)}.${field}`;
  const column = columnNamed(table, field, place);
  const key = keyColumnsOf(table, dialect, place);
  const managed = managedColumnsOf(table);

  return (step) => {
    const subject = step.subject as Row;
    const database = (typeof db === 'function' ? (db as (step: Step) => unknown)(step) : db) as Database | undefined;
    if (typeof database?.update !== 'function') {
      throw definitionError(
        place,
        `the database is ${describe(database)}. Pass one, or put it in the context with with().`,
      );
    }
    const isThisRow = and(...key.map(([property, part]) => eq(part, keyPart(subject, property, place))));
    const update = database
      .update(table)
      .set({ [field]: step.to })
      .where(and(isThisRow, holdsState(dialect, column, step.from)));
    // Reload the columns that the UPDATE changes without being asked, so that the subject matches its row.
    const stale = managed.filter(([property]) => property !== field && property in subject);

    if (dialect === 'mysql') {
      const reload = (): Query =>
        (database.$primary ?? database).select(Object.fromEntries(stale)).from(table).where(isThisRow);
      return Promise.resolve(update).then(async (result) => {
        const isUpdated = didUpdateRow(affectedRows(result), place);
        if (isUpdated && stale.length) refresh(subject, stale, await reload());
        return isUpdated;
      });
    }
    const query = update.returning(Object.fromEntries([key[0]!, ...stale]));
    if (database.resultKind === 'sync') return refresh(subject, stale, query.all());
    return Promise.resolve(query).then((rows) => refresh(subject, stale, rows));
  };
}

/** With a part of the key missing, the condition could match other rows. */
function keyPart(subject: Row, property: string, place: string): unknown {
  const part = subject[property];
  if (part !== undefined && part !== null) return part;
  const problem = `the subject has no ${property}, so its row cannot be found.`;
  throw new EnumError('INVALID_ARGUMENT', `${place}: ${problem} Insert it, or select its key.`);
}

function holdsState(dialect: Dialect, column: Column, state: unknown): SQL {
  const stored = columnsByConverter.get((column as { mapTo?: object }).mapTo!);
  // The row may still hold the alias that it was read through.
  const spellings = stored?.spellingsOf(state) ?? [column.mapToDriverValue(state)];
  const [before, after] = typeof spellings[0] === 'string' ? exactText(dialect, '\0').split('\0') : ['', ''];
  return inArray(sql`${sql.raw(before!)}${column}${sql.raw(after!)}`, spellings);
}

/** Copies the columns from the row, and says whether there was one. */
function refresh(subject: Row, columns: Columns, rows: unknown): boolean {
  const [row] = rows as Row[];
  if (!row) return false;
  for (const [property] of columns) subject[property] = row[property];
  return true;
}

function affectedRows(result: unknown): unknown {
  const header = (Array.isArray(result) ? result[0] : result) as
    { affectedRows?: unknown; rowsAffected?: unknown } | undefined;
  return header?.affectedRows ?? header?.rowsAffected;
}
