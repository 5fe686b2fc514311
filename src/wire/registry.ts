import { invalid } from '../errors/definition.js';
import type { Mapping } from './mapping.js';

/** The mapping of each sealed class, member and codec. Keeping it here leaves members free of links to one another. */
export const mappings = new WeakMap<object, Mapping>();

/** The mapping of the sealed class that an object is an instance of: a member, or a cloner's copy of one. */
export function mappingAbove(instance: object): Mapping | undefined {
  const prototype = Object.getPrototypeOf(instance) as object | null;
  return prototype ? (mappings.get(prototype.constructor) ?? mappingAbove(prototype)) : undefined;
}

/** Refuses an `Enum` class that has no mapping. */
export function notSealed(type: { readonly name: string }): never {
  invalid(type.name, 'the enum was used before seal(). Add "static { this.seal(); }" directly below its members.');
}
