/**
 * Enums in Zod 4 schemas.
 *
 * @module enumerion/zod
 */
import { z } from 'zod';
import { jsonSchemaOf } from '../../src/wire/json-schema.js';
import { mappingOf } from '../../src/wire/mapping-of.js';
import { formatMember } from '../../src/wire/members.js';
import type { Exactly, WireOptions } from '../../src/wire/options.js';
import type { EnumSource, OptionsOf, ReadOf, WireFormOf } from '../../src/wire/types.js';

/**
 * A Zod codec that reads as `parse` does, and encodes as `format` does. Its input type is the union of wire forms.
 *
 * @example
 * ```ts
 * const Order = z.object({ status: zodEnum(OrderStatus) });
 * Order.parse({ status: 'PAID' }).status; // OrderStatus.PAID
 * ```
 */
export function zodEnum<const S extends EnumSource, const O extends OptionsOf<S> = Record<never, never>>(
  source: S,
  options?: Exactly<O, OptionsOf<S>>,
): z.ZodCodec<z.ZodType<WireFormOf<S, O>, WireFormOf<S, O>>, z.ZodType<ReadOf<S, O>, ReadOf<S, O>>>;
export function zodEnum(source: unknown, options?: WireOptions): z.ZodType {
  const mapping = mappingOf(source, 'zodEnum', options);
  // `z.enum` would refuse aliases before they are read, and `z.custom` has no JSON Schema.
  const side = (): z.ZodType => z.unknown().meta({ ...jsonSchemaOf(mapping) });

  /** A conversion that threw would make `safeParse` throw. */
  function report(payload: z.core.ParsePayload, input: unknown, { message }: Error): never {
    payload.issues.push({ code: 'invalid_value', values: [...mapping.forms], input, message });
    return z.NEVER;
  }

  return z.codec(side(), side(), {
    decode: (input, payload) => mapping.read(input) ?? report(payload, input, mapping.refusal(input)),
    encode(member, payload) {
      try {
        return formatMember(mapping, member);
      } catch (error) {
        return report(payload, member, error as Error);
      }
    },
  });
}
