import { raise } from '../errors/enum-error.js';
import { nameOf } from '../roster/roster.js';
import { jsonSchemaOf } from './json-schema.js';
import { mappingOf } from './mapping-of.js';
import { corrupt, formatMember, notName } from './members.js';
import type { WireOptions } from './options.js';
import { mappings } from './registry.js';
import type { EnumCodec, EnumSource, MemberOf, NameOf, WireFormOf } from './types.js';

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
export function enumOf<
  const S extends EnumSource,
  const O extends WireOptions<MemberOf<S>, NameOf<S>> = Record<never, never>,
>(
  source: S,
  options?: O & WireOptions<MemberOf<S>, NameOf<S>> & Record<Exclude<keyof O, keyof WireOptions>, never>,
): EnumCodec<MemberOf<S>, NameOf<S>, WireFormOf<S, O>>;
export function enumOf(source: unknown, options?: WireOptions): EnumCodec<unknown, string, unknown> {
  const mapping = mappingOf(source, 'enumOf', options);
  const { members, names, byName, ordinals, read, write, refusal } = mapping;
  const codec: EnumCodec<unknown, string, unknown> = {
    values: () => members,
    names: () => names,
    nameOf: (member) => (ordinals.has(member) ? nameOf(mapping, member) : corrupt(mapping, member)),
    fromName: (name) => byName.get(name) ?? notName(mapping, name),
    tryFromName: (name) => byName.get(name),
    is: (value): value is unknown => write(value) !== undefined,
    parse: (input) => read(input) ?? raise(refusal(input)),
    tryParse: read,
    format: (member) => formatMember(mapping, member),
    jsonSchema: () => jsonSchemaOf(mapping),
    '~standard': {
      version: 1,
      vendor: 'enumerion',
      validate(input) {
        const value = read(input);
        return value === undefined ? { issues: [{ message: refusal(input).message }] } : { value };
      },
    },
  };
  mappings.set(codec, mapping);
  return Object.freeze(codec);
}
