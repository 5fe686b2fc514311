import { isPlainObject, ownData } from '../objects.js';

/** React, Preact, Vue, Lit and schema libraries put such keys on plain objects that they need to change later. */
const LIBRARY_KEY = /^(\$\$|__|_\$|~)/;

function isSafeToFreeze(value: unknown): value is object {
  return Array.isArray(value) || (isPlainObject(value) && !Object.keys(value).some((key) => LIBRARY_KEY.test(key)));
}

/** Freezes objects and the plain data they hold. Other class instances may need to change, so they are left alone. */
export function freezeDeep(roots: readonly object[]): void {
  // The loop also visits what is added to the set while it runs. A set holds each object once, so a cycle ends.
  const reached = new Set(roots);
  for (const owner of reached) {
    Object.freeze(owner);
    for (const key of Object.getOwnPropertyNames(owner)) {
      const value = ownData(owner, key);
      if (isSafeToFreeze(value)) reached.add(value);
    }
  }
}
