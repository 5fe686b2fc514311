/**
 * Reports bad enum input through class-validator, in place of an exception.
 *
 * @module enumerion/class-validator
 */
import { registerDecorator, type ValidationArguments, type ValidationOptions } from 'class-validator';
import type { Field } from '../../decorators/field.js';
import { fieldDecorator, type FieldDecorator } from '../../decorators/field-decorator.js';
import { isRefusal, readField, refusalOf, writeField } from '../../decorators/field-value.js';
import { declareValidator, fieldOf, fieldsAt } from '../../decorators/metadata.js';
import { invalid } from '../../src/errors/definition.js';
import type { EnumError } from '../../src/errors/enum-error.js';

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
    // A class made by `PartialType` or `PickType` gets this constraint without inheriting from the prototype.
    const problem = ({ object, value }: ValidationArguments): EnumError | undefined =>
      problemWith(
        fieldOf(object, key) ??
          fieldsAt(prototype).get(key) ??
          invalid(place, 'the field has no enum to check against. Add @EnumField beside it.'),
        value,
      );

    declareValidator(prototype, key);
    registerDecorator({
      name: 'isEnumField',
      target: prototype.constructor,
      propertyName: key,
      // The field's own `each` has said what holds the members.
      options: { ...options, each: false },
      validator: {
        validate: (_, args: ValidationArguments) => !problem(args),
        // class-validator would expand `$value` and `$target` in the text that the client sent.
        defaultMessage: (args: ValidationArguments) =>
          problem(args)!.message.replace(/\$(?=value|property|target|constraint)/g, '\\u0024'),
      },
    });
  });
}

function problemWith(field: Field, value: unknown): EnumError | undefined {
  if (value === undefined || value === null) return field.mapping().refusal(value, { path: field.key });
  if (isRefusal(value)) return value;
  const unwritable = refusalOf(() => writeField(field, value));
  // Refused input is left as it came, so reading it again finds the item at fault.
  return unwritable && (refusalOf(() => readField(field, value)) ?? unwritable);
}
