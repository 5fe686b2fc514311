import { Field, type CheckedOptions, type EnumFieldOptions } from '../src/adapter-kit.js';
import type { EnumSource, MemberOf, NameOf } from '../src/index.js';
import { patchDiscriminators, registerTransformer } from './class-transformer/index.js';
import { patchValidatorLookup } from './class-validator/lookup.js';
import { fieldDecorator, type FieldDecorator } from './field-decorator.js';
import type { CheckedDecorator, EachIn } from './field-type.js';
import { countDeclarations, declareField, fieldsAt } from './metadata.js';

/**
 * Makes class-transformer and {@link enumReplacer} serialize a DTO field as a name, and parse it back to a member.
 * Pass `() => TheEnum` if the DTO's module and the enum's module import each other.
 *
 * These cases are rare:
 *
 * - An error's `path` starts at the field, because class-transformer does not say where the DTO is.
 * - Under `@Expose({ name })`, `instanceToInstance` also leaves the value under the exposed name.
 * - A discriminator that is sent under two keys, as two subclasses, is a `MALFORMED_INPUT` error.
 * - Your own `@Type` or earlier `@Transform` function sees the client's spelling, so parse it before you compare.
 * - The deprecated `plainToClassFromExist` fails if it is sent an object for a field that already holds a member.
 * - `each: 'keys'` refuses an enum that is written as `constructor` or `__proto__`, which class-transformer drops.
 * - As a standard decorator, it takes effect when the class is first constructed, or passed to `enumFieldsOf` or
 *   `shapeOf`. An object that `Object.create` makes before then is not converted.
 *
 * @throws `EnumDefinitionError` if the options are wrong, or the field is static or private.
 * @example
 * ```ts
 * class OrderDto {
 *   @EnumField(OrderStatus) status!: OrderStatus;
 *   @EnumField(() => Priority, { each: true }) priorities!: Priority[];
 * }
 * ```
 */
export function EnumField<const S extends EnumSource>(source: S | (() => S)): CheckedDecorator<MemberOf<S>, false>;
/** The same, with wire options, or for a field that holds several members. */
export function EnumField<
  const S extends EnumSource,
  const O extends object = EnumFieldOptions<MemberOf<S>, NameOf<S>>,
>(
  source: S | (() => S),
  options?: CheckedOptions<O, EnumFieldOptions<MemberOf<S>, NameOf<S>>>,
): CheckedDecorator<MemberOf<S>, EachIn<O>>;
export function EnumField(source: unknown, options?: EnumFieldOptions): FieldDecorator {
  return fieldDecorator('@EnumField', (key, place) => {
    const field = new Field(key, place, source, options);
    return (prototype) => registerField(prototype, field);
  });
}

export function registerField(prototype: object, field: Field): void {
  declareField(prototype, field);
  patchDiscriminators({ at: fieldsAt, count: countDeclarations });
  // The program may use class-validator for the first time after this declaration, so each conversion tries again.
  patchValidatorLookup();
  registerTransformer(prototype, field, patchValidatorLookup);
}
