import { isLongList, writeInBatches } from './batches.js';
import { compile, READING, READING_IN_PLACE, WRITING, type Walk } from './converter.js';
import type { Encoded } from './encoded.js';
import type { ClassShape, Plain, Shape } from './shape.js';
import { readJson, writeJson } from './text.js';

/** Converts the enum fields of a `T`, and nothing else. `W` is the type of the encoded data. No argument is changed. */
export interface JsonCodec<T, W = Encoded<T>> {
  /** JSON text, with each enum in its wire form. `space` indents it, as in `JSON.stringify`. */
  readonly stringify: (value: T, space?: string | number) => string;
  /** Reads JSON text, with or without a byte-order mark. */
  readonly parse: (text: string) => T;
  /** A copy with each enum in its wire form. The parts that the shape does not lead to are shared. */
  readonly encode: (value: T) => W;
  /** A copy with each wire form read as a member. */
  readonly decode: (plain: unknown) => T;
}

/**
 * A codec for data that stays interfaces and literals. The shape names the enum fields, and the compiler keeps it complete.
 *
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
