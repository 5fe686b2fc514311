import { codecOf, type AnyCodec, type EnumCodec } from './codec.js';
import { mappingOf } from './mapping-of.js';
import type { Exactly, WireOptions } from './options.js';
import type { EnumSource, KeptName, MemberOf, OptionsOf, ReadOf, WireFormOf } from './types.js';

/**
 * Reads and writes any kind of enum: an `Enum` class, a native `enum`, a constant object, an array of strings,
 * or another codec, whose options it inherits.
 *
 * @example
 * ```ts
 * enum Priority { LOW, VERY_HIGH }
 * const priorities = enumOf(Priority, { case: 'kebab' });
 * priorities.format(Priority.VERY_HIGH); // 'very-high'
 * priorities.parse('Very High'); // Priority.VERY_HIGH
 * ```
 */
export function enumOf<const S extends EnumSource, const O extends OptionsOf<S> = Record<never, never>>(
  source: S,
  options?: Exactly<O, OptionsOf<S>>,
): EnumCodec<MemberOf<S>, KeptName<S, O>, WireFormOf<S, O>, ReadOf<S, O>>;
export function enumOf(source: unknown, options?: WireOptions): AnyCodec {
  return codecOf(mappingOf(source, 'enumOf', options));
}
