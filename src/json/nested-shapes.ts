// The shapes that `shapeOf` must be given, because it cannot see which classes a class's fields hold.
import type { Child, Holds, Items, Keys, Only } from './leaves.js';
import type { Fields } from './shape.js';

type IsDictionary<T> = string extends keyof T ? true : false;

/** The fields of `T` that hold objects with an enum of kind `K` inside. `each: 'record'` covers a dictionary of enums. */
type NestedKeys<T, K, P = Keys<[T]>> = P extends keyof T
  ? true extends IsDictionary<NonNullable<T[P]>>
    ? Holds<Only<Items<NonNullable<T[P]>[keyof NonNullable<T[P]>]>, 'object'>, K> extends true
      ? P
      : never
    : Holds<Only<Child<[T], P>, 'object'>, K> extends true
      ? P
      : never
  : never;

type Nested<T> = Fields<[T], unknown, NestedKeys<T, 'must' | 'may'>>;

/** The second argument of `shapeOf`. It is required if a nested object holds an enum that a shape must list. */
export type NestedShapes<T> = [NestedKeys<T, 'must'>] extends [never] ? [nested?: Nested<T>] : [nested: Nested<T>];
