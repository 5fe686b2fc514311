import type { MemberOf, NameOf } from '../codec/types.js';
import type { MemberBrand } from '../enum-info/brand.js';
import type { Child, Children, Holds, IsOneEnum, Items, Keys, Kind, Only, Unbox } from './leaves.js';

/** Stands for a shape of bare enums, with no wire options. */
export type Plain = 'plain';

/**
 * What `recordOf` returns.
 *
 * @category Helper types
 */
export interface RecordShape<S> {
  /** The shape of each value. This property exists only at compile time. */
  readonly '~record': S;
}

/**
 * What `recordOf` returns with `keys`. `K` is the type of a key in memory, and `W` in JSON.
 *
 * @category Helper types
 */
export interface KeyedRecordShape<S, K, W> extends RecordShape<S> {
  /** The keys. This property exists only at compile time. */
  readonly '~keys': (key: K) => W;
}

/**
 * The keys that a dictionary has in memory when it is keyed by the enum `E`.
 *
 * @category Helper types
 */
export type KeyIn<E> = MemberOf<E> extends PropertyKey ? MemberOf<E> : MemberOf<E> extends bigint ? string : NameOf<E>;

/**
 * What `shapeOf` returns: a finished shape for `T`.
 *
 * @category Helper types
 */
export interface ClassShape<T> {
  /** The class's instances. This property exists only at compile time. */
  readonly '~class': T;
}

/**
 * The shape of `T`: an enum for each enum field, nested as `T` is. Annotate a recursive shape with it.
 *
 * @example
 * ```ts
 * interface Tree { level: Priority; children: Tree[] }
 * const tree: Shape<Tree> = { level: Priority, children: () => tree };
 * ```
 * @category Types
 */
export type Shape<T, Mode = unknown> = unknown extends T ? object : Node<Items<T>, Mode>;

/** The shape for the boxed types that one place can hold. */
type Node<Box, Mode> = [Only<Box, 'must' | 'may'>] extends [never]
  ? Branch<Only<Box, 'object'>, Mode> | Thunk<Box, Mode>
  : Kind<Box> extends 'must' | 'may' | 'unrecognized'
    ? IsOneEnum<Only<Box, 'must' | 'may'>> extends true
      ? Leaf<Unbox<Only<Box, 'must' | 'may'>>, Unbox<Only<Box, 'unrecognized'>>, Mode> | Thunk<Box, Mode>
      : Refused<'this key holds different enums; give each its own key'>
    : Refused<'this key holds an enum or something else; give each its own key'>;

type Thunk<Box, Mode> = () => Node<Box, Mode>;

/** No value has this type, so requiring it makes the compiler print the reason. */
interface Refused<Reason> {
  readonly '~refused': Reason;
}

/** The shape of an enum field. `U` is `Unrecognized` if the field may hold one, and the shape must then be a codec. */
type Leaf<V, U, Mode> =
  | (Mode extends Plain
      ? never
      : {
          /** An `enumOf` result, which must be able to write every value of the field. */
          readonly format: (value: V | U) => unknown;
          readonly '~standard': { readonly types?: { readonly output: Like<V> | U } | undefined };
        })
  | ([U] extends [never] ? BareEnum<V, Mode> : never);

type BareEnum<V, Mode> = [V] extends [MemberBrand]
  ? { readonly prototype: Pick<V, '~enum'> }
  : [V] extends [string]
    ? [`${V}`] extends [V]
      ? readonly V[] | (Mode extends Plain ? never : EnumObjectOf<V>)
      : EnumObjectOf<V>
    : EnumObjectOf<V>;

type Like<V> = V extends MemberBrand
  ? MemberBrand
  : V extends number
    ? number
    : V extends string
      ? string
      : V extends bigint
        ? bigint
        : symbol;

/** The key pattern matches every name, but not the numeric keys of an enum's reverse mappings. */
interface EnumObjectOf<V> {
  readonly [name: Capitalize<string> | Uncapitalize<string>]: V | ((...args: never) => unknown);
}

type Branch<Box, Mode> =
  | (Mode extends Plain ? never : ClassShape<Unbox<Box>>)
  | (string extends Keys<Box>
      ? Dictionary<Box, Mode>
      : number extends Keys<Box>
        ? Dictionary<Box, Mode>
        : Fields<Box, Mode> | Dictionary<Box, Mode>);

interface Dictionary<Box, Mode> {
  readonly '~record': Node<Children<Box>, Mode>;
  readonly '~keys'?: Mode extends Plain ? never : KeyCheck<Box>;
}

/** A method's parameter is bivariant. So the keys may be wider or narrower than the enum, but not another enum. */
type KeyCheck<Box> = { check(key: Keys<Box>): unknown }['check'];

/** The shape of a dictionary whose values hold no enum, so that only its keys can be converted. */
type OnlyKeys<Box, Mode> = Mode extends Plain
  ? never
  : [Only<Box, 'object'>] extends [never]
    ? never
    : { readonly '~keys': KeyCheck<Only<Box, 'object'>> };

export type Fields<Box, Mode, K extends PropertyKey = Keys<Box>> = {
  readonly [P in K as Holds<Child<Box, P>, 'must'> extends true ? P : never]: Node<Child<Box, P>, Mode>;
} & {
  readonly [P in K as Holds<Child<Box, P>, 'must'> extends true ? never : P]?: Holds<Child<Box, P>, 'may'> extends true
    ? Node<Child<Box, P>, Mode>
    : OnlyKeys<Child<Box, P>, Mode> | Refused<'this field is no enum; leave it out'>;
} & { readonly '~record'?: never; readonly '~class'?: never };
