import { EnumError } from '../errors/enum-error.js';
import { compile } from './converter.js';
import type { Encoded } from './encoded.js';
import { encodingHint } from './encoding.js';
import { checkNesting } from './nesting.js';
import type { ClassShape, Plain, Shape } from './shape.js';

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
 * interface Ticket { id: number; history: { level: Level }[] }
 * const tickets = jsonCodec<Ticket>({ history: { level: Level } });
 * tickets.stringify({ id: 1, history: [{ level: Level.HIGH }] }); // {"id":1,"history":[{"level":"HIGH"}]}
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
  const run = (value: unknown, writing: boolean, copy: boolean): unknown => {
    const code = writing ? 'CORRUPT_VALUE' : 'MALFORMED_INPUT';
    checkNesting(value, code, 0);
    return convert(value, { writing, copy, code, path: [] });
  };
  return {
    encode: (value) => run(value, true, true),
    decode: (plain) => run(plain, false, true),
    stringify(value, space) {
      const plain = run(value, true, true);
      try {
        return JSON.stringify(plain, null, space);
      } catch (cause) {
        throw new EnumError('CORRUPT_VALUE', `Cannot write JSON: ${(cause as Error | undefined)?.message}.`, { cause });
      }
    },
    parse(text) {
      if (typeof text !== 'string') throw new EnumError('INVALID_ARGUMENT', 'Expected a string of JSON.');
      let plain: unknown;
      try {
        plain = JSON.parse(text.replace(/^\ufeff/, ''));
      } catch (cause) {
        // A wrong encoding breaks the syntax at the very start.
        throw new EnumError(
          'MALFORMED_INPUT',
          `Malformed JSON: ${(cause as Error).message}.${encodingHint(text.slice(0, 3)) ?? ''}`,
          { cause },
        );
      }
      return run(plain, false, false);
    },
  };
}
