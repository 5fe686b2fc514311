import { isLongList, writeInBatches } from './batches.js';
import { compile, READING, READING_IN_PLACE, WRITING, type Walk } from './converter.js';
import type { Encoded } from './encoded.js';
import type { ClassShape, Plain, Shape } from './shape.js';
import { readJson, writeJson } from './text.js';

/**
 * Converts the enum fields of a `T`. It validates no other field, and never changes its argument.
 *
 * @typeParam T - The type of the data in memory.
 * @typeParam W - The type of the data after its enums are serialized.
 * @category Types
 */
export interface JsonCodec<T, W = Encoded<T>> {
  /**
   * Writes JSON text in which each enum is serialized. `space` indents it, as in `JSON.stringify`.
   *
   * @throws {@link EnumError} with the code `CORRUPT_VALUE`, if a field holds no member or the data has a cycle.
   */
  readonly stringify: (value: T, space?: string | number) => string;
  /**
   * Reads JSON text, with or without a byte-order mark, and parses each enum field.
   *
   * @throws {@link EnumError} if the text is not JSON, or a field's value is not accepted.
   */
  readonly parse: (text: string) => T;
  /** Like `stringify`, but returns a copy of the data. Parts that the shape does not mention are not copied. */
  readonly encode: (value: T) => W;
  /** Like `parse`, but takes data that is already parsed, and returns a copy. */
  readonly decode: (plain: unknown) => T;
}

/**
 * Converts the enums in plain data to and from JSON, with no classes or decorators.
 * The shape says which fields hold enums. It is a compile error to leave out a numeric enum or an `Enum` class.
 *
 * If the shape holds a codec, or is annotated as `Shape<T>`, the result of `encode` has every type that a field could
 * be serialized as. For the exact types, write `jsonCodec<T, typeof shape>(shape)`.
 *
 * Data may be 1,000 levels deep. The compiler checks 32 levels of objects, and 8 of directly nested arrays. A `Date`,
 * `Set`, `Map` or `EnumSet` is written as `JSON.stringify` writes it, and is not restored. For a set or a map of
 * members, or for an array of bit masks, use `shapeOf` with a decorator's option `each`.
 *
 * @throws {@link EnumDefinitionError} if the shape holds something that is neither an enum nor a shape.
 * @example
 * ```ts
 * interface Ticket { id: number; history: { level: Priority }[] }
 * const tickets = jsonCodec<Ticket>({ history: { level: Priority } });
 * tickets.stringify({ id: 1, history: [{ level: Priority.HIGH }] });
 * // {"id":1,"history":[{"level":"HIGH"}]}
 * ```
 */
export function jsonCodec<T>(
  shape: unknown extends T ? never : NoInfer<Shape<T, Plain>>,
): JsonCodec<T, Encoded<T, Plain>>;
/** With wire options in the shape, pass its type as `S` to have `encode` typed exactly. */
export function jsonCodec<T, S extends Shape<T> = Shape<T>>(
  shape: S | ClassShape<T>,
): JsonCodec<T, Encoded<T, Shape<T> extends S ? unknown : S>>;
export function jsonCodec(shape: unknown): JsonCodec<unknown, unknown> {
  const convert = compile(shape, 'shape', new Map());
  const run = (value: unknown, direction: Omit<Walk, 'path'>): unknown => convert(value, { ...direction, path: [] });
  return {
    encode: (value) => run(value, WRITING),
    decode: (plain) => run(plain, READING),
    stringify: (value, space) =>
      !space && isLongList(value) ? writeInBatches(value, convert) : writeJson(run(value, WRITING), space),
    parse: (text) => run(readJson(text), READING_IN_PLACE),
  };
}
