import { IsOptional } from 'class-validator';
import { Field, type CheckedOptions, type EnumFieldOptions } from '../../src/adapter-kit.js';
import type { EnumSource, MemberOf, NameOf } from '../../src/index.js';
import { registerField } from '../../decorators/enum-field.js';
import { fieldDecorator, type FieldDecorator } from '../../decorators/field-decorator.js';
import type { CheckedDecorator, EachIn } from '../../decorators/field-type.js';
import { registerEnumCheck } from '../class-validator/enum-check.js';
import { declaredPresence, mayBeAbsent } from './presence.js';
import { documentProperty } from './swagger.js';

/** The options of `@EnumField`, and `optional`. */
export interface EnumPropertyOptions<V = unknown, N extends string = string> extends EnumFieldOptions<V, N> {
  /**
   * The value may be left out. As with `@IsOptional()`, a property may then be `null` too.
   *
   * @default false
   */
  readonly optional?: boolean;
}

/**
 * Parses, validates, serializes and documents an enum field of a DTO.
 * It combines `@EnumField`, `@IsEnumField` and `@ApiProperty`.
 *
 * @throws `EnumDefinitionError` if the options are wrong.
 * @example
 * ```ts
 * class CreateOrder {
 *   @EnumProperty(Priority, { name: 'Priority', optional: true })
 *   priority = Priority.NORMAL;
 * }
 * ```
 */
export function EnumProperty<const S extends EnumSource>(source: S | (() => S)): CheckedDecorator<MemberOf<S>, false>;
/** The same, with wire options, or for a field that holds several members. */
export function EnumProperty<
  const S extends EnumSource,
  const O extends object = EnumPropertyOptions<MemberOf<S>, NameOf<S>>,
>(
  source: S | (() => S),
  options?: CheckedOptions<O, EnumPropertyOptions<MemberOf<S>, NameOf<S>>>,
): CheckedDecorator<MemberOf<S>, EachIn<O>>;
export function EnumProperty(source: unknown, options: EnumPropertyOptions = {}): FieldDecorator {
  const { optional = false, ...fieldOptions } = options;
  return fieldDecorator('@EnumProperty', (key, place) => {
    const field = new Field(key, place, source, fieldOptions);
    return (prototype) => {
      registerField(prototype, field);
      registerEnumCheck(prototype, key, { place, mayBeAbsent: (object) => mayBeAbsent(object, key) });
      if (optional) IsOptional()(prototype, key);
      documentProperty(prototype, field, declaredPresence(prototype, key, optional));
    };
  });
}
