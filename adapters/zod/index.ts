/**
 * Enums in Zod 4 schemas.
 *
 * @module enumerion/zod
 */
import './supported.js';
// With `import { z }`, esbuild would keep all of Zod and its locales. So would any use of `z.core` at run time.
import * as z from 'zod';
import {
  codecOf,
  definitionError,
  describe,
  mappingOf,
  type CheckedOptions,
  type OptionsOf,
  type ReadOf,
  type SerializedOf,
} from '../../src/adapter-kit.js';
import type { EnumSource, WireOptions } from '../../src/index.js';
import { inputSide, outputSide } from './sides.js';

/** The options that {@link zodEnum} takes besides the wire options. */
export interface ZodEnumOptions {
  /**
   * The message for a value that is not accepted, or an error map that returns one, as for `z.enum`.
   *
   * @default The message of your error map or locale. If you have neither, a message that suggests the nearest name.
   * @example
   * ```ts
   * zodEnum(OrderStatus, { error: 'Choose a status.' });
   * ```
   */
  readonly error?: string | z.core.$ZodErrorMap<z.core.$ZodIssueInvalidValue> | undefined;
}

/**
 * A Zod schema that parses input to a member, and encodes a member as its serialized value.
 * Its input type is the union of the serialized values.
 *
 * The function `z.input` gives a schema that accepts only exact serialized values, and `z.output` gives one that
 * accepts only members. Zod 4.2 does not have these functions.
 *
 * The options `descriptions` and `deprecated` become the schema's `description`, unless you call `describe`. With
 * zod-to-openapi or the target `openapi-3.0`, they are in `x-enum-descriptions` instead.
 *
 * @throws `EnumDefinitionError` if the source is not an enum, or the options contradict each other.
 * @example
 * ```ts
 * const Order = z.object({ status: zodEnum(OrderStatus) });
 * Order.parse({ status: 'PAID' }).status; // OrderStatus.PAID
 * ```
 */
export function zodEnum<
  const S extends EnumSource,
  const O extends OptionsOf<S> & { readonly error?: unknown } = Record<never, never>,
>(
  source: S,
  options?: CheckedOptions<O, OptionsOf<S> & ZodEnumOptions>,
): z.ZodCodec<z.ZodType<SerializedOf<S, O>, SerializedOf<S, O>>, z.ZodType<ReadOf<S, O>, ReadOf<S, O>>>;
export function zodEnum(source: unknown, options?: WireOptions & ZodEnumOptions): z.ZodType {
  const { error, ...wireOptions } = options ?? {};
  const mapping = mappingOf(source, 'zodEnum', options && wireOptions);
  const errorMap = errorMapOf(error);
  const codec = codecOf(mapping);
  // Each side refuses what it cannot convert, so neither conversion throws.
  return z.codec(inputSide(mapping, errorMap), outputSide(mapping, errorMap), {
    decode: (input) => codec.parse(input),
    encode: (member) => codec.format(member),
  });
}

function errorMapOf(error: unknown): z.core.$ZodErrorMap {
  if (typeof error === 'function') return error as z.core.$ZodErrorMap;
  if (error === undefined || typeof error === 'string') return () => error;
  throw definitionError('zodEnum', `the option "error" cannot be ${describe(error)}. Give a string or a function.`);
}
