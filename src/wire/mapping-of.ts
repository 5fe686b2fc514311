// Apart from `mappings`, so that having been read never makes an object look like a codec.
import { invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { INSTALLED_TWICE, isEnumClass } from '../roster/brand.js';
import { isClass, nativeRoster } from '../roster/native.js';
import { withFlags } from './flags.js';
import { createMapping, type Mapping } from './mapping.js';
import type { WireOptions } from './options.js';
import { mappings, notSealed } from './registry.js';

const nativeMappings = new WeakMap<object, Mapping>();

/** True for `() => source`. */
export function isThunk(source: unknown): source is () => unknown {
  return typeof source === 'function' && !isEnumClass(source) && !isClass(source);
}

/** The mapping of any source. `place` says where the source was given, for definition errors. */
export function mappingOf(source: unknown, place: string, options?: WireOptions): Mapping {
  const base = ownMapping(source, place);
  if (options === undefined) return base;
  const mapping = createMapping(base, options);
  return mapping.options.flags ? withFlags(mapping) : mapping;
}

function ownMapping(source: unknown, place: string): Mapping {
  const known = mappings.get(source as object) ?? nativeMappings.get(source as object);
  if (known) return known;
  if (isEnumClass(source)) notSealed(source);
  if (isForeignCodec(source)) invalid(place, `this codec is a copy, or it ${INSTALLED_TWICE}`);
  const mapping = createMapping(nativeRoster(source, place));
  nativeMappings.set(source as object, mapping);
  return mapping;
}

function isForeignCodec(source: unknown): boolean {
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
