// A program can hold the library twice. For example, pnpm installs it once for each set of peer dependencies.
// This file makes two copies of one version work as one.
import { BUILD_ID } from './build-id.js';

// Different versions do not share state, because what they keep in it may differ.
const STATE_KEY = Symbol.for(`enumerion@${BUILD_ID}`);

// This does nothing if another copy came first, or if the global object is frozen.
Reflect.defineProperty(globalThis, STATE_KEY, { value: new Map() });
const state = (Reflect.get(globalThis, STATE_KEY) ?? new Map()) as Map<string, unknown>;

/** Module state that every copy shares. It returns the value of the first copy that asked for this name. */
export function shared<T>(name: string, initial: T): T {
  if (!state.has(name)) state.set(name, initial);
  return state.get(name) as T;
}

/** Makes `instanceof type` true also for an instance of the class with this name from another copy or version. */
export function shareClass(type: { readonly prototype: object }, name: string): void {
  const mark = Symbol.for(`enumerion.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      // Subclasses inherit this method, and must keep the ordinary test.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      const prototype = typeof value === 'object' && value && (Object.getPrototypeOf(value) as object | null);
      return !!prototype && mark in prototype;
    },
  });
}
