import { shareClass } from '../copies/shared.js';
import { EnumError } from '../errors/enum-error.js';
import { describe } from '../messages/describe.js';
import { transactionError } from './open-transaction.js';
import { logOf, undoAll, UnitLog, unitLogs } from './unit-log.js';

/**
 * Follows the transitions of one database transaction. It calls their `afterCommit` hooks if the transaction commits,
 * and restores their subjects if it rolls back. It sends nothing to the database itself.
 * Use it where a framework owns the transaction. Otherwise use your ORM's `transaction`, as in `enumerion/typeorm`.
 *
 * @example
 * ```ts
 * await UnitOfWork.run((work) =>
 *   db.transaction(() => flow.within(work).fire(order, 'cancel')),
 * );
 * ```
 */
export class UnitOfWork {
  static {
    shareClass(this, 'UnitOfWork');
  }

  /**
   * Starts a unit that you finish yourself, with `commit` or `rollback`. Use it where a framework owns the transaction.
   *
   * @param parent - For a savepoint, the unit of the enclosing transaction.
   * @throws {@link EnumError} if `parent` has finished.
   */
  constructor(parent?: UnitOfWork) {
    const parentLog = parent === undefined ? undefined : ownLogOf(parent, 'UnitOfWork');
    parentLog?.checkOpen('UnitOfWork');
    unitLogs.set(this, new UnitLog(parentLog));
  }

  /**
   * Calls `transaction` with a new unit, and gives its result. The unit is committed if `transaction` resolves.
   * If it rejects, the unit is rolled back and the error is rethrown. Begin and end the transaction inside it.
   *
   * @param parent - For a savepoint, the unit of the enclosing transaction.
   * @throws {@link TransitionHookError} if an `afterCommit` fails. Its `isCommitted` is then true.
   * @throws {@link EnumDefinitionError} if `compareAndSet` can see that its transaction has not ended, or has rolled
   * back. Only the transitions that the database has committed then get their `afterCommit`.
   */
  static async run<R>(transaction: (work: UnitOfWork) => R, parent?: UnitOfWork): Promise<Awaited<R>> {
    if (typeof transaction !== 'function') {
      const remedy = 'Write UnitOfWork.run((work) => db.transaction(…)).';
      throw new EnumError(
        'INVALID_ARGUMENT',
        `UnitOfWork.run takes a function, not ${describe(transaction)}. ${remedy}`,
      );
    }
    const work = new this(parent);
    const log = logOf(work, 'UnitOfWork.run');
    let result: Awaited<R>;
    try {
      result = await transaction(work);
      log.checkTransactionsEnded();
    } catch (error) {
      work.rollback();
      throw error;
    }
    if (!log.isFinished) await work.commit();
    return result;
  }

  /**
   * Call this after the database has committed. It calls `afterCommit` for each transition, in order.
   * A savepoint's unit hands its transitions to its parent instead.
   *
   * @throws {@link TransitionHookError} if an `afterCommit` fails. The others have still been called.
   * @throws {@link EnumError} if the unit has already finished.
   */
  async commit(): Promise<void> {
    const log = ownLogOf(this, 'UnitOfWork.commit');
    log.checkOpen('UnitOfWork.commit');
    await log.commit();
  }

  /**
   * Call this after the database has rolled back. Each subject gets back its state, and whatever `compareAndSet`
   * changed in it. It does nothing if the unit has already finished, so it is safe in `catch` and `finally`.
   */
  rollback(): void {
    undoAll(ownLogOf(this, 'UnitOfWork.rollback').abandon());
  }
}

/** The log of a unit that the user may finish, or nest another in. */
function ownLogOf(work: UnitOfWork, place: string): UnitLog {
  const log = logOf(work, place);
  if (!log.transaction || !log.isOpen) return log;
  const remedy = 'Return to commit, throw to roll back, and use transaction(tx, fn) for a savepoint.';
  throw transactionError(place, `this unit of work belongs to transaction(). ${remedy}`);
}
