import type { EnumClass, MemberBrand, NamesOf } from '../roster/brand.js';
import type { NameCase } from '../text/spelling.js';

/** A native enum, or an `as const` or frozen object. Functions, as from a merged namespace, are no members. */
export interface NativeEnum {
  readonly [name: string]: string | number | symbol | ((...args: never) => unknown);
}

/** Anything that `enumOf` takes. */
export type EnumSource = EnumClass | NativeEnum | readonly string[] | EnumCodec<unknown, string, unknown>;

/**
 * The type of a source's members.
 *
 * @example
 * ```ts
 * const Day = Enum.define('Day', ['MON', 'TUE']);
 * type Day = MemberOf<typeof Day>;
 * ```
 */
export type MemberOf<S> =
  S extends EnumClass<infer M>
    ? M
    : S extends EnumCodec<infer V, string, unknown>
      ? V
      : S extends readonly (infer V)[]
        ? V
        : Extract<S[keyof S], string | number | symbol>;

/**
 * The union of a source's names.
 *
 * @example
 * ```ts
 * const labels: Record<NameOf<typeof Day>, string> = { MON: 'Montag', TUE: 'Dienstag' };
 * ```
 */
export type NameOf<S> =
  S extends EnumClass<infer M>
    ? NamesOf<M>
    : S extends EnumCodec<unknown, infer N, unknown>
      ? N
      : S extends readonly (infer N extends string)[]
        ? N
        : { [K in keyof S]: S[K] extends string | number | symbol ? `${K & (string | number)}` : never }[keyof S];

/** The type of what a source writes under the options `O`. */
export type WireFormOf<S, O = unknown> = O extends { flags: true }
  ? O extends { as: 'value' }
    ? number
    : Spelt<S, O>[]
  : O extends { as: 'value' }
    ? ValueForm<MemberOf<S>>
    : O extends { as: 'name' } | { case: NameCase }
      ? Spelt<S, O>
      : [keyof O & ('as' | 'case' | 'flags')] extends [never]
        ? DefaultForm<S>
        : string | number | string[];

type Spelt<S, O> = 'case' extends keyof O ? string : string extends DefaultForm<S> ? string : NameOf<S>;

type ValueForm<V> = V extends string ? `${V}` : V extends number ? V : string | number;

type DefaultForm<S> =
  S extends EnumClass<infer M> ? MemberForm<M> : S extends EnumCodec<unknown, string, infer W> ? W : NameOf<S>;

/** The compiler cannot see into `seal()`, so members are taken to write names unless `toJSON` is redeclared. */
export type MemberForm<M> = M extends MemberBrand & { toJSON(): infer W }
  ? string | number extends W
    ? NamesOf<M>
    : W
  : never;

/** The JSON Schema of a wire form. */
export interface EnumJsonSchema {
  /** Absent where strings and numbers are mixed. */
  type?: 'string' | 'integer' | 'number' | 'array';
  /** Every wire form. */
  enum?: (string | number)[];
  /** For a list of flags. */
  items?: EnumJsonSchema;
}

/** Reads and writes one enum. `V` is the type of its members, `N` of their names and `W` of the wire form. */
export interface EnumCodec<V, N extends string = string, W = N> {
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
  /** True for a member, or under `flags` for a mask of known bits. */
  is(value: unknown): value is V;
  /** Reads input from outside; throws {@link UnknownMemberError}. */
  parse(input: unknown): V;
  /** Reads input from outside, or gives `undefined`. */
  tryParse(input: unknown): V | undefined;
  /** The wire form of a member; throws for anything else. */
  format(value: V): W;
  /** A new JSON Schema object for what `format` writes. */
  jsonSchema(): EnumJsonSchema;
  /** Standard Schema, version 1. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    /** Parses the input, and gives an issue in place of an error. */
    readonly validate: (
      input: unknown,
    ) =>
      { readonly value: V; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] };
    readonly types?: { readonly input: unknown; readonly output: V } | undefined;
  };
}
