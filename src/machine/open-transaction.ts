// A transaction or savepoint that `transaction` has begun, and when it may be used.
import { EnumError } from '../errors/enum-error.js';

/** What an adapter knows about a transaction or savepoint that its ORM has just begun. */
export interface Begun {
  /** What the user's function is given. */
  readonly handle: object;
  /** What other handles on the same connection have in common with this one. */
  readonly connection?: object | undefined;
  /** False once the ORM's own calls have ended the transaction, and while they have a savepoint open in it. */
  readonly isCurrent?: () => boolean;
  /** Rejects if the database has aborted the transaction. It is called once, just before the COMMIT. */
  readonly checkAlive?: (() => PromiseLike<unknown>) | undefined;
  /** Whether the COMMIT went through, for an ORM whose call can still fail after it. */
  readonly isCommitted?: () => boolean;
}

/** A `fire`, or a nested `transaction`, that has not settled. */
export interface RunningCall {
  promise?: Promise<unknown>;
  /** True while its `commit` may be about to send an update. */
  readonly isWriting?: boolean;
}

export function transactionError(place: string, problem: string, options?: { cause: unknown }): EnumError {
  return new EnumError('INVALID_ARGUMENT', `${place}: ${problem}`, options);
}

export class OpenTransaction {
  readonly running = new Set<RunningCall>();
  isClosed = false;
  hasSavepoint = false;
  /** Why it must not commit, although the user's function may have caught the error. */
  failure: { readonly problem: string; readonly cause: unknown } | undefined;

  constructor(
    readonly begun: Begun,
    readonly parent: OpenTransaction | undefined,
    readonly options: { readonly isSync: boolean; readonly isolationLevel: unknown },
  ) {}

  get hasEnded(): boolean {
    return this.isClosed || !!this.parent?.hasEnded;
  }

  /** Throws unless a statement that is sent now would be part of this transaction, and of no savepoint in it. */
  checkUsable(place: string): void {
    if (this.hasEnded) {
      const remedy = 'Await every transition inside the transaction. In afterCommit, begin a new one.';
      throw transactionError(place, `the transaction has ended. ${remedy}`);
    }
    if (this.hasSavepoint) {
      const remedy = "Use the savepoint's own handle inside it, and await it before you use this one.";
      throw transactionError(place, `a savepoint is open in this transaction. ${remedy}`);
    }
    if (this.failure) {
      const remedy = 'To recover from an error, catch it outside a nested transaction(tx, fn).';
      const { problem, cause } = this.failure;
      throw transactionError(place, `the transaction cannot commit, because ${problem}. ${remedy}`, { cause });
    }
    if (this.begun.isCurrent?.() === false) {
      const problem =
        'the transaction was ended, or a savepoint was begun in it, by something other than transaction().';
      throw transactionError(place, `${problem} Throw to roll back, and use transaction(tx, fn) for a savepoint.`);
    }
  }

  /** Closes the handle, and throws if the transaction must not commit. */
  closeForCommit(): void {
    if (this.running.size) {
      const problem = 'the function returned while a fire or a nested transaction was still running.';
      const remedy = this.options.isSync ? 'Use fireSync with this driver.' : 'Await each of them.';
      throw transactionError('transaction', `${problem} ${remedy}`);
    }
    this.checkUsable('transaction');
    this.isClosed = true;
  }

  /**
   * Closes the handle, and waits for the calls that may still send a statement.
   * Their rejections then count as handled, because the transaction's own error says what went wrong.
   */
  async closeForRollback(): Promise<void> {
    this.isClosed = true;
    await Promise.allSettled([...this.running].flatMap(({ promise }) => promise ?? []));
  }
}
