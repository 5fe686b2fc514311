import { writeField } from './field-value.js';
import { fieldOf } from './metadata.js';

/**
 * A replacer for `JSON.stringify` that writes each `@EnumField` in its wire form, at any depth.
 *
 * @example
 * ```ts
 * JSON.stringify(order, enumReplacer); // {"status":"PAID","priority":"HIGH"}
 * ```
 */
export function enumReplacer(this: unknown, key: string, value: unknown): unknown {
  const field = fieldOf(this, key);
  // `value` has been through toJSON already; the holder has the original.
  return field ? writeField(field, (this as Record<string, unknown>)[key]) : value;
}
