import { invalid } from '../errors/definition.js';
import { describe, labels } from '../inspect/describe.js';
import { ownData } from '../inspect/plain-object.js';
import { hasEnumTag, INSTALLED_TWICE, isEnumClass } from '../roster/brand.js';
import { isClass, nativeRoster } from '../roster/native.js';
import { withBigints } from './bigints.js';
import { layOptions } from './layers.js';
import { createMapping, type Mapping } from './mapping.js';
import type { WireOptions } from './options.js';
import { mappings, notSealed } from './registry.js';

// Apart from `mappings`, so that having been read never makes an object look like a codec.
const nativeMappings = new WeakMap<object, Mapping>();

/** True for `() => source`. */
export function isThunk(source: unknown): source is () => unknown {
  return typeof source === 'function' && !isEnumClass(source) && !isClass(source);
}

/** The mapping of any source. `place` says where the source was given, for definition errors. */
export function mappingOf(source: unknown, place: string, options?: WireOptions): Mapping {
  const base = ownMapping(source, place);
  return options === undefined ? base : layOptions(base, options);
}

function ownMapping(source: unknown, place: string): Mapping {
  const known = mappings.get(source as object) ?? nativeMappings.get(source as object);
  if (known) return known;
  if (isEnumClass(source)) refuseEnumClass(source);
  if (looksLikeCodec(source)) invalid(place, `this codec is a copy, or it ${INSTALLED_TWICE}`);
  const mapping = withBigints(createMapping(nativeRoster(source, place)));
  nativeMappings.set(source as object, mapping);
  return mapping;
}

function refuseEnumClass(type: { readonly name: string }): never {
  const statics = Object.getOwnPropertyNames(type).map((key) => ownData(type, key));
  const isSealedElsewhere = statics.some((value) => hasEnumTag(value) && Object.isFrozen(value) && !labels.has(value));
  return isSealedElsewhere ? invalid(type.name, `this enum ${INSTALLED_TWICE}`) : notSealed(type);
}

export function looksLikeCodec(source: unknown): boolean {
  return (source as { '~standard'?: { vendor?: unknown } } | null | undefined)?.['~standard']?.vendor === 'enumerion';
}

/** The mapping of the `Enum` that a member belongs to. `alternative` is the call that takes any kind of enum. */
export function mappingOfMember(member: unknown, place: string, alternative: string): Mapping {
  const known = mappings.get(member as object);
  if (known) return known;
  const type = (member as object | null | undefined)?.constructor;
  if (isEnumClass(type)) return mappingOf(type, place);
  return invalid(
    place,
    `${describe(member)} is not a member of an Enum class, so its enum is unknown. Use ${alternative}.`,
  );
}
