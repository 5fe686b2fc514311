import { definitionError, describe, type ConditionalWrite } from '../../src/adapter-kit.js';
import type { Document, Model, Session } from './internals.js';

/** The session that the option gave, or else the one that `save()` would use. */
export function sessionFor(document: Document, model: Model, given: unknown, place: string): Session | undefined {
  if (given === undefined || given === null) {
    return document.$session() ?? model.db.base.transactionAsyncLocalStorage?.getStore()?.session;
  }
  if (typeof (given as Partial<Session>).inTransaction === 'function') return given as Session;
  throw definitionError(place, `session returned ${describe(given)}. Return the transaction's ClientSession.`);
}

/** For each unit of work, the transaction in which each session stored the unit's transitions. */
const transactions = new WeakMap<object, Map<Session, object>>();

/** The driver runs a transaction again after a write conflict. A reused unit would keep the failed try's transitions. */
export function checkFirstTry({ unit }: ConditionalWrite, session: Session | undefined, place: string): void {
  const earlier = unit && session && transactions.get(unit)?.get(session);
  if (!earlier || earlier === session.transaction) return;
  const problem = "the unit of work holds transitions from this session's previous transaction, which may have failed.";
  const remedy = 'MongoDB retries a transaction, so roll the unit back and create a new one at the start of each try.';
  throw definitionError(place, `${problem} ${remedy}`);
}

export function recordTransaction({ unit }: ConditionalWrite, session: Session | undefined): void {
  if (!unit || !session?.inTransaction()) return;
  transactions.set(unit, (transactions.get(unit) ?? new Map<Session, object>()).set(session, session.transaction));
}
