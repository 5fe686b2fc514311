import { registerDecorator, type ValidationArguments, type ValidationOptions } from 'class-validator';
import { definitionError, type Field } from '../../src/adapter-kit.js';
import { ENUM_CHECK } from '../../decorators/class-validator/inheritance.js';
import { patchValidatorLookup } from '../../decorators/class-validator/lookup.js';
import { fieldOf, fieldsAt } from '../../decorators/metadata.js';
import { declareValidator, validationMessage } from '../../decorators/rejected-input.js';

interface EnumCheck {
  /** Names the declaration in errors. */
  readonly place: string;
  readonly options?: ValidationOptions;
  /** Asked when the field of an object is `undefined`, which otherwise fails. */
  readonly mayBeAbsent?: (object: object) => boolean;
}

/** Registers the rule that a field holds members of its enum. */
export function registerEnumCheck(prototype: object, key: string, { place, options, mayBeAbsent }: EnumCheck): void {
  function fieldAt(object: object): Field {
    const field = fieldOf(object, key) ?? fieldsAt(prototype).get(key);
    if (field) return field;
    throw definitionError(place, 'the field has no enum to check against. Add @EnumField beside it.');
  }

  function validate(value: unknown, { object }: ValidationArguments): boolean {
    if (value === undefined) return mayBeAbsent?.(object) ?? false;
    return value !== null && fieldAt(object).holdsMembers(value);
  }

  declareValidator(prototype, key);
  registerDecorator({
    name: 'isEnumField',
    target: prototype.constructor,
    propertyName: key,
    constraints: [ENUM_CHECK],
    // The validator checks the whole collection, by the `each` of `@EnumField`.
    options: { ...options, each: false },
    validator: {
      validate,
      // class-validator would expand `$value` and `$target` in the text that the client sent.
      defaultMessage: ({ object, value }: ValidationArguments) =>
        validationMessage(fieldAt(object), value).replace(/\$(?=value|property|target|constraint)/g, '\\u0024'),
    },
  });
  patchValidatorLookup();
}
