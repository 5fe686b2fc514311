/**
 * Enums in Zod 4 schemas.
 *
 * @module enumerion/zod
 */
import './supported.js';
import * as z from 'zod';
import {
  codecOf,
  mappingOf,
  type CheckedOptions,
  type OptionsOf,
  type ReadOf,
  type SerializedOf,
} from '../../src/adapter-kit.js';
import type { EnumSource, WireOptions } from '../../src/index.js';

/**
 * A Zod schema that parses input to a member, and encodes a member as its serialized value.
 * Its input type is the union of the serialized values.
 *
 * @throws `EnumDefinitionError` if the source is not an enum, or the options contradict each other.
 * @example
 * ```ts
 * const Order = z.object({ status: zodEnum(OrderStatus) });
 * Order.parse({ status: 'PAID' }).status; // OrderStatus.PAID
 * ```
 */
export function zodEnum<const S extends EnumSource, const O extends OptionsOf<S> = Record<never, never>>(
  source: S,
  options?: CheckedOptions<O, OptionsOf<S>>,
): z.ZodCodec<z.ZodType<SerializedOf<S, O>, SerializedOf<S, O>>, z.ZodType<ReadOf<S, O>, ReadOf<S, O>>>;
export function zodEnum(source: unknown, options?: WireOptions): z.ZodType {
  const mapping = mappingOf(source, 'zodEnum', options);
  const codec = codecOf(mapping);
  // `z.enum` would refuse aliases before they are read, and `z.custom` has no JSON Schema.
  const side = (): z.ZodType => z.unknown().meta({ ...codec.jsonSchema() });

  /** A conversion that threw would make `safeParse` throw. */
  function report(payload: z.core.ParsePayload, input: unknown, { message }: { message: string }): never {
    payload.issues.push({ code: 'invalid_value', values: [...mapping.serialized], input, message });
    return z.NEVER;
  }

  return z.codec(side(), side(), {
    decode(input, payload) {
      const result = codec['~standard'].validate(input);
      return result.issues ? report(payload, input, result.issues[0]!) : result.value;
    },
    encode(member, payload) {
      try {
        return codec.format(member);
      } catch (error) {
        return report(payload, member, error as Error);
      }
    },
  });
}
