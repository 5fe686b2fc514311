// Turns whatever a user passes as an enum into its mapping.
import { shared } from '../copies/shared.js';
import { definitionError } from '../errors/definition.js';
import type { EnumDefinitionError } from '../errors/enum-error.js';
import { hasEnumTag, INSTALLED_TWICE, isEnumClass } from '../enum-info/brand.js';
import { isClass, plainEnumInfo } from '../enum-info/plain-enum.js';
import { createMapping, type Mapping } from '../mapping/mapping.js';
import type { WireOptions } from '../mapping/options.js';
import { mappings, notSealedError } from '../mapping/registry.js';
import { describe, labels } from '../messages/describe.js';
import { applyOptions } from '../modifiers/apply-options.js';
import { withBigints } from '../modifiers/bigints.js';
import { ownData } from '../objects.js';

// Kept out of `mappings`, because other code takes any plain object that it finds there for a codec.
const plainEnumMappings = shared('plain enums', new WeakMap<object, Mapping>());

/** True for a function such as `() => Status`, which delays the reference in case of an import cycle. */
export function isThunk(source: unknown): source is () => unknown {
  return typeof source === 'function' && !isEnumClass(source) && !isClass(source);
}

/** The mapping of any kind of enum, under the given options. `place` says where the enum was given, for errors. */
export function mappingOf(source: unknown, place: string, options?: WireOptions): Mapping {
  const base = defaultMapping(source, place);
  return options === undefined ? base : applyOptions(base, options);
}

function defaultMapping(source: unknown, place: string): Mapping {
  const known = mappings.get(source as object) ?? plainEnumMappings.get(source as object);
  if (known) return known;
  if (isEnumClass(source)) throw unknownClassError(source);
  if (looksLikeCodec(source)) throw definitionError(place, `this codec is a copy, or it ${INSTALLED_TWICE}`);
  const mapping = withBigints(createMapping(plainEnumInfo(source, place)));
  plainEnumMappings.set(source as object, mapping);
  return mapping;
}

function unknownClassError(type: { readonly name: string }): EnumDefinitionError {
  const statics = Object.getOwnPropertyNames(type).map((key) => ownData(type, key));
  const isSealedElsewhere = statics.some((value) => hasEnumTag(value) && Object.isFrozen(value) && !labels.has(value));
  return isSealedElsewhere ? definitionError(type.name, `this enum ${INSTALLED_TWICE}`) : notSealedError(type);
}

export function looksLikeCodec(source: unknown): boolean {
  return (source as { '~standard'?: { vendor?: unknown } } | null | undefined)?.['~standard']?.vendor === 'enumerion';
}

/** The mapping of the `Enum` class that a member belongs to. For any other value, the error suggests `alternative`. */
export function mappingOfMember(member: unknown, place: string, alternative: string): Mapping {
  const known = mappings.get(member as object);
  if (known) return known;
  const type = (member as object | null | undefined)?.constructor;
  if (isEnumClass(type)) return mappingOf(type, place);
  const problem = `${describe(member)} is not a member of an Enum class, so its enum is unknown.`;
  throw definitionError(place, `${problem} Use ${alternative}.`);
}
