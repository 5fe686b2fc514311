import { abortedError, definitionError, describe, runTransaction, type Orm } from '../../src/adapter-kit.js';
import { EnumError, type UnitOfWork } from '../../src/index.js';
import type { Session } from './internals.js';
import { isSession, watchTransaction } from './sessions.js';

interface Connection<S, O> {
  transaction(fn: (session: S) => Promise<unknown>, options?: O): Promise<unknown>;
}

/**
 * Runs `fn` in a transaction, and gives its result. A machine that is given the session takes part: its `afterCommit`
 * runs after the commit, and a rollback restores its documents.
 *
 * The driver runs `fn` again after a write conflict, and the documents are restored before each try.
 * MongoDB has no savepoints, so calls cannot be nested.
 *
 * @param options - Those of the connection's `transaction`, such as `readConcern`.
 * @throws `TransitionHookError` if an `afterCommit` fails. Its `isCommitted` is then true.
 * @example
 * ```ts
 * await transaction(OrderModel.db, (session) =>
 *   flow.with(session).fire(order, 'cancel'),
 * );
 * ```
 */
export function transaction<S, O, R>(
  connection: Connection<S, O>,
  fn: (session: S, work: UnitOfWork) => R,
  options?: NoInfer<O>,
): Promise<Awaited<R>> {
  const ormOf = (): Orm => ({
    isHandle: isHandle(connection),
    withoutSavepoints: 'MongoDB',
    begin: (body) => begin(connection as Connection<Session, O>, body, options),
  });
  return runTransaction(connection, fn, ormOf) as Promise<Awaited<R>>;
}

function isHandle(given: { transaction?: unknown } | undefined): boolean {
  if (typeof given?.transaction === 'function') return false;
  if (isSession(given) && given.inTransaction()) return true;
  throw definitionError(
    'transaction',
    `${describe(given)} is not a connection. Pass one, such as mongoose.connection.`,
  );
}

/** After a failed statement MongoDB refuses the commit. If `fn` catches that failure, the driver retries for two minutes. */
const MAX_REFUSED_COMMITS = 5;

function begin<O>(
  connection: Connection<Session, O>,
  body: Parameters<Orm['begin']>[0],
  options: O | undefined,
): Promise<unknown> {
  let commits = 0;
  return connection.transaction(async (session) => {
    if (commits === MAX_REFUSED_COMMITS) throw abortedError();
    const outcome = watchTransaction(session);
    try {
      await body({ handle: session, isCurrent: () => outcome() === 'open' });
    } catch (error) {
      throw transientCauseOf(error) ?? error;
    }
    commits++;
  }, options);
}

/** The driver retries only for its own error, which may be the cause of a hook's. */
function transientCauseOf(error: unknown): unknown {
  if (error instanceof EnumError) return transientCauseOf(error.cause);
  const labelled = error as { hasErrorLabel?: (label: string) => boolean } | null | undefined;
  return labelled?.hasErrorLabel?.('TransientTransactionError') ? error : undefined;
}
