import { Args, Field as GraphQLField } from '@nestjs/graphql';
import { IsOptional } from 'class-validator';
import { registerField } from '../../decorators/enum-field.js';
import { createField, type Field } from '../../decorators/field.js';
import { fieldDecorator, type FieldDecorator } from '../../decorators/field-decorator.js';
import type { CheckedDecorator, EachIn } from '../../decorators/field-type.js';
import { adoptField, isKeyed } from '../../decorators/field-value.js';
import { declarePreRead } from '../../decorators/pre-read.js';
import { invalid } from '../../src/errors/definition.js';
import { isThunk } from '../../src/wire/mapping-of.js';
import type { Exactly, WireOptions } from '../../src/wire/options.js';
import type { EnumSource, MemberOf, NameOf } from '../../src/wire/types.js';
import { IsEnumField } from '../class-validator/index.js';
import { hideParameterType } from '../nestjs/parameter-type.js';
import { typeRefOf } from './register-enum.js';

/** The wire options, and how the field or argument appears in the schema. */
export interface GraphQLEnumOptions<V = unknown, N extends string = string> extends WireOptions<V, N> {
  /** It is a list, held in an array (`true`), a `Set` (`'set'`) or an `EnumSet` (`'enumSet'`). */
  readonly each?: boolean | 'set' | 'enumSet';
  /** It may be absent or `null`. */
  readonly optional?: boolean;
  /** What the schema says of the field or argument itself. */
  readonly description?: string;
}

/**
 * `@EnumField`, `@IsEnumField` and NestJS's `@Field` in one, for object types, input types and argument types.
 *
 * @example
 * ```ts
 * class OrderFilter {
 *   @GraphQLEnumField(OrderStatus, { optional: true }) status?: OrderStatus;
 * }
 * ```
 */
export function GraphQLEnumField<const S extends EnumSource, const O extends object = Record<never, never>>(
  source: S | (() => S),
  options?: Exactly<O, GraphQLEnumOptions<MemberOf<S>, NameOf<S>>>,
): CheckedDecorator<MemberOf<S>, EachIn<O>>;
export function GraphQLEnumField(source: unknown, options: GraphQLEnumOptions = {}): FieldDecorator {
  return fieldDecorator('@GraphQLEnumField', (key, place) => {
    const { field, type, schemaOptions } = declare(key, place, source, options);
    return (prototype) => {
      registerField(prototype, field);
      declarePreRead(prototype, key);
      IsEnumField()(prototype, key);
      if (options.optional) IsOptional()(prototype, key);
      GraphQLField(type, schemaOptions)(prototype, key);
    };
  });
}

/**
 * An argument that arrives as a member. Use it in place of `@Args`, with which `ValidationPipe` constructs the enum.
 *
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
  options?: Exactly<O, GraphQLEnumOptions<MemberOf<S>, NameOf<S>>>,
): ParameterDecorator;
export function GraphQLEnumArg(name: string, source: unknown, options: GraphQLEnumOptions = {}): ParameterDecorator {
  const { field, type, schemaOptions } = declare(name, `@GraphQLEnumArg ${name}`, source, options);
  return (prototype, method, index) => {
    hideParameterType(prototype, method!, index);
    const pipe = { transform: (members: unknown) => adoptField(field, members) };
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
  const field = createField(key, place, source, fieldOptions);
  if (isKeyed(field)) invalid(place, 'GraphQL has no dictionaries. Use a list of objects.');

  function type(): object {
    const ref = typeRefOf(field.mapping(), place);
    return field.each ? [ref] : ref;
  }
  if (!isThunk(source)) type();
  const schemaOptions = {
    ...(description !== undefined && { description }),
    // NestJS reads this as it starts on the schema. When it calls `type`, it is too late to register a thunk's enum.
    get nullable(): boolean {
      type();
      return optional;
    },
  };
  return { field, type, schemaOptions };
}
