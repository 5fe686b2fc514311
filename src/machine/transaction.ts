// The rules of `transaction`, for every ORM. An adapter describes its ORM with an `Orm`.
import { describe } from '../messages/describe.js';
import { isThenable } from '../objects.js';
import { isDeclaredAsync } from './callback-results.js';
import { busyConnections, unitsByHandle } from './handles.js';
import { OpenTransaction, transactionError, type Begun, type RunningCall } from './open-transaction.js';
import { passTurn, pause, takeTurn } from './turns.js';
import { undoAll, UnitLog, unitLogs, type Undo } from './unit-log.js';
import { UnitOfWork } from './unit-of-work.js';

/** What an adapter says about the database or handle that the user gave to `transaction`. */
export interface Orm {
  /** Makes the ORM's own call, which commits unless `body` fails. The ORM may call `body` again for a retry. */
  readonly begin: (body: (begun: Begun) => unknown) => unknown;
  /** Whether the user gave the handle of a transaction, whoever began it. */
  readonly isHandle: boolean;
  /** What a message calls the ORM, if it has no savepoints. */
  readonly withoutSavepoints?: string | undefined;
  /** Whether its transactions cannot wait for a promise. */
  readonly isSync?: boolean;
  readonly isolationLevel?: unknown;
  /** The connection, if all transactions share one. */
  readonly onlyConnection?: object | undefined;
  /** Whether the ORM has a transaction of its own open on that connection. */
  readonly isBusy?: () => boolean;
}

type Work = (handle: never, work: UnitOfWork) => unknown;

/**
 * Runs `fn` in a transaction, or in a savepoint if `db` is the handle of one.
 * `ormOf` may give a promise only for a database, because a savepoint must claim its transaction at once.
 */
export function runTransaction(db: unknown, fn: Work, ormOf: () => Orm | Promise<Orm>): unknown {
  const outer = unitsByHandle.get(db as object);
  if (!outer) return runOutermost(fn, ormOf);
  if (outer.transaction!.options.isSync) return runSavepointSync(outer, fn, ormOf as () => Orm);
  const call: RunningCall = {};
  return (call.promise = runSavepoint(outer, fn, ormOf as () => Orm, call));
}

/** The error for a transaction that the database has ended by itself. */
export function abortedError(options?: { cause: unknown }): Error {
  const problem =
    'the database has aborted the transaction, as it does when a statement fails or a connection is lost.';
  const remedy = "Do not catch a statement's error and carry on: MySQL and SQLite store the later statements at once.";
  return transactionError('transaction', `${problem} ${remedy}`, options);
}

async function runOutermost(fn: Work, ormOf: () => Orm | Promise<Orm>): Promise<unknown> {
  const described = ormOf();
  const orm = isThenable(described) ? await described : described;
  const run = new Run(fn, orm, undefined);
  if (orm.isHandle) {
    const remedy = 'Begin the outer one with transaction() too, or use a UnitOfWork around it.';
    throw transactionError('transaction', `this handle is of a transaction that something else began. ${remedy}`);
  }

  const { onlyConnection } = orm;
  const turn = onlyConnection && takeTurn(onlyConnection);
  if (turn) await turn;
  let lateFailure: { error: unknown } | undefined;
  try {
    const waitingSince = Date.now();
    while (orm.isBusy?.()) await pause(waitingSince);
    if (onlyConnection) busyConnections.add(onlyConnection);
    if (orm.isSync) orm.begin(run.bodySync);
    else await orm.begin(run.body);
  } catch (error) {
    if (!run.current?.begun.isCommitted?.()) throw run.rollBack(error);
    lateFailure = { error };
  } finally {
    for (const connection of [onlyConnection, run.current?.begun.connection]) busyConnections.delete(connection!);
    if (onlyConnection) passTurn(onlyConnection);
  }
  // The turn has been passed on, so that an `afterCommit` can begin a transaction of its own.
  await run.unit!.commit();
  if (lateFailure) throw lateFailure.error;
  return run.result;
}

async function runSavepoint(outer: UnitLog, fn: Work, ormOf: () => Orm, call: RunningCall): Promise<unknown> {
  const parent = outer.transaction!;
  const run = openSavepoint(outer, fn, ormOf);
  const isBesideWrite = [...parent.running].some(({ isWriting }) => isWriting);
  parent.running.add(call);
  try {
    await run.orm.begin(run.body);
  } catch (cause) {
    if (isBesideWrite) parent.failure ??= { problem: 'a savepoint rolled back while a commit hook ran', cause };
    throw run.rollBack(cause);
  } finally {
    parent.hasSavepoint = false;
    parent.running.delete(call);
  }
  run.unit!.isFinished = true;
  return run.result;
}

function runSavepointSync(outer: UnitLog, fn: Work, ormOf: () => Orm): unknown {
  const run = openSavepoint(outer, fn, ormOf);
  try {
    run.orm.begin(run.bodySync);
  } catch (error) {
    throw run.rollBack(error);
  } finally {
    outer.transaction!.hasSavepoint = false;
  }
  run.unit!.isFinished = true;
  return run.result;
}

function openSavepoint(outer: UnitLog, fn: Work, ormOf: () => Orm): Run {
  const parent = outer.transaction!;
  parent.checkUsable('transaction');
  const orm = ormOf();
  const run = new Run(fn, orm, outer);
  if (orm.withoutSavepoints) {
    const remedy = 'Use the handle that you have, without a nested call.';
    throw transactionError('transaction', `${orm.withoutSavepoints} has no savepoints. ${remedy}`);
  }
  if (orm.isolationLevel !== undefined && orm.isolationLevel !== parent.options.isolationLevel) {
    const remedy = 'Give that level to the outermost transaction.';
    throw transactionError('transaction', `a savepoint cannot change the isolation level. ${remedy}`);
  }
  parent.hasSavepoint = true;
  return run;
}

/** One call of `transaction`, over all the tries that the ORM makes. */
class Run {
  /** The unit of the latest try. */
  unit: UnitLog | undefined;
  result: unknown;
  #failure: { error: unknown } | undefined;
  #undos: Undo[] = [];

  constructor(
    private readonly fn: Work,
    readonly orm: Orm,
    private readonly outer: UnitLog | undefined,
  ) {
    if (typeof fn !== 'function') {
      const remedy = 'Write transaction(db, async (tx) => { … }).';
      throw transactionError('transaction', `the second argument is ${describe(fn)}. ${remedy}`);
    }
    if (orm.isSync && isDeclaredAsync(fn)) throw syncDriverError();
  }

  get current(): OpenTransaction | undefined {
    return this.unit?.transaction;
  }

  readonly body = async (begun: Begun): Promise<void> => {
    try {
      this.result = await this.#call(begun);
      this.current!.closeForCommit();
      await begun.checkAlive?.().then(undefined, (cause) => Promise.reject(abortedError({ cause })));
    } catch (error) {
      this.#failure = { error };
      await this.current?.closeForRollback();
      throw error;
    }
  };

  readonly bodySync = (begun: Begun): void => {
    try {
      this.result = this.#call(begun);
      if (isThenable(this.result)) {
        // A query builder runs when its `then` is called, so only a real promise is marked as handled.
        if (this.result instanceof Promise) this.result.catch(() => undefined);
        throw syncDriverError();
      }
      this.current!.closeForCommit();
    } catch (error) {
      this.#failure = { error };
      void this.current?.closeForRollback();
      throw error;
    }
  };

  /** Restores the subjects, and gives the error to throw. The function's own error says more than a failed ROLLBACK. */
  rollBack(ormError: unknown): unknown {
    const { error } = this.#failure ?? { error: ormError };
    if (this.outer && ormError !== this.#failure?.error) {
      this.outer.transaction!.failure ??= { problem: 'the database could not begin or end a savepoint', cause: error };
    }
    this.#undoAllTries();
    return error;
  }

  #call(begun: Begun): unknown {
    this.#undoAllTries();
    this.#failure = undefined;
    const parent = this.outer?.transaction;
    const options = parent?.options ?? { isSync: !!this.orm.isSync, isolationLevel: this.orm.isolationLevel };
    this.unit = new UnitLog(this.outer);
    this.unit.transaction = new OpenTransaction(begun, parent, options);
    unitsByHandle.set(begun.handle, this.unit);
    if (begun.connection && !parent) busyConnections.add(begun.connection);
    const work = new UnitOfWork();
    unitLogs.set(work, this.unit);
    return this.fn(begun.handle as never, work);
  }

  /** Earlier tries are undone again, because after each try Mongoose puts back a version that it noted in an earlier one. */
  #undoAllTries(): void {
    if (!this.unit) return;
    this.current!.isClosed = true;
    this.#undos = this.#undos.concat(this.unit.abandon());
    undoAll(this.#undos);
  }
}

function syncDriverError(): Error {
  const problem = 'the function is asynchronous, and the transactions of this driver cannot wait for a promise.';
  return transactionError('transaction', `${problem} Make it synchronous, and use fireSync.`);
}
