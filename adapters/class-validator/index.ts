/**
 * Reports bad enum input through class-validator, in place of an exception.
 *
 * @module enumerion/class-validator
 */
import { registerDecorator, type ValidationArguments, type ValidationOptions } from 'class-validator';
import type { Field } from '../../decorators/field.js';
import { fieldDecorator, type FieldDecorator } from '../../decorators/field-decorator.js';
import { holdsMembers } from '../../decorators/field-value.js';
import { fieldOf, fieldsAt } from '../../decorators/metadata.js';
import { declareValidator, problemWith } from '../../decorators/refusals.js';
import { invalid } from '../../src/errors/definition.js';
import type { EnumError } from '../../src/errors/enum-error.js';
import { ENUM_CHECK, mendInheritance } from './inheritance.js';

/**
 * Checks an `@EnumField`, above or below it. The message names the field, the bad item's index and the accepted names.
 * A missing or null value fails unless the field is also `@IsOptional()`.
 *
 * @example
 * ```ts
 * class OrderDto {
 *   @IsEnumField() @EnumField(OrderStatus) status!: OrderStatus;
 * }
 * ```
 */
export function IsEnumField(options: Omit<ValidationOptions, 'each'> = {}): FieldDecorator {
  return fieldDecorator('@IsEnumField', (key, place) => (prototype) => {
    const fieldAt = (object: object): Field =>
      fieldOf(object, key) ??
      fieldsAt(prototype).get(key) ??
      invalid(place, 'the field has no enum to check against. Add @EnumField beside it.');
    const problem = ({ object, value }: ValidationArguments): EnumError | undefined =>
      problemWith(fieldAt(object), object, value);

    mendInheritance();
    declareValidator(prototype, key);
    registerDecorator({
      name: 'isEnumField',
      target: prototype.constructor,
      propertyName: key,
      constraints: [ENUM_CHECK],
      // The field's own `each` has said what holds the members.
      options: { ...options, each: false },
      validator: {
        validate: (value: unknown, { object }: ValidationArguments) =>
          value !== undefined && value !== null && holdsMembers(fieldAt(object), value),
        // class-validator would expand `$value` and `$target` in the text that the client sent.
        defaultMessage: (args: ValidationArguments) =>
          problem(args)!.message.replace(/\$(?=value|property|target|constraint)/g, '\\u0024'),
      },
    });
  });
}
