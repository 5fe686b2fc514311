// How the compiler finds the enums in a type.
// Each type is boxed as `[T]`, because the compiler would reduce the union `Level | number` to `number`.
import type { MemberBrand } from '../enum-info/brand.js';
import type { Unrecognized } from '../modifiers/unrecognized.js';

type Ignored = null | undefined | void | ((...args: never) => unknown);

/**
 * The boxed types that a value can be, looking through arrays.
 * Its numbers share one box, and so do its strings, because a box for each member of a large enum is slow to check.
 */
export type Items<T, Depth extends 0[] = []> = unknown extends T
  ? [unknown]
  : [T] extends [number] | [string]
    ? Boxed<T>
    : Boxed<Extract<T, number>> | Boxed<Extract<T, string>> | OtherItems<T, Depth>;

type Boxed<T> = [T] extends [never] ? never : [T];

type OtherItems<T, Depth extends 0[]> = T extends number | string | Ignored
  ? never
  : T extends readonly unknown[]
    ? Depth['length'] extends 8
      ? never
      : { [I in keyof T]-?: Items<T[I], [...Depth, 0]> }[number]
    : [T];

/** A numeric enum is the only type that `number` is assignable to, other than `number` itself. */
export type IsNumericEnum<T> = [T] extends [number]
  ? number extends T
    ? IsSame<T, number> extends true
      ? false
      : true
    : false
  : false;

/** A copy of the type in codec/types.ts, which says why it cannot be shared. */
type IsSame<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;

/** Whether the strings or numbers `T` include one that has a single value, unlike `string` or a branded `number`. */
type HasLiteral<T extends string | number> = Record<never, never> extends Record<T, 1> ? false : true;

/** Whether they include one that has many values. Such a key makes an index signature, which an interface lacks. */
type HasPattern<T extends string | number> = Probe extends { [K in T | keyof Probe]?: 1 } ? false : true;

interface Probe {
  readonly '~probe': 1;
}

/** A shape `must` list a numeric enum or an `Enum` class. It `may` list a string enum, which JSON handles as it is. */
export type Kind<Box> = Box extends [infer T extends string | number]
  ? IsNumericEnum<T> extends true
    ? 'must'
    : (HasLiteral<T> extends true ? 'may' : never) | (HasPattern<T> extends true ? 'other' : never)
  : Box extends [MemberBrand]
    ? 'must'
    : Box extends [symbol | bigint]
      ? 'may'
      : Box extends [Unrecognized]
        ? 'unrecognized'
        : Box extends [object]
          ? 'object'
          : 'other';

export type Keys<Box> = Box extends [infer T] ? Exclude<keyof T, symbol> : never;

/** The boxed types under key `K`, in every branch that has it. */
export type Child<Box, K> = Box extends [infer T] ? (K extends keyof T ? Items<T[K]> : never) : never;

export type Children<Box> = Box extends unknown ? Child<Box, Keys<Box>> : never;

/** The boxes that hold a type of kind `K`. */
export type Only<Box, K> = Box extends unknown ? ([Kind<Box> & K] extends [never] ? never : Box) : never;

/** Whether a type of kind `K` occurs at any depth. The search is breadth-first, which keeps recursive types cheap. */
export type Holds<Box, K, Depth extends 0[] = []> = [Box] extends [never]
  ? false
  : [Only<Box, K>] extends [never]
    ? Depth['length'] extends 32
      ? false
      : Holds<Children<Only<Box, 'object'>>, K, [...Depth, 0]>
    : true;

/** Includes `true` if `T` is a union of types that are not all alike. */
type HasSeveral<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

export type Unbox<Box> = Box extends [infer T] ? T : never;

/** Whether all the boxed types belong to one enum. Members of `Enum` classes must all have the same class. */
export type IsOneEnum<Box> = [Unbox<Box>] extends [MemberBrand<infer Owner>]
  ? true extends HasSeveral<Owner>
    ? false
    : true
  : true extends HasEnumMember<Box>
    ? HaveOneBase<Unbox<Box>>
    : true;

/** False for bare literals, which may be mixed in any way. */
type HasEnumMember<Box> = Box extends [infer T extends string]
  ? [`${T}`] extends [T]
    ? false
    : true
  : Kind<Box> extends 'must'
    ? true
    : false;

interface Holder<V> {
  readonly held: V;
}

/**
 * The compiler infers `U` from several literals only if they share a base type, such as one enum.
 * `Date` stops the parameters from being compared the other way round where `strictFunctionTypes` is off.
 */
type HaveOneBase<V> = (V extends unknown ? Holder<V> : never) extends infer Holders
  ? (<U>(holder: Holder<U> | Date) => void) extends (holder: Holders) => void
    ? true
    : false
  : never;
