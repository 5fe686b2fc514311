import type { WireOptions } from '../mapping/options.js';
import { codecOf, type AnyCodec, type EnumCodec } from './codec.js';
import { mappingOf } from './mapping-of.js';
import type { CheckedOptions, EnumSource, KeptName, MemberOf, OptionsOf, ReadOf, SerializedOf } from './types.js';

/**
 * Makes a codec that parses and serializes any kind of enum: an `Enum` class, a TypeScript `enum`, a constant object
 * or an array of strings. Given another codec, it inherits that codec's options.
 *
 * @throws {@link EnumDefinitionError} if the source is not an enum, or the options contradict each other.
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
  options?: CheckedOptions<O, OptionsOf<S>>,
): EnumCodec<MemberOf<S>, KeptName<S, O>, SerializedOf<S, O>, ReadOf<S, O>>;
export function enumOf(source: unknown, options?: WireOptions): AnyCodec {
  return codecOf(mappingOf(source, 'enumOf', options));
}
