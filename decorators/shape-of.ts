import { fieldShape, type NestedShapes } from '../src/adapter-kit.js';
import type { ClassShape } from '../src/index.js';
import { fieldsOfClass, type Class } from './metadata.js';

/**
 * Turns the `@EnumField`s of a class into a shape for `jsonCodec`, which is far quicker than class-transformer.
 * The codec reads into plain objects. It cannot see `@Type`, so give the shapes of nested classes in `nested`.
 *
 * @throws `EnumDefinitionError` if the argument is not a class.
 * @example
 * ```ts
 * class Line { @EnumField(Priority) priority!: Priority; }
 * class Cart { lines!: Line[]; }
 * const carts = jsonCodec<Cart>(shapeOf(Cart, { lines: shapeOf(Line) }));
 * ```
 */
export function shapeOf<T>(type: Class<T>, ...nested: NoInfer<NestedShapes<T>>): ClassShape<T>;
export function shapeOf(type: Class<unknown>, nested?: object): object {
  const own = fieldsOfClass(type, 'shapeOf').map((field) => [field.key, fieldShape(field)] as const);
  return { ...Object.fromEntries(own), ...nested };
}
