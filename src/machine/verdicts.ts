// Turns what a move's callbacks return into the error that stops it.
import { invalid } from '../errors/definition.js';
import { TransitionConflictError } from '../errors/transition-errors.js';
import { describe } from '../inspect/describe.js';
import type { Move } from './moves.js';

/** The last look before the move is stored, since afterwards a failure could not be undone. */
export function checkReady(move: Move, subject: Record<string, unknown>, field: string): void {
  if (subject[field] !== move.from) throw new TransitionConflictError(move.label);
  if (!isWritable(subject, field)) {
    invalid(move.label, `the subject's ${field} is read-only, so the move was not made. Make it writable.`);
  }
}

export function checkCommit(move: Move, stored: unknown): void {
  if (stored === false) throw new TransitionConflictError(move.label);
  if (stored !== true) {
    invalid(
      move.label,
      `commit returned ${describe(stored)}. Return true when the move is stored, and false when another came first.`,
    );
  }
}

export function refuseAsync(move: Move): never {
  invalid(move.label, 'a callback is asynchronous, and fireSync cannot wait for its promise. Use fire.');
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | undefined)?.then === 'function';
}

export function settled(move: Move, result: unknown): unknown {
  if (!isThenable(result)) return result;
  // Nobody will await it, and an unhandled rejection would end the process.
  Promise.resolve(result).catch(() => undefined);
  return refuseAsync(move);
}

function isWritable(owner: object, key: string): boolean {
  const property = Object.getOwnPropertyDescriptor(owner, key);
  if (property) return property.writable ?? property.set !== undefined;
  const parent = Object.getPrototypeOf(owner) as object | null;
  return parent === null || isWritable(parent, key);
}
