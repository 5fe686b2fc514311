/**
 * Reports bad enum input through class-validator, in place of an exception.
 *
 * @module enumerion/class-validator
 */
import './supported.js';
import type { ValidationOptions } from 'class-validator';
import { fieldDecorator, type FieldDecorator } from '../../decorators/field-decorator.js';
import { registerEnumCheck } from './enum-check.js';

export type { FieldDecorator };

/**
 * Validates a field that also has `@EnumField`. The two decorators may be in either order.
 * The message names the field, the index of a bad item, and the accepted values.
 * A missing or null value fails unless the field is also `@IsOptional()`.
 *
 * An object with no prototype is taken for a query string, even if it came from a JSON body. An empty value then
 * counts as absent, and digits count as a number, even under `strict`.
 *
 * A refused value stays in the field. If it looks like a member, as `1` does under `strict`, the error takes its
 * place.
 *
 * @throws `EnumDefinitionError` during validation, if the field has no `@EnumField`.
 * @example
 * ```ts
 * class OrderDto {
 *   @IsEnumField() @EnumField(OrderStatus) status!: OrderStatus;
 * }
 * ```
 */
export function IsEnumField(options: Omit<ValidationOptions, 'each'> = {}): FieldDecorator {
  return fieldDecorator('@IsEnumField', (key, place) => (prototype) => {
    registerEnumCheck(prototype, key, { place, options });
  });
}
