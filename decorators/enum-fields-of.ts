import type { Each } from '../src/adapter-kit.js';
import type { EnumCodec } from '../src/index.js';
import { fieldsOfClass, type Class } from './metadata.js';

/** One `@EnumField`, as {@link enumFieldsOf} lists it. */
export interface EnumFieldInfo {
  /** The name of the field. */
  readonly property: string;
  /** What holds the members, or `false` for a single one. */
  readonly each: Each;
  /** The enum, with the field's wire options. */
  readonly codec: EnumCodec<unknown, string, unknown>;
}

/**
 * Lists the enum fields of a class, inherited ones first.
 *
 * @throws `EnumDefinitionError` if the argument is not a class.
 * @example
 * ```ts
 * enumFieldsOf(OrderDto).map((field) => field.property); // ['status', 'priority']
 * ```
 */
export function enumFieldsOf(type: Class): EnumFieldInfo[] {
  const fields = fieldsOfClass(type, 'enumFieldsOf');
  return fields.map((field) => ({ property: field.key, each: field.each, codec: field.codec() }));
}
