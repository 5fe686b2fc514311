import { raise } from '../errors/enum-error.js';
import { inputError, inputMessage } from '../mapping/input-error.js';
import type { Mapping } from '../mapping/mapping.js';
import { corruptValueError, formatMember, memberNamed, tryRead } from '../mapping/members.js';
import { mappings } from '../mapping/registry.js';
import { jsonSchemaOf, schemaForTarget, type EnumJsonSchema } from './json-schema.js';

/**
 * Parses and serializes one enum under a set of wire options. {@link enumOf} returns it.
 *
 * @typeParam V - The type of the members.
 * @typeParam N - The union of their names.
 * @typeParam W - The type of the serialized values.
 * @typeParam R - The result of parsing. `only` and `except` narrow it, and `open` widens it.
 * @category Types
 */
export interface EnumCodec<V, N extends string = string, W = N, R = V> {
  /** The members in declaration order. Every call returns the same frozen array. */
  values(): readonly V[];
  /** The names in declaration order. If keys of a TypeScript enum share a value, only the first is listed. */
  names(): readonly N[];
  /**
   * The declared name of a member.
   *
   * @throws {@link UnknownMemberError} if the value is not a member.
   */
  nameOf(value: V): N;
  /**
   * The member with exactly this name.
   *
   * @throws {@link UnknownMemberError} if no member has the name.
   */
  fromName(name: string): V;
  /** The member with exactly this name, or `undefined`. */
  tryFromName(name: string): V | undefined;
  /** A type guard for members, or under `flags` for valid masks. It is false for an {@link Unrecognized}. */
  is(value: unknown): value is V;
  /**
   * Reads input from outside as a member. Unless the codec is `strict`, the first of these that matches wins:
   *
   * 1. A member of an `Enum` class itself.
   * 2. The exact serialized value.
   * 3. An exact name or alias.
   * 4. An exact declared value.
   * 5. A numeric value as decimal text: `'20'`, but not `'020'`.
   * 6. Text that differs only in letter case, surrounding white space, Unicode composition or word separators.
   *
   * @throws {@link UnknownMemberError} if the input is not accepted.
   * @example
   * ```ts
   * enumOf(Priority).parse('high'); // Priority.HIGH
   * ```
   */
  parse(input: unknown): R;
  /** Like `parse`, but returns `undefined` for input that is not accepted. */
  tryParse(input: unknown): R | undefined;
  /**
   * The serialized value of a member.
   *
   * @throws {@link UnknownMemberError} with the code `CORRUPT_VALUE`, if the value is not a member.
   * @example
   * ```ts
   * enumOf(Priority).format(Priority.HIGH); // 'HIGH'
   * ```
   */
  format(value: V | R): W;
  /** A new JSON Schema object that describes what `format` writes. */
  jsonSchema(): EnumJsonSchema;
  /**
   * Standard Schema and Standard JSON Schema, version 1.
   * The targets of a JSON Schema are `draft-04`, `draft-07`, `draft-2020-12` and `openapi-3.0`.
   */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    /** Parses the input, and gives an issue in place of an error. */
    readonly validate: (
      input: unknown,
    ) =>
      { readonly value: R; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] };
    /** Both directions describe the serialized value, because JSON cannot hold a member in any other way. */
    readonly jsonSchema: Readonly<
      Record<'input' | 'output', (options: { readonly target: string }) => Record<string, unknown>>
    >;
    readonly types?: { readonly input: unknown; readonly output: R } | undefined;
  };
}

export type AnyCodec = EnumCodec<unknown, string, unknown>;

export function codecOf(mapping: Mapping): AnyCodec {
  const { members, names, byName, ordinals, read, write } = mapping;
  const toSchema = (options: { readonly target: string }): Record<string, unknown> =>
    schemaForTarget(mapping, options?.target);
  const codec: AnyCodec = {
    values: () => members,
    names: () => names,
    nameOf: (member) => names[ordinals.get(member) ?? raise(corruptValueError(mapping, member))]!,
    fromName: (name) => memberNamed(mapping, name),
    tryFromName: (name) => byName.get(name),
    is: (value): value is unknown => (mapping.options.flags ? write(value) !== undefined : ordinals.has(value)),
    parse: (input) => read(input) ?? raise(inputError(mapping, input)),
    tryParse: (input) => tryRead(mapping, input),
    format: (member) => write(member) ?? formatMember(mapping, member),
    jsonSchema: () => jsonSchemaOf(mapping),
    '~standard': {
      version: 1,
      vendor: 'enumerion',
      validate(input) {
        const value = read(input);
        return value === undefined ? { issues: [{ message: inputMessage(mapping, input) }] } : { value };
      },
      jsonSchema: { input: toSchema, output: toSchema },
    },
  };
  mappings.set(codec, mapping);
  return Object.freeze(codec);
}
