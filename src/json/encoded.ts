import type { MemberBrand } from '../roster/brand.js';
import type { EnumCodec, MemberForm, NameOf, WireFormOf } from '../wire/types.js';
import type { Holds, IsNumericEnum, Items } from './leaves.js';
import type { ClassShape, Plain, RecordShape } from './shape.js';

/**
 * A `T` with its enums in wire form under the shape `S`. Where `S` is not known, a field gets every form it could have.
 * The names of a native enum cannot be had from its value type, so they are `string` unless `S` is given.
 */
export type Encoded<T, S = Plain> = unknown extends T
  ? T
  : [S] extends [undefined]
    ? T
    : Holds<Items<T>, 'must' | 'may'> extends true
      ? EncodedAs<T, Settled<S>>
      : T;

type Settled<S> = S extends () => infer R
  ? Settled<R>
  : S extends ClassShape<unknown>
    ? unknown
    : Exclude<S, undefined>;

type EncodedAs<T, S> = T extends readonly unknown[]
  ? { [I in keyof T]: Encoded<T[I], S> }
  : T extends MemberBrand | string | number | symbol
    ? Form<T, S>
    : T extends (...args: never) => unknown
      ? T
      : T extends object
        ? { [K in keyof T]: Encoded<T[K], Part<S, K>> }
        : T;

type Part<S, K> = unknown extends S
  ? S
  : S extends Plain
    ? S
    : S extends RecordShape<infer P>
      ? P
      : K extends keyof S
        ? S[K]
        : undefined;

type Form<T, S> = unknown extends S
  ? string | number | (IsNumericEnum<T> extends true ? string[] : never)
  : S extends Plain
    ? PlainForm<T>
    : S extends EnumCodec<unknown, string, infer W>
      ? W
      : S extends readonly unknown[]
        ? T
        : T extends MemberBrand
          ? WireFormOf<S>
          : NameOf<S>;

type PlainForm<T> = T extends MemberBrand
  ? MemberForm<T>
  : T extends string
    ? `${T}` extends T
      ? T
      : string
    : string | (IsNumericEnum<T> extends true ? never : T);
