import { sql } from 'drizzle-orm';
import { runTransaction, type Orm } from '../../src/adapter-kit.js';
import type { UnitOfWork } from '../../src/index.js';
import { watchForAbort } from '../sql/aborted.js';
import { databaseOf, dialectOf, isTransaction, type Database } from './internals.js';

/**
 * Runs `fn` in a transaction, and gives its result. A machine that is given the `tx` takes part: its `afterCommit`
 * runs after the COMMIT, and a rollback restores its subjects. On a `tx` from an outer call, it is a savepoint.
 *
 * With a synchronous driver, such as better-sqlite3, `fn` must be synchronous and use `fireSync`.
 * A nested call then returns or throws at once. The outermost still gives a promise, which waits for `afterCommit`.
 *
 * @typeParam Db - A database of Drizzle, or one of its transactions.
 * @param options - Those of Drizzle's `transaction`, such as `{ isolationLevel: 'serializable' }`.
 * @throws `TransitionHookError` if an `afterCommit` fails. Its `isCommitted` is then true.
 * @example
 * ```ts
 * await transaction(db, (tx) => flow.with(tx).fire(order, 'cancel'));
 * ```
 */
export function transaction<Db extends Record<'transaction', (fn: never, options?: never) => unknown>, R>(
  db: Db,
  fn: (tx: Parameters<Parameters<Db['transaction']>[0]>[0], work: UnitOfWork) => R,
  options?: Parameters<Db['transaction']>[1],
): Db extends Record<'rollback', () => never>
  ? ReturnType<Db['transaction']> extends PromiseLike<unknown>
    ? Promise<Awaited<R>>
    : R
  : Promise<Awaited<R>>;
export function transaction(db: unknown, fn: (tx: never, work: UnitOfWork) => unknown, options?: unknown): unknown {
  return runTransaction(db, fn, () => {
    const database = databaseOf(db, 'transaction', 'Pass what drizzle() returns, or a transaction.');
    return ormOf(database.$primary ?? database, options as object | undefined);
  });
}

/** A single connection of pg, mysql2 or PGlite has one of these methods, and a pool has none. */
const CONNECTION_METHODS = ['escapeIdentifier', 'beginTransaction', 'execProtocol'];

function ormOf(database: Database, options: { readonly isolationLevel?: unknown } | undefined): Orm {
  const dialect = dialectOf(database.dialect, 'transaction');
  const client = database.$client ?? database.session;
  const isHandle = isTransaction(database);
  const isSync = database.resultKind === 'sync';
  const isSingle = dialect === 'sqlite' || CONNECTION_METHODS.some((method) => method in client);
  return {
    isHandle,
    isSync,
    isolationLevel: options?.isolationLevel,
    onlyConnection: isSingle ? client : undefined,
    // better-sqlite3 would make a savepoint of a transaction inside another.
    isBusy: () => database.$client?.inTransaction === true,
    begin: (body) =>
      database.transaction((tx) => {
        const begun = { handle: tx, connection: tx.session };
        if (isSync) return body(begun);
        const watching = watchForAbort(dialect, isHandle, (text) => tx.execute(sql.raw(text)));
        return watching.then((checkAlive) => body({ ...begun, checkAlive }));
      }, options),
  };
}
