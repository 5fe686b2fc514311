import { isPlainObject, ownData } from '../inspect/plain-object.js';

/** Freezes objects and the plain data they hold. Other class instances may need to change, so they are left alone. */
export function freezeDeep(roots: readonly object[]): void {
  // Iterating a Set also visits what is added meanwhile, each once, so cycles end.
  const reached = new Set(roots);
  for (const owner of reached) {
    Object.freeze(owner);
    for (const key of Object.getOwnPropertyNames(owner)) {
      const value = ownData(owner, key);
      if (Array.isArray(value) || isPlainObject(value)) reached.add(value);
    }
  }
}
