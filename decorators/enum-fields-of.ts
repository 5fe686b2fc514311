import { codecOf, type EnumCodec } from '../src/wire/codec.js';
import { fieldsOfClass, type Class } from './metadata.js';

/** One `@EnumField`, as {@link enumFieldsOf} lists it. */
export interface EnumFieldInfo {
  /** The name of the field. */
  readonly property: string;
  /** What holds the members, or `false` for a single one. */
  readonly each: boolean | 'set' | 'enumSet' | 'record' | 'keys';
  /** The enum, with the field's wire options. */
  readonly codec: EnumCodec<unknown, string, unknown>;
}

/**
 * Lists the enum fields of a class, inherited ones first.
 *
 * @example
 * ```ts
 * enumFieldsOf(OrderDto).map((field) => field.property); // ['status', 'priority']
 * ```
 */
export function enumFieldsOf(type: Class): EnumFieldInfo[] {
  const fields = fieldsOfClass(type, 'enumFieldsOf');
  return fields.map((field) => ({ property: field.key, each: field.each, codec: codecOf(field.mapping()) }));
}
