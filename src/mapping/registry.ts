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

const SEAL_FIRST = 'Put "static { this.seal(); }" directly below the members, and above any code that uses them.';

export function notSealedError(type: { readonly name: string }): EnumDefinitionError {
  return definitionError(type.name, `the enum was used before seal(). ${SEAL_FIRST}`);
}

/** For a member that is used too early. It may be in its own constructor, where moving `seal()` cannot help. */
export function unnamedMemberError(member: object): EnumDefinitionError {
  const problem = 'a member was used before seal(), but its name and ordinal are not known until then.';
  const remedy = `If a field or the constructor needs them, use a getter instead. ${SEAL_FIRST}`;
  // A member with its own body is an instance of an anonymous subclass.
  const type = member.constructor;
  return definitionError(type.name || (Object.getPrototypeOf(type) as typeof type).name, `${problem} ${remedy}`);
}
