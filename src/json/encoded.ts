import type { MemberBrand } from '../roster/brand.js';
import type { EnumCodec } from '../wire/codec.js';
import type { MemberForm, NameOf, WireFormOf } from '../wire/types.js';
import type { Unrecognized } from '../wire/unrecognized.js';
import type { Holds, IsNumericEnum, Items } from './leaves.js';
import type { ClassShape, KeyedRecordShape, Plain, RecordShape } from './shape.js';

/**
 * A `T` with its enums in wire form under the shape `S`. Where `S` is not known, a field gets every form it could have.
 * The names of a native enum cannot be had from its value type, so they are `string` unless `S` is given.
 */
export type Encoded<T, S = Plain> = unknown extends T
  ? T
  : LeadsNowhere<S> extends true
    ? T
    : true extends Holds<Items<T>, 'must' | 'may'> | IsWrittenOut<S>
      ? EncodedAs<T, Settled<S>>
      : T;

/** True for a field that the shape leaves out, and for the shape `{}`. */
type LeadsNowhere<S> = [S] extends [undefined]
  ? true
  : [S, keyof Settled<S>] extends [Record<string, never>, never]
    ? true
    : false;

type IsWrittenOut<S> = unknown extends Settled<S> ? false : S extends Plain ? false : true;

type Settled<S> = S extends () => infer R
  ? Settled<R>
  : S extends ClassShape<unknown>
    ? unknown
    : Exclude<S, undefined>;

type EncodedAs<T, S> = T extends readonly unknown[]
  ? { [I in keyof T]: Encoded<T[I], S> }
  : T extends MemberBrand | string | number | symbol
    ? Form<T, S>
    : T extends Unrecognized
      ? string | number
      : T extends bigint
        ? IsWrittenOut<S> extends true
          ? Form<T, S>
          : T
        : T extends (...args: never) => unknown
          ? T
          : S extends KeyedRecordShape<infer P, never, infer W>
            ? { [K in `${W & (string | number)}`]?: Encoded<Required<T>[keyof T], P> }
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
