// What the compiler can tell of a source and its options.
import type { EnumClass, MemberBrand, NamesOf } from '../roster/brand.js';
import type { NameCase } from '../text/spelling.js';
import type { AnyCodec, EnumCodec } from './codec.js';
import type { WireOptions } from './options.js';
import type { Unrecognized } from './unrecognized.js';

/** A native enum, or an `as const` or frozen object. Functions, as from a merged namespace, are no members. */
export interface NativeEnum {
  readonly [name: string]: NativeValue | ((...args: never) => unknown);
}

type NativeValue = string | number | bigint | symbol;

/** Anything that `enumOf` takes. */
export type EnumSource = EnumClass | NativeEnum | readonly string[] | AnyCodec;

/**
 * The type of a source's members, with {@link Unrecognized} for an open codec.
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
    : S extends EnumCodec<infer V, string, unknown, infer R>
      ? V | Extract<R, Unrecognized>
      : S extends readonly (infer V)[]
        ? V
        : Extract<S[keyof S], NativeValue>;

/**
 * The union of a source's names.
 *
 * @example
 * ```ts
 * const Day = Enum.define('Day', ['MON', 'TUE']);
 * const german: Record<NameOf<typeof Day>, string> = {
 *   MON: 'Montag',
 *   TUE: 'Dienstag',
 * };
 * ```
 */
export type NameOf<S> =
  S extends EnumClass<infer M>
    ? NamesOf<M>
    : S extends EnumCodec<unknown, infer N, unknown>
      ? N
      : S extends readonly (infer N extends string)[]
        ? N
        : { [K in keyof S]: S[K] extends NativeValue ? `${K & (string | number)}` : never }[keyof S];

export type OptionsOf<S> = WireOptions<MemberOf<S>, NameOf<S>>;

/** The names that `only` and `except` leave. A list whose items the compiler does not know takes none away. */
export type KeptName<S, O> = O extends { only: readonly (infer N extends string)[] }
  ? string extends N
    ? NameOf<S>
    : N
  : O extends { except: infer List extends readonly [string, ...string[]] }
    ? Exclude<NameOf<S>, CertainItem<List>>
    : NameOf<S>;

/** The items of a tuple that are one name each, and not one of several. */
type CertainItem<List extends readonly string[]> = { [I in keyof List]: Lone<List[I]> }[number];

type Lone<Item, All = Item> = string extends Item
  ? never
  : Item extends unknown
    ? [All] extends [Item]
      ? Item
      : never
    : never;

type IsNarrowed<O> = O extends { only: object } | { except: object } ? true : false;

/** The members that `only` and `except` leave, where the compiler can tell one member from another. */
type KeptMember<S, O> = [IsNarrowed<O>, S] extends [true, readonly string[]]
  ? KeptName<S, O>
  : S extends EnumCodec<unknown, string, unknown, infer R>
    ? Exclude<R, Unrecognized>
    : [IsNarrowed<O>, S] extends [true, NativeEnum]
      ? O extends { flags: true }
        ? MemberOf<S>
        : { [K in keyof S]: `${K & (string | number)}` extends KeptName<S, O> ? S[K] : never }[keyof S] & MemberOf<S>
      : MemberOf<S>;

/** `Unrecognized` where the options, or those of the codec below them, say `open`. Open flags stay masks. */
type Unknowns<S, O> = O extends { flags: true } | { open: false }
  ? never
  : O extends { open: boolean }
    ? Unrecognized
    : S extends EnumCodec<unknown, string, unknown, infer R>
      ? Extract<R, Unrecognized>
      : never;

/** The type of what a source reads under the options `O`. */
export type ReadOf<S, O> = O extends { only: object } | { except: object } | { open: boolean }
  ? KeptMember<S, O> | Unknowns<S, O>
  : MemberOf<S>;

/** The type of what a source writes under the options `O`. */
export type WireFormOf<S, O = unknown> = [Unknowns<S, O>] extends [never]
  ? KnownForm<S, O>
  : KnownForm<S, O> | (string & NonNullable<unknown>) | number;

type KnownForm<S, O> = O extends { flags: true }
  ? O extends { as: 'value' }
    ? MaskForm<MemberOf<S>>
    : Spelt<S, O>[]
  : O extends { as: 'value' }
    ? ValueForm<KeptMember<S, O>>
    : O extends { as: 'name' } | { case: NameCase }
      ? Spelt<S, O>
      : [keyof O & ('as' | 'case' | 'flags')] extends [never]
        ? InheritedForm<S, O>
        : string | number | string[];

type Spelt<S, O> = [keyof O & ('case' | 'rename')] extends [never]
  ? string extends DefaultForm<S>
    ? string
    : KeptName<S, O>
  : string;

/** Where the source writes names, the options may still respell or narrow them. */
type InheritedForm<S, O> = [keyof O & ('rename' | 'only' | 'except')] extends [never]
  ? DefaultForm<S>
  : [DefaultForm<S>] extends [NameOf<S>]
    ? Spelt<S, O>
    : 'rename' extends keyof O
      ? Respelt<DefaultForm<S>>
      : DefaultForm<S>;

type Respelt<W> = W extends string ? string : W extends string[] ? string[] : W;

type MaskForm<V> = V extends bigint ? string : number;

type ValueForm<V> = V extends string | bigint ? `${V}` : V extends number ? V : string | number;

type DefaultForm<S> =
  S extends EnumClass<infer M> ? MemberForm<M> : S extends EnumCodec<unknown, string, infer W> ? W : NameOf<S>;

/** The compiler cannot see into `seal()`, so members are taken to write names unless `toJSON` is redeclared. */
export type MemberForm<M> = M extends MemberBrand & { toJSON(): infer W }
  ? string | number extends W
    ? NamesOf<M>
    : W
  : never;
