import { BadRequestException, Param, Query } from '@nestjs/common';
import { ApiParam, ApiQuery } from '@nestjs/swagger';
import { createField, type Field } from '../../decorators/field.js';
import { isKeyed, readField } from '../../decorators/field-value.js';
import { isRefusal } from '../../decorators/refusals.js';
import { fromUrl } from '../../decorators/url-text.js';
import { invalid } from '../../src/errors/definition.js';
import { raise } from '../../src/errors/enum-error.js';
import type { Exactly, WireOptions } from '../../src/wire/options.js';
import type { EnumSource, MemberOf, NameOf, OptionsOf } from '../../src/wire/types.js';
import type { EnumPropertyOptions } from './enum-property.js';
import { hideParameterType } from './parameter-type.js';
import { documentParameter } from './swagger.js';

/**
 * A path parameter, read as a member and documented. Anything else is a 400.
 *
 * @example
 * ```ts
 * class Orders {
 *   @Get('count/:status')
 *   count(@EnumParam('status', OrderStatus) status: OrderStatus) {}
 * }
 * ```
 */
export function EnumParam<const S extends EnumSource, const O extends object = OptionsOf<S>>(
  name: string,
  source: S | (() => S),
  options?: Exactly<O, OptionsOf<S>>,
): ParameterDecorator;
export function EnumParam(name: string, source: unknown, options?: WireOptions): ParameterDecorator {
  return parameter(Param, ApiParam, createField(name, `@EnumParam ${name}`, source, options), false);
}

/**
 * A query parameter, read as a member and documented. With `each`, repeat the key or use commas: `?status=PAID,SHIPPED`.
 *
 * @example
 * ```ts
 * class Orders {
 *   @Get()
 *   list(@EnumQuery('status', OrderStatus, { each: true }) all: OrderStatus[]) {}
 * }
 * ```
 */
export function EnumQuery<
  const S extends EnumSource,
  const O extends object = EnumPropertyOptions<MemberOf<S>, NameOf<S>>,
>(
  name: string,
  source: S | (() => S),
  options?: Exactly<O, EnumPropertyOptions<MemberOf<S>, NameOf<S>>>,
): ParameterDecorator;
export function EnumQuery(name: string, source: unknown, options: EnumPropertyOptions = {}): ParameterDecorator {
  const { optional = false, ...fieldOptions } = options;
  const place = `@EnumQuery ${name}`;
  const field = createField(name, place, source, fieldOptions);
  if (isKeyed(field)) invalid(place, 'a query string cannot hold a record or a map. Use each: true for a list.');
  return parameter(Query, ApiQuery, field, optional);
}

function parameter(
  bind: typeof Query,
  api: typeof ApiParam | typeof ApiQuery,
  field: Field,
  optional: boolean,
): ParameterDecorator {
  return (prototype, method, index) => {
    hideParameterType(prototype, method!, index);
    bind(field.key, { transform: (input: unknown) => read(field, input, optional) })(prototype, method, index);

    documentParameter(api, [prototype, method!], field, optional);
  };
}

function read(field: Field, input: unknown, optional: boolean): unknown {
  const sent = fromUrl(field, input);
  if (sent === undefined && optional) return undefined;
  try {
    return readField(field, sent) ?? raise(field.mapping().refusal(input, { path: field.key }));
  } catch (error) {
    throw isRefusal(error)
      ? new BadRequestException(error.message, { cause: error, description: 'Bad Request' })
      : error;
  }
}
