import { raise } from '../errors/enum-error.js';
import { jsonSchemaOf, schemaFor, type EnumJsonSchema } from './json-schema.js';
import type { Mapping } from './mapping.js';
import { corrupt, formatMember, notName } from './members.js';
import { mappings } from './registry.js';

/**
 * Reads and writes one enum. `V` is the type of its members, `N` of their names and `W` of the wire form.
 * `R` is what reading gives, which `only` and `except` narrow, and `open` widens.
 */
export interface EnumCodec<V, N extends string = string, W = N, R = V> {
  /** The members in declaration order: one frozen array. */
  values(): readonly V[];
  /** Their names: one frozen array. Of native members that share a value, the first is listed. */
  names(): readonly N[];
  /** The declared name of a member. */
  nameOf(value: V): N;
  /** The member with exactly this name; throws when there is none. */
  fromName(name: string): V;
  /** The member with exactly this name, if any. */
  tryFromName(name: string): V | undefined;
  /** True for a member, or under `flags` for a mask that can be written. False for an {@link Unrecognized}. */
  is(value: unknown): value is V;
  /** Reads input from outside; throws {@link UnknownMemberError}. */
  parse(input: unknown): R;
  /** Reads input from outside, or gives `undefined`. */
  tryParse(input: unknown): R | undefined;
  /** The wire form of a member; throws for anything else. */
  format(value: V | R): W;
  /** A new JSON Schema object for what `format` writes. */
  jsonSchema(): EnumJsonSchema;
  /** Standard Schema and Standard JSON Schema, version 1. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    /** Parses the input, and gives an issue in place of an error. */
    readonly validate: (
      input: unknown,
    ) =>
      { readonly value: R; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] };
    /** Both directions describe the wire form, since that is all that JSON sees of a member. */
    readonly jsonSchema: Readonly<
      Record<'input' | 'output', (options: { readonly target: string }) => Record<string, unknown>>
    >;
    readonly types?: { readonly input: unknown; readonly output: R } | undefined;
  };
}

export type AnyCodec = EnumCodec<unknown, string, unknown>;

export function codecOf(mapping: Mapping): AnyCodec {
  const { members, names, byName, ordinals, read, write, refusal } = mapping;
  const describeTo = (options: { readonly target: string }): Record<string, unknown> =>
    schemaFor(mapping, options?.target);
  const codec: AnyCodec = {
    values: () => members,
    names: () => names,
    nameOf: (member) => names[ordinals.get(member) ?? corrupt(mapping, member)]!,
    fromName: (name) => byName.get(name) ?? notName(mapping, name),
    tryFromName: (name) => byName.get(name),
    is: (value): value is unknown => (mapping.options.flags ? write(value) !== undefined : ordinals.has(value)),
    parse: (input) => read(input) ?? raise(refusal(input)),
    tryParse: read,
    format: (member) => write(member) ?? formatMember(mapping, member),
    jsonSchema: () => jsonSchemaOf(mapping),
    '~standard': {
      version: 1,
      vendor: 'enumerion',
      validate(input) {
        const value = read(input);
        return value === undefined ? { issues: [{ message: refusal(input).message }] } : { value };
      },
      jsonSchema: { input: describeTo, output: describeTo },
    },
  };
  mappings.set(codec, mapping);
  return Object.freeze(codec);
}
