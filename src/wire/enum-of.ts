import { raise } from '../errors/enum-error.js';
import { jsonSchemaOf } from './json-schema.js';
import type { WireOptions } from './options.js';
import { wires } from './registry.js';
import { corrupt, notMember } from './table.js';
import type { EnumCodec, EnumSource, MemberOf, NameOf, WireFormOf } from './types.js';
import { wireOf } from './wire-of.js';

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
  const wire = wireOf(source, 'enumOf', options);
  const { values, names, byName, ordinals, read, write, refusal } = wire;
  const codec: EnumCodec<unknown, string, unknown> = {
    values: () => values,
    names: () => names,
    nameOf: (value) => names[ordinals.get(value)!] ?? corrupt(wire, value),
    fromName: (name) => byName.get(name) ?? notMember(wire, name),
    tryFromName: (name) => byName.get(name),
    is: (value): value is unknown => write(value) !== undefined,
    parse: (input) => read(input) ?? raise(refusal(input)),
    tryParse: read,
    format: (value) => write(value) ?? corrupt(wire, value),
    jsonSchema: () => jsonSchemaOf(wire),
    '~standard': {
      version: 1,
      vendor: 'enumerion',
      validate(input) {
        const value = read(input);
        return value === undefined ? { issues: [{ message: refusal(input).message }] } : { value };
      },
    },
  };
  wires.set(codec, wire);
  return Object.freeze(codec);
}
