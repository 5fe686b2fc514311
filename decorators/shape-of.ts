import { customShapes } from '../src/json/converter.js';
import type { Child, Holds, Items, Keys, Only } from '../src/json/leaves.js';
import { checkNesting } from '../src/json/nesting.js';
import type { ClassShape, Fields } from '../src/json/shape.js';
import { formatPath } from '../src/text/path.js';
import type { Field } from './field.js';
import { readField, writeField } from './field-value.js';
import { fieldsOfClass, type Class } from './metadata.js';

type IsDictionary<T> = string extends keyof T ? true : false;

/** The fields of `T` that hold objects with a leaf of kind `K` inside. A dictionary is left to `each: 'record'`. */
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

/**
 * The `@EnumField`s of a class as a shape for `jsonCodec`, which is far quicker than class-transformer and reads
 * into plain objects. `@Type` is private to class-transformer, so the compiler asks for nested shapes in `nested`.
 *
 * @example
 * ```ts
 * class Line { @EnumField(Priority) priority!: Priority; }
 * class Cart { lines!: Line[]; }
 * const carts = jsonCodec<Cart>(shapeOf(Cart, { lines: shapeOf(Line) }));
 * ```
 */
export function shapeOf<T>(
  type: Class<T>,
  ...nested: NoInfer<[NestedKeys<T, 'must'>] extends [never] ? [nested?: Nested<T>] : [nested: Nested<T>]>
): ClassShape<T>;
export function shapeOf(type: Class<unknown>, nested?: object): object {
  const own = fieldsOfClass(type, 'shapeOf').map((field) => [field.key, fieldShape(field)] as const);
  return { ...Object.fromEntries(own), ...nested };
}

function fieldShape(field: Field): object {
  const shape = {};
  customShapes.set(shape, () => {
    field.mapping();
    return (value, walk) => {
      const convert = walk.writing ? writeField : readField;
      checkNesting(value, walk.code, walk.path.length);
      try {
        return convert(field, value);
      } catch {
        // Spelling the full path costs more than converting, so it is left until there is an error to report.
        return convert(field, value, formatPath(walk.path));
      }
    };
  });
  return shape;
}
