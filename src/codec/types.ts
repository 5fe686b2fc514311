// The types that follow from an enum and its options: its members, its names and its serialized values.
import type { EnumClass, MemberBrand, NamesOf } from '../enum-info/brand.js';
import type { WireOptions } from '../mapping/options.js';
import type { Unrecognized } from '../modifiers/unrecognized.js';
import type { AnyCodec, EnumCodec } from './codec.js';

/**
 * A TypeScript enum, or an `as const` or frozen object. Functions, as from a merged namespace, are not members.
 *
 * @category Helper types
 */
export interface EnumObject {
  readonly [name: string]: PlainMember | ((...args: never) => unknown);
}

type PlainMember = string | number | bigint | symbol;

/**
 * Anything that defines an enum: an `Enum` class, a TypeScript enum, a constant object, a list of names or a codec.
 *
 * @category Types
 */
export type EnumSource = EnumClass | EnumObject | readonly string[] | AnyCodec;

/**
 * The type of a source's members, with {@link Unrecognized} for an open codec.
 * Given the type of the members themselves, as in `MemberOf<OrderStatus>`, it is that type.
 *
 * @example
 * ```ts
 * const Day = Enum.define('Day', ['MON', 'TUE']);
 * type Day = MemberOf<typeof Day>;
 * ```
 * @category Types
 */
export type MemberOf<S> =
  S extends EnumClass<infer M>
    ? M
    : S extends EnumCodec<infer V, string, unknown, infer R>
      ? V | Extract<R, Unrecognized>
      : S extends readonly (infer V)[]
        ? V
        : S extends MemberBrand | PlainMember
          ? S
          : Extract<S[keyof S], PlainMember>;

/**
 * The union of a source's names. For an `Enum` class, `typeof` may be left out, as in `NameOf<OrderStatus>`.
 *
 * @example
 * ```ts
 * const Day = Enum.define('Day', ['MON', 'TUE']);
 * const german: Record<NameOf<typeof Day>, string> = {
 *   MON: 'Montag',
 *   TUE: 'Dienstag',
 * };
 * ```
 * @category Types
 */
export type NameOf<S> =
  S extends EnumClass<infer M>
    ? NamesOf<M>
    : S extends EnumCodec<unknown, infer N, unknown>
      ? N
      : S extends readonly (infer N extends string)[]
        ? N
        : S extends MemberBrand
          ? NamesOf<S>
          : S extends PlainMember
            ? 'this enum needs typeof, as in NameOf<typeof Priority>'
            : { [K in keyof S]: S[K] extends PlainMember ? `${K & (string | number)}` : never }[keyof S];

/**
 * The wire options for the enum `S`.
 *
 * @category Helper types
 */
export type OptionsOf<S> = WireOptions<MemberOf<S>, NameOf<S>>;

/**
 * The options `O` as written. It is a compile error if one is not among the `Known`, or if two contradict.
 *
 * @category Helper types
 */
export type CheckedOptions<O, Known> = O &
  NoInfer<Known & Record<Exclude<keyof O, keyof Known>, never> & OptionConflict<O>>;

/** Requires an error message as the value of the option at fault, so that the compiler prints the message. */
type OptionConflict<O> = O extends { only: object; except: object }
  ? { except: 'give only or except, not both' }
  : O extends { only: readonly never[] }
    ? { only: 'list at least one member' }
    : O extends { open: true; fallback: NonNullable<unknown> }
      ? { fallback: 'give open or fallback, not both' }
      : O extends { open: true; flags: true; as: 'name' }
        ? { as: "open flags need as: 'value'" }
        : unknown;

/**
 * The names that `only` and `except` leave. If the compiler does not know the items of the list, all names stay.
 *
 * @category Helper types
 */
export type KeptName<S, O> = O extends { only: readonly (infer N extends string)[] }
  ? string extends N
    ? NameOf<S>
    : N
  : O extends { except: infer List extends readonly [string, ...string[]] }
    ? Exclude<NameOf<S>, CertainItem<List>>
    : NameOf<S>;

/** The items of a tuple whose type is a single literal. An item of type `'A' | 'B'` is not certain to be either. */
type CertainItem<List extends readonly string[]> = { [I in keyof List]: SingleLiteral<List[I]> }[number];

type SingleLiteral<Item, All = Item> = string extends Item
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
    : [IsNarrowed<O>, S] extends [true, EnumObject]
      ? O extends { flags: true }
        ? MemberOf<S>
        : { [K in keyof S]: `${K & (string | number)}` extends KeptName<S, O> ? S[K] : never }[keyof S] & MemberOf<S>
      : MemberOf<S>;

/**
 * Whether the options may say `open: true`. A type such as `WireOptions` allows every option, even `fallback`, which
 * contradicts `open`. It does not count, because programs rely on reading only members with options of that type.
 */
type MayBeOpen<O> = 'open' extends keyof O
  ? true extends O['open']
    ? 'fallback' extends keyof O
      ? undefined extends O['open']
        ? false
        : true
      : true
    : false
  : false;

/** `Unrecognized` if the options say `open`, or inherit it from a codec. Open flags keep unknown bits in the mask. */
type Unknowns<S, O> = O extends { flags: true } | { open: false }
  ? never
  : MayBeOpen<O> extends true
    ? Unrecognized
    : S extends EnumCodec<unknown, string, unknown, infer R>
      ? Extract<R, Unrecognized>
      : never;

/**
 * The type of what a source reads under the options `O`.
 *
 * @category Helper types
 */
export type ReadOf<S, O> = O extends { only: object } | { except: object } | { open: boolean }
  ? KeptMember<S, O> | Unknowns<S, O>
  : MayBeOpen<O> extends true
    ? MemberOf<S> | Unknowns<S, O>
    : MemberOf<S>;

/**
 * The type of what a source writes under the options `O`.
 *
 * @category Helper types
 */
export type SerializedOf<S, O = unknown> = [Unknowns<S, O>] extends [never]
  ? SerializedMembers<S, O>
  : SerializedMembers<S, O> | (string & NonNullable<unknown>) | number;

type SerializedMembers<S, O> = O extends unknown
  ? [keyof O & ('as' | 'flags')] extends [never]
    ? InheritedSerialized<S, O>
    : Written<S, O, Chosen<O, 'as', InheritedAs<S>, 'name'>, Chosen<O, 'flags', InheritedFlags<S>, false>>
  : never;

/** The values that the option `K` may have. It is inherited if it is left out, and the default if it is `undefined`. */
type Chosen<O, K, Inherited, Default> = K extends keyof O
  ? Exclude<O[K], undefined> | (O extends Record<K, unknown> ? never : Inherited) | IfUndefined<Pick<O, K>, Default>
  : Inherited;

/** `T` if the option may be `undefined`. Without `strictNullChecks` every option may be, so there it does not count. */
type IfUndefined<Option, T> = undefined extends string
  ? never
  : Record<keyof Option, undefined> extends Option
    ? T
    : never;

type Written<S, O, As, Flags> = Flags extends true
  ? As extends 'value'
    ? SerializedMask<MemberOf<S>>
    : WrittenName<S, O>[]
  : As extends 'value'
    ? WrittenValue<KeptMember<S, O>>
    : WrittenName<S, O>;

/** A source's own option `as`, judged by what it writes. It is both choices where that does not show which. */
type InheritedAs<S, W = DefaultSerialized<S>> = [W] extends [NameOf<S> | string[]]
  ? 'name'
  : [W] extends [number] | [`${bigint}`]
    ? 'value'
    : [W, MayBeMask<MemberOf<S>, W>] extends [string, false]
      ? string extends W
        ? 'name'
        : 'value'
      : 'name' | 'value';

/** A source's own option `flags`, judged by what it writes. The type of a mask may also be a widened type of values. */
type InheritedFlags<S, W = DefaultSerialized<S>> = [W] extends [string[]]
  ? true
  : MayBeMask<MemberOf<S>, W> extends true
    ? boolean
    : false;

/** A mask is wider than the members `V`. It is a `number`, or a `string` if they are bigints. */
type MayBeMask<V, W> = [V] extends [bigint]
  ? IsSame<W, string>
  : [V] extends [number]
    ? [IsSame<W, number>, IsSame<V, number>] extends [true, false]
      ? true
      : false
    : false;

/**
 * `extends` cannot tell a numeric enum from `number`, because each is assignable to the other.
 * This is not exported, because a user's declaration file would then have to name this private module.
 */
type IsSame<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;

type WrittenName<S, O> = [keyof O & ('case' | 'rename')] extends [never]
  ? string extends ItemOf<DefaultSerialized<S>>
    ? string
    : KeptName<S, O>
  : string;

type ItemOf<W> = W extends (infer Item)[] ? Item : W;

/** What is written when the options give neither `as` nor `flags`. They may still change or narrow the names. */
type InheritedSerialized<S, O> = [keyof O & ('case' | 'rename' | 'only' | 'except')] extends [never]
  ? DefaultSerialized<S>
  : [DefaultSerialized<S>] extends [NameOf<S>]
    ? WrittenName<S, O>
    : [keyof O & ('case' | 'rename')] extends [never]
      ? DefaultSerialized<S>
      : Renamed<DefaultSerialized<S>>;

type Renamed<W> = W extends string ? string : W extends string[] ? string[] : W;

type SerializedMask<V> = V extends bigint ? string : number;

type WrittenValue<V> = V extends string | bigint ? `${V}` : V extends number ? V : string | number;

type DefaultSerialized<S> =
  S extends EnumClass<infer M> ? MemberJson<M> : S extends EnumCodec<unknown, string, infer W> ? W : NameOf<S>;

/**
 * What `toJSON` gives for the members `M`. The compiler cannot see into `seal()`, so it is their names unless
 * the class redeclares `toJSON`.
 *
 * @category Helper types
 */
export type MemberJson<M> = M extends MemberBrand & Record<'toJSON', () => infer W>
  ? string | number extends W
    ? NamesOf<M>
    : W
  : never;
