import { checkChoice, Field, type CheckedOptions, type EnumFieldOptions } from '../../src/adapter-kit.js';
import type { EnumSource, MemberOf, NameOf } from '../../src/index.js';
import { registerField } from '../../decorators/enum-field.js';
import { fieldDecorator, type FieldDecorator } from '../../decorators/field-decorator.js';
import type { CheckedDecorator, EachIn } from '../../decorators/field-type.js';
import { declareNotNull } from '../../decorators/rejected-input.js';
import { registerEnumCheck } from '../class-validator/enum-check.js';
import { declarePresence, mayBeAbsent } from './presence.js';
import { documentProperty } from './swagger.js';

/** The options of `@EnumField`, and whether the value may be absent or `null`. */
export interface EnumPropertyOptions<V = unknown, N extends string = string> extends EnumFieldOptions<V, N> {
  /**
   * The value may be left out. As with `@IsOptional()`, a property may then be `null` too, unless `nullable` is false.
   *
   * @default false
   */
  readonly optional?: boolean;
  /**
   * Whether a property may be `null`. Give `false` for an optional field that has a default, which `null` would
   * replace. That also holds under `@IsOptional()` and in a `PartialType`. A query parameter is never `null`.
   *
   * @default The same as `optional`
   */
  readonly nullable?: boolean;
}

/**
 * Parses, validates, serializes and documents an enum field of a DTO.
 * It combines `@EnumField`, `@IsEnumField` and `@ApiProperty`.
 *
 * The schema is named by the option `name`, or else after the class, or else after the field, as in `PriorityEnum`. A
 * subset or another spelling gets a suffix, as in `OrderStatusSubset`. If two lists would get one name, the second
 * gets a number, so give a `name` to keep generated clients stable. Records, maps, open enums and lists of masks are
 * described inline. An `Enum` class can also be the `type` of `@ApiOkResponse`.
 *
 * The names are in `x-enum-varnames` if the serialized values differ from them. The options `descriptions` and
 * `deprecated` become `x-enum-descriptions`.
 *
 * Swagger does not describe the subclasses of a `@Type` discriminator, so write their `oneOf` yourself. If you give
 * the document to Ajv, call `setOpenAPIVersion('3.1.0')`, because Ajv refuses the way in which 3.0 marks a reference
 * as nullable.
 *
 * @throws `EnumDefinitionError` if the options are wrong.
 * @example
 * ```ts
 * class CreateOrder {
 *   @EnumProperty(Priority, { optional: true, nullable: false })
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
  const { optional = false, nullable, ...fieldOptions } = options;
  return fieldDecorator('@EnumProperty', (key, place) => {
    const field = new Field(key, place, source, fieldOptions, ['optional', 'nullable']);
    if (nullable !== undefined) checkChoice(place, 'nullable', nullable, [true, false]);
    if (nullable === false) declareNotNull(field);
    return (prototype) => {
      registerField(prototype, field);
      registerEnumCheck(prototype, key, { place, mayBeAbsent: (object) => mayBeAbsent(object, key) });
      documentProperty(prototype, field, declarePresence(prototype, key, optional, nullable ?? optional));
    };
  });
}
