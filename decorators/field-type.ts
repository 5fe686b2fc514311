// How the compiler checks a field's type against its decorator. Only a certain mismatch is an error.
import type { EnumSet, MemberBrand } from '../src/index.js';
import type { FieldDecorator } from './field-decorator.js';

/** The option `each` as it was written, or every choice where the compiler cannot tell. */
export type EachIn<O> = 'each' extends keyof O ? O['each'] : false;

/** Includes `true` if some value could be both an `A` and a `B`. */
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

/** `unknown` if the field's type `F` is certainly wrong, and otherwise `never`, which rules out a signature. */
type Mismatch<F, V, E> = unknown extends F
  ? never
  : [NonNullable<F>] extends [never]
    ? never
    : true extends Fits<NonNullable<F>, V, E>
      ? never
      : unknown;

/** A decorator may not return an object, so the compiler prints this type. It would print a bare text as `string`. */
interface Refused<Reason> {
  readonly '~refused': Reason;
}

type WrongFieldType = 'the type of the field does not fit this enum and its option `each`';

interface RefusingDecorator<V, E> {
  <T, K extends string>(
    prototype: T,
    key: K & (K extends keyof T ? Mismatch<T[K], V, E> : never),
  ): Refused<WrongFieldType>;
  <F>(
    value: undefined,
    context: { access: { get(object: never): F } } & NoInfer<Mismatch<F, V, E>>,
  ): Refused<WrongFieldType>;
}

/**
 * A {@link FieldDecorator} that is a compile error on a field whose type fits neither the members `V` nor `each: E`.
 *
 * @category Helper types
 */
export type CheckedDecorator<V, E> = RefusingDecorator<V, E> & FieldDecorator;
