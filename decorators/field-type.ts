// How the compiler checks a field's type against its decorator. Only a certain mismatch is an error.
import type { EnumSet } from '../src/collections/enum-set.js';
import type { MemberBrand } from '../src/roster/brand.js';
import type { FieldDecorator } from './field-decorator.js';

/** What holds a field's members: nothing, an array, a `Set`, an `EnumSet`, an object, or the keys of an `EnumMap`. */
export type Each = boolean | 'set' | 'enumSet' | 'record' | 'keys';

/** The option `each` as it was written, or every choice where the compiler cannot tell. */
export type EachIn<O> = 'each' extends keyof O ? O['each'] : false;

/** True among the results where some `A` could be some `B`. */
type Overlaps<A, B> = A extends B ? true : B extends A ? true : false;

type Holder<V, E> = E extends true
  ? V[]
  : E extends 'set'
    ? Set<V>
    : E extends 'enumSet'
      ? EnumSet<V>
      : Record<string, V>;

type Fits<F, V, E> = E extends false | undefined
  ? Overlaps<F, V>
  : E extends 'keys'
    ? F extends ReadonlyMap<infer Key, unknown>
      ? Overlaps<Key, V>
      : Overlaps<F, ReadonlyMap<V, never>>
    : Holder<V, E> extends F
      ? true
      : F extends string | number | bigint | MemberBrand
        ? false
        : E extends 'record'
          ? F extends Iterable<unknown>
            ? false
            : Overlaps<F[keyof F], V>
          : F extends Iterable<infer Item>
            ? Overlaps<F, Holder<Item, E> | Readonly<Holder<Item, E>>> & Overlaps<Item, V>
            : Overlaps<F, Holder<V, E>>;

/** `unknown` for a certain mismatch, so that a signature which demands it matches no other field. */
type Mismatch<F, V, E> = unknown extends F
  ? never
  : [NonNullable<F>] extends [never]
    ? never
    : true extends Fits<NonNullable<F>, V, E>
      ? never
      : unknown;

/** No decorator may return this, so the compiler shows it. */
type WrongFieldType = "the field's type does not fit this enum and its option `each`";

interface RefusingDecorator<V, E> {
  <T, K extends string>(prototype: T, key: K & (K extends keyof T ? Mismatch<T[K], V, E> : never)): WrongFieldType;
  <F>(value: undefined, context: { access: { get(object: never): F } } & NoInfer<Mismatch<F, V, E>>): WrongFieldType;
}

/** A {@link FieldDecorator} that does not compile on a field which cannot hold members `V` in the way `E`. */
export type CheckedDecorator<V, E> = RefusingDecorator<V, E> & FieldDecorator;
