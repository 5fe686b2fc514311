import { describe } from './describe.js';
import { invalid } from './enum-error.js';

/** True for object literals from any realm, and for objects with no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}

export function checkOneOf(owner: string, value: unknown, known: readonly unknown[]): void {
  if (!known.includes(value)) invalid(owner, `${describe(value)} is unknown; use ${known.join(', ')}`);
}

/** Refuses a misspelt key, which plain JavaScript would ignore. */
export function checkKeys(owner: string, object: object | undefined, known: readonly string[]): void {
  for (const key in object) checkOneOf(owner, key, known);
}
