/**
 * Reports bad enum input through class-validator, in place of an exception.
 *
 * @module enumerion/class-validator
 */
import './supported.js';
import { registerDecorator, type ValidationArguments, type ValidationOptions } from 'class-validator';
import { definitionError, type Field } from '../../src/adapter-kit.js';
import { fieldDecorator, type FieldDecorator } from '../../decorators/field-decorator.js';
import { fieldOf, fieldsAt } from '../../decorators/metadata.js';
import { declareValidator, validationMessage } from '../../decorators/rejected-input.js';
import { ENUM_CHECK, patchInheritance } from './inheritance.js';

export type { FieldDecorator };

/**
 * Validates a field that also has `@EnumField`. The two decorators may be in either order.
 * The message names the field, the index of a bad item, and the accepted values.
 * A missing or null value fails unless the field is also `@IsOptional()`.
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
    function fieldAt(object: object): Field {
      const field = fieldOf(object, key) ?? fieldsAt(prototype).get(key);
      if (field) return field;
      throw definitionError(place, 'the field has no enum to check against. Add @EnumField beside it.');
    }

    patchInheritance();
    declareValidator(prototype, key);
    registerDecorator({
      name: 'isEnumField',
      target: prototype.constructor,
      propertyName: key,
      constraints: [ENUM_CHECK],
      // The validator checks the whole collection, by the `each` of `@EnumField`.
      options: { ...options, each: false },
      validator: {
        validate: (value: unknown, { object }: ValidationArguments) =>
          value !== undefined && value !== null && fieldAt(object).holdsMembers(value),
        // class-validator would expand `$value` and `$target` in the text that the client sent.
        defaultMessage: ({ object, value }: ValidationArguments) =>
          validationMessage(fieldAt(object), value).replace(/\$(?=value|property|target|constraint)/g, '\\u0024'),
      },
    });
  });
}
