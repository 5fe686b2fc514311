// How the compiler finds the enums in a type.
// Each type is boxed as `[T]`, because the compiler would reduce the union `Level | number` to `number`.
import type { MemberBrand } from '../enum-info/brand.js';
import type { Unrecognized } from '../modifiers/unrecognized.js';

type Ignored = null | undefined | void | ((...args: never) => unknown);

/** The boxed types that a value can be, looking through arrays. */
export type Items<T, Depth extends 0[] = []> = unknown extends T
  ? [unknown]
  : T extends Ignored
    ? never
    : T extends readonly unknown[]
      ? Depth['length'] extends 8
        ? never
        : { [I in keyof T]-?: Items<T[I], [...Depth, 0]> }[number]
      : [T];

/** A numeric enum is the only type that `number` is assignable to, other than `number` itself. */
export type IsNumericEnum<T> = T extends number
  ? number extends T
    ? (<U>() => U extends T ? 1 : 0) extends <U>() => U extends number ? 1 : 0
      ? false
      : true
    : false
  : false;

/** A shape `must` list a numeric enum or an `Enum` class. It `may` list a string enum, which JSON handles as it is. */
export type Kind<Box> = Box extends [infer T]
  ? T extends MemberBrand
    ? 'must'
    : T extends string | number
      ? IsNumericEnum<T> extends true
        ? 'must'
        : Record<never, never> extends Record<T, 1>
          ? 'other'
          : 'may'
      : T extends symbol | bigint
        ? 'may'
        : T extends Unrecognized
          ? 'unrecognized'
          : T extends object
            ? 'object'
            : 'other'
  : never;

export type Keys<Box> = Box extends [infer T] ? Exclude<keyof T, symbol> : never;

/** The boxed types under key `K`, in every branch that has it. */
export type Child<Box, K> = Box extends [infer T] ? (K extends keyof T ? Items<T[K]> : never) : never;

export type Children<Box> = Box extends unknown ? Child<Box, Keys<Box>> : never;

export type Only<Box, K> = Box extends unknown ? (Kind<Box> extends K ? Box : never) : never;

/** Whether a type of kind `K` occurs at any depth. The search is breadth-first, which keeps recursive types cheap. */
export type Holds<Box, K, Depth extends 0[] = []> = [Box] extends [never]
  ? false
  : [Only<Box, K>] extends [never]
    ? Depth['length'] extends 32
      ? false
      : Holds<Children<Only<Box, 'object'>>, K, [...Depth, 0]>
    : true;

type Last<U> = (U extends unknown ? (make: () => U) => void : never) extends (make: infer All) => void
  ? All extends () => infer L
    ? L
    : never
  : never;

/**
 * Whether every type in the union `V` belongs to one enum. Members of `Enum` classes must all have the same class.
 * For other enums, this relies on the compiler inferring `U` from two literals only if they share a base type.
 */
export type IsOneEnum<V> = [V] extends [MemberBrand<infer Owner>]
  ? [Exclude<Owner, Last<Owner>>] extends [never]
    ? true
    : false
  : true extends
        IsNumericEnum<V> | (V extends MemberBrand ? true : V extends string ? (`${V}` extends V ? false : true) : false)
    ? [Last<V>, Exclude<V, Last<V>>] extends [infer One, infer Rest]
      ? (<U>(one: U, rest: U) => void) extends (one: One, rest: Rest) => void
        ? true
        : false
      : never
    : true;
