// Checks what a transition's callbacks have returned or done.
import { definitionError } from '../errors/definition.js';
import type { EnumDefinitionError } from '../errors/enum-error.js';
import { TransitionConflictError } from '../errors/transition-errors.js';
import { describe } from '../messages/describe.js';
import type { Subject } from './step.js';
import type { Transition } from './transitions.js';
import { isThenable } from '../objects.js';

/** Checks that the new state can be assigned. This runs before `commit`, because what that stores cannot be undone. */
export function checkAssignable({ from, label }: Transition, subject: Subject, field: string): void {
  if (subject[field] !== from) throw new TransitionConflictError(label);
  if (!isWritable(subject, field)) {
    throw definitionError(
      label,
      `the subject's ${field} is read-only, so the transition was not made. Make it writable.`,
    );
  }
}

export function checkCommitResult({ label }: Transition, result: unknown): void {
  if (result === true) return;
  if (result === false) throw new TransitionConflictError(label);
  const remedy = 'Return true when the transition is stored, and false when another came first.';
  throw definitionError(label, `commit returned ${describe(result)}. ${remedy}`);
}

export function asyncCallbackError({ label }: Pick<Transition, 'label'>): EnumDefinitionError {
  return definitionError(label, 'a callback is asynchronous, and fireSync cannot wait for its promise. Use fire.');
}

export function isDeclaredAsync(callback: object | undefined): boolean {
  return callback?.constructor.name === 'AsyncFunction';
}

/** Returns a callback's result for `fireSync`, and throws if it is a promise. */
export function syncResult(transition: Transition, result: unknown): unknown {
  if (!isThenable(result)) return result;
  // Nobody will await it, and an unhandled rejection would end the process.
  Promise.resolve(result).catch(() => undefined);
  throw asyncCallbackError(transition);
}

function isWritable(owner: object, key: string): boolean {
  const property = Object.getOwnPropertyDescriptor(owner, key);
  if (property) return property.writable ?? property.set !== undefined;
  const parent = Object.getPrototypeOf(owner) as object | null;
  return parent === null || isWritable(parent, key);
}
