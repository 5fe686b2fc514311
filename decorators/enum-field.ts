import type { Exactly } from '../src/wire/options.js';
import type { EnumSource, MemberOf, NameOf } from '../src/wire/types.js';
import { registerTransformer } from './class-transformer/index.js';
import { createField, type EnumFieldOptions, type Field } from './field.js';
import { fieldDecorator, type FieldDecorator } from './field-decorator.js';
import type { CheckedDecorator, EachIn } from './field-type.js';
import { declareField } from './metadata.js';

/**
 * Makes a DTO field travel as a name, through class-transformer and {@link enumReplacer}.
 * Pass `() => TheEnum` where modules import each other.
 *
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
  options?: Exactly<O, EnumFieldOptions<MemberOf<S>, NameOf<S>>>,
): CheckedDecorator<MemberOf<S>, EachIn<O>>;
export function EnumField(source: unknown, options?: EnumFieldOptions): FieldDecorator {
  return fieldDecorator('@EnumField', (key, place) => {
    const field = createField(key, place, source, options);
    return (prototype) => registerField(prototype, field);
  });
}

export function registerField(prototype: object, field: Field): void {
  declareField(prototype, field);
  registerTransformer(prototype, field);
}
