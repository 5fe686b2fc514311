// What can stop a move once it has begun.
import { invalid } from '../errors/enum-error.js';
import { TransitionConflictError, TransitionRefusedError } from '../errors/transition-errors.js';
import type { Move } from './moves.js';

export function checkGuard(move: Move, verdict: unknown): void {
  if (verdict !== true) throw new TransitionRefusedError(move.label, verdict);
}

/** The last look before the move is stored, since afterwards a failure could not be undone. */
export function checkReady(move: Move, subject: Record<string, unknown>, field: string): void {
  if (subject[field] !== move.from) throw new TransitionConflictError(move.label);
  if (!isWritable(subject, field)) invalid(move.label, `${field} is read-only; make it writable`);
}

export function checkCommit(move: Move, stored: unknown): void {
  if (stored === false) throw new TransitionConflictError(move.label);
  if (stored !== true) invalid(move.label, 'commit must return true or false');
}

export function refuseAsync(move: Move): never {
  invalid(move.label, 'fireSync met a promise; use fire');
}

export function settled(move: Move, result: unknown): unknown {
  if (typeof (result as { then?: unknown } | undefined)?.then !== 'function') return result;
  // Nobody will await it, and an unhandled rejection would end the process.
  Promise.resolve(result).catch(() => undefined);
  return refuseAsync(move);
}

function isWritable(owner: object, key: string): boolean {
  const property = Object.getOwnPropertyDescriptor(owner, key);
  const parent = Object.getPrototypeOf(owner) as object | null;
  return property ? !!(property.writable ?? property.set) : !parent || isWritable(parent, key);
}
