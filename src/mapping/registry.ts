import { shared } from '../copies/shared.js';
import { definitionError } from '../errors/definition.js';
import type { EnumDefinitionError } from '../errors/enum-error.js';
import type { Mapping } from './mapping.js';

/**
 * The mapping of each sealed class, member and codec.
 * It is not a property of the member, because printing or comparing one member would then visit all the others.
 */
export const mappings = shared('mappings', new WeakMap<object, Mapping>());

export function isSealedEnum(value: unknown): value is object {
  return typeof value === 'function' && mappings.has(value);
}

/** The mapping of the sealed class that an object is an instance of. It also works for a clone of a member. */
export function mappingOfInstance(instance: object): Mapping | undefined {
  const prototype = Object.getPrototypeOf(instance) as object | null;
  return prototype ? (mappings.get(prototype.constructor) ?? mappingOfInstance(prototype)) : undefined;
}

export function notSealedError(type: { readonly name: string }): EnumDefinitionError {
  const remedy = 'Add "static { this.seal(); }" directly below its members.';
  return definitionError(type.name, `the enum was used before seal(). ${remedy}`);
}
