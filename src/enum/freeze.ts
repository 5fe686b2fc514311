import { isPlainObject, ownData } from '../inspect/plain-object.js';

/** How React, Preact, Vue, Lit and schema libraries mark plain objects that they go on changing. */
const LIBRARY_KEY = /^(\$\$|__|_\$|~)/;

function isOwnData(value: unknown): value is object {
  return Array.isArray(value) || (isPlainObject(value) && !Object.keys(value).some((key) => LIBRARY_KEY.test(key)));
}

/** Freezes objects and the plain data they hold. Other class instances may need to change, so they are left alone. */
export function freezeDeep(roots: readonly object[]): void {
  // Iterating a Set also visits what is added meanwhile, each once, so cycles end.
  const reached = new Set(roots);
  for (const owner of reached) {
    Object.freeze(owner);
    for (const key of Object.getOwnPropertyNames(owner)) {
      const value = ownData(owner, key);
      if (isOwnData(value)) reached.add(value);
    }
  }
}
