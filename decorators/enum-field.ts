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
