import { isPlainObject, ownData } from '../objects.js';

/**
 * React, Preact, Vue, Lit and schema libraries put such keys on plain objects that they need to change later.
 * A compiled module has one too: `__esModule`.
 */
const LIBRARY_KEY = /^(\$\$|__|_\$|~)/;

/** A module, or an object that holds a function, belongs to someone else, who may need to change it. */
function isData(value: unknown): value is object {
  if (!Array.isArray(value) && !isPlainObject(value)) return false;
  if (ownData(value, Symbol.toStringTag) === 'Module') return false;
  const keys = Object.getOwnPropertyNames(value);
  return !keys.some((key) => LIBRARY_KEY.test(key) || typeof ownData(value, key) === 'function');
}

/** Freezes objects and the plain data they hold. Other class instances may need to change, so they are left alone. */
export function freezeDeep(roots: readonly object[]): void {
  // The loop also visits what is added to the set while it runs. A set holds each object once, so a cycle ends.
  const reached = new Set(roots);
  for (const owner of reached) {
    Object.freeze(owner);
    for (const key of Object.getOwnPropertyNames(owner)) {
      const value = ownData(owner, key);
      if (isData(value)) reached.add(value);
    }
  }
}

/** Copies options with the lists and tables in them, so that freezing the copy leaves the caller's objects alone. */
export function copyOptions<T>(options: T): T {
  if (Array.isArray(options)) return [...(options as unknown[])] as T;
  if (!isPlainObject(options)) return options;
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [key, copyOptions(value)])) as T;
}
