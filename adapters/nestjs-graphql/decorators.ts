import { Args, Field as GraphQLField } from '@nestjs/graphql';
import { IsOptional } from 'class-validator';
import { definitionError, Field, type CheckedOptions } from '../../src/adapter-kit.js';
import type { EnumSource, MemberOf, NameOf, WireOptions } from '../../src/index.js';
import { registerField } from '../../decorators/enum-field.js';
import { fieldDecorator, type FieldDecorator } from '../../decorators/field-decorator.js';
import type { CheckedDecorator, EachIn } from '../../decorators/field-type.js';
import { declareParsedByGraphQL } from '../../decorators/origin.js';
import { IsEnumField } from '../class-validator/index.js';
import { hideParameterType } from '../nestjs/parameter-type.js';
import { typeRefOf } from './register-enum.js';

/** The wire options, and how the field or argument appears in the schema. */
export interface GraphQLEnumOptions<V = unknown, N extends string = string> extends WireOptions<V, N> {
  /**
   * The value is a list, held in an array (`true`), a `Set` (`'set'`) or an `EnumSet` (`'enumSet'`).
   *
   * @default false
   */
  readonly each?: boolean | 'set' | 'enumSet';
  /**
   * The value may be absent or `null`.
   *
   * @default false
   */
  readonly optional?: boolean;
  /** The description of the field or argument in the schema. For the enum's members, use `descriptions`. */
  readonly description?: string;
}

/**
 * Declares an enum field of an object type, an input type or an argument type.
 * It combines `@EnumField`, `@IsEnumField` and NestJS's `@Field`.
 *
 * @throws `EnumDefinitionError` if GraphQL cannot express the enum or the options.
 * @example
 * ```ts
 * class OrderFilter {
 *   @GraphQLEnumField(OrderStatus, { optional: true }) status?: OrderStatus;
 * }
 * ```
 */
export function GraphQLEnumField<const S extends EnumSource, const O extends object = Record<never, never>>(
  source: S | (() => S),
  options?: CheckedOptions<O, GraphQLEnumOptions<MemberOf<S>, NameOf<S>>>,
): CheckedDecorator<MemberOf<S>, EachIn<O>>;
export function GraphQLEnumField(source: unknown, options: GraphQLEnumOptions = {}): FieldDecorator {
  return fieldDecorator('@GraphQLEnumField', (key, place) => {
    const { field, type, schemaOptions } = declare(key, place, source, options);
    return (prototype) => {
      registerField(prototype, field);
      declareParsedByGraphQL(field);
      IsEnumField()(prototype, key);
      if (options.optional) IsOptional()(prototype, key);
      GraphQLField(type, schemaOptions)(prototype, key);
    };
  });
}

/**
 * Declares a resolver's argument that is a member. With `@Args`, `ValidationPipe` would call the enum's constructor.
 *
 * @throws `EnumDefinitionError` if GraphQL cannot express the enum or the options.
 * @example
 * ```ts
 * class Orders {
 *   @Query(() => String)
 *   label(@GraphQLEnumArg('status', OrderStatus) status: OrderStatus) {
 *     return status.label;
 *   }
 * }
 * ```
 */
export function GraphQLEnumArg<const S extends EnumSource, const O extends object = Record<never, never>>(
  name: string,
  source: S | (() => S),
  options?: CheckedOptions<O, GraphQLEnumOptions<MemberOf<S>, NameOf<S>>>,
): ParameterDecorator;
export function GraphQLEnumArg(name: string, source: unknown, options: GraphQLEnumOptions = {}): ParameterDecorator {
  const { field, type, schemaOptions } = declare(name, `@GraphQLEnumArg ${name}`, source, options);
  return (prototype, method, index) => {
    hideParameterType(prototype, method!, index);
    const pipe = { transform: (members: unknown) => field.adopt(members) };
    Args(name, Object.assign(schemaOptions, { type }), pipe)(prototype, method, index);
  };
}

interface Declaration {
  readonly field: Field;
  readonly type: () => object;
  readonly schemaOptions: { readonly nullable: boolean };
}

function declare(key: string, place: string, source: unknown, options: GraphQLEnumOptions): Declaration {
  const { optional = false, description, ...fieldOptions } = options;
  const field = new Field(key, place, source, fieldOptions, ['optional', 'description']);
  if (field.isKeyed) throw definitionError(place, 'GraphQL has no dictionaries. Use a list of objects.');

  function type(): object {
    const ref = typeRefOf(field.mapping(), place);
    return field.each ? [ref] : ref;
  }
  if (!field.isLazy) type();
  const schemaOptions = {
    ...(description !== undefined && { description }),
    // A lazy enum is registered here. NestJS reads this option before it builds the enum types, and calls `type` after.
    get nullable(): boolean {
      type();
      return optional;
    },
  };
  return { field, type, schemaOptions };
}
