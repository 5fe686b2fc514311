import { definitionError, describe, type ConditionalWrite, type Outcome } from '../../src/adapter-kit.js';
import type { Document, Model, Session } from './internals.js';

export function isSession(value: unknown): value is Session {
  return typeof (value as Partial<Session> | null | undefined)?.inTransaction === 'function';
}

/** The session that the option gave, or else the one that `save()` would use. */
export function sessionFor(document: Document, model: Model, given: unknown, place: string): Session | undefined {
  if (given === undefined || given === null) {
    return document.$session() ?? model.db.base.transactionAsyncLocalStorage?.getStore()?.session;
  }
  if (isSession(given)) return given;
  throw definitionError(place, `session returned ${describe(given)}. Return the transaction's ClientSession.`);
}

/** Follows the session's current transaction. The driver calls it committed even if the commit failed. */
export function watchTransaction(session: Session): Outcome {
  const { transaction } = session;
  return () => {
    if (session.transaction === transaction && session.inTransaction()) return 'open';
    return transaction.state === 'TRANSACTION_ABORTED' ? 'rolled back' : 'committed';
  };
}

/** For each unit of work, the transaction in which each session stored the unit's transitions. */
const transactions = new WeakMap<object, Map<Session, object>>();

/** The driver runs a transaction again after a write conflict. A reused unit would keep the failed try's transitions. */
export function checkFirstTry({ unit }: ConditionalWrite, session: Session | undefined, place: string): void {
  const earlier = unit && session && transactions.get(unit)?.get(session);
  if (!earlier || earlier === session.transaction) return;
  const problem = "the unit of work holds transitions from this session's previous transaction, which may have failed.";
  const remedy = 'Use transaction(), or roll the unit back and create a new one at the start of each try.';
  throw definitionError(place, `${problem} ${remedy}`);
}

export function recordTransaction({ unit }: ConditionalWrite, session: Session | undefined): void {
  if (!unit || !session?.inTransaction()) return;
  transactions.set(unit, (transactions.get(unit) ?? new Map<Session, object>()).set(session, session.transaction));
}
