import type { EnumCodec } from '../codec/codec.js';
import type { MemberJson, NameOf, SerializedOf } from '../codec/types.js';
import type { MemberBrand } from '../enum-info/brand.js';
import type { Unrecognized } from '../modifiers/unrecognized.js';
import type { Holds, IsNumericEnum, Items } from './leaves.js';
import type { ClassShape, KeyedRecordShape, Plain, RecordShape } from './shape.js';

/**
 * The type of a `T` after its enums are serialized under the shape `S`.
 * If `S` is not known, each enum field gets every type that it could be serialized as. A TypeScript enum is then
 * `string`, because its names cannot be derived from the type of its values.
 *
 * @category Types
 */
export type Encoded<T, S = Plain> = unknown extends T
  ? T
  : ConvertsNothing<S> extends true
    ? T
    : true extends Holds<Items<T>, 'must' | 'may'> | IsKnownShape<S>
      ? EncodedAs<T, Resolved<S>>
      : T;

/** True for a field that the shape leaves out, and for the shape `{}`. */
type ConvertsNothing<S> = [S] extends [undefined]
  ? true
  : [S, keyof Resolved<S>] extends [Record<string, never>, never]
    ? true
    : false;

type IsKnownShape<S> = unknown extends Resolved<S> ? false : S extends Plain ? false : true;

type Resolved<S> = S extends () => infer R
  ? Resolved<R>
  : S extends ClassShape<unknown>
    ? unknown
    : Exclude<S, undefined>;

/** Numbers or strings alone are taken together, because a large enum is slow to check member by member. */
type EncodedAs<T, S> = [T] extends [number] | [string] ? EncodedEnum<T, S> : EncodedEach<T, S>;

type EncodedEach<T, S> = T extends readonly unknown[]
  ? { [I in keyof T]: Encoded<T[I], S> }
  : T extends MemberBrand | string | number | symbol
    ? EncodedEnum<T, S>
    : T extends Unrecognized
      ? string | number
      : T extends bigint
        ? IsKnownShape<S> extends true
          ? EncodedEnum<T, S>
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

type EncodedEnum<T, S> = unknown extends S
  ? string | number | (IsNumericEnum<T> extends true ? string[] : never)
  : S extends Plain
    ? IsNumericEnum<T> extends true
      ? string
      : EncodedBareEnum<T>
    : S extends EnumCodec<unknown, string, infer W>
      ? W
      : S extends readonly unknown[]
        ? T
        : T extends MemberBrand
          ? SerializedOf<S>
          : NameOf<S>;

type EncodedBareEnum<T> = T extends MemberBrand
  ? MemberJson<T>
  : T extends string
    ? `${T}` extends T
      ? T
      : string
    : string | T;
