import { fieldOf } from './metadata.js';

/**
 * A replacer for `JSON.stringify` that serializes each `@EnumField` by its options, at any depth.
 *
 * @throws `UnknownMemberError` if a decorated field holds something that is not a member.
 * @example
 * ```ts
 * JSON.stringify(order, enumReplacer); // {"status":"PAID","priority":"HIGH"}
 * ```
 */
export function enumReplacer(this: unknown, key: string, value: unknown): unknown {
  const field = fieldOf(this, key);
  // `JSON.stringify` has already called `toJSON` on `value`, so take the original from the object.
  return field ? field.write((this as Record<string, unknown>)[key]) : value;
}
