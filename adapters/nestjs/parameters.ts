import { BadRequestException, Param, Query } from '@nestjs/common';
import { definitionError, Field, type CheckedOptions, type OptionsOf } from '../../src/adapter-kit.js';
import type { EnumSource, MemberOf, NameOf, WireOptions } from '../../src/index.js';
import { isValueError } from '../../decorators/rejected-input.js';
import { fromUrl } from '../../decorators/origin.js';
import type { EnumPropertyOptions } from './enum-property.js';
import { hideParameterType } from './parameter-type.js';
import { documentParameter } from './swagger.js';

/**
 * Parses a path parameter as a member, and documents it for Swagger. Use it in place of `@Param`.
 *
 * @throws `BadRequestException` for a request whose value is not accepted.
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
  options?: CheckedOptions<O, OptionsOf<S>>,
): ParameterDecorator;
export function EnumParam(name: string, source: unknown, options?: WireOptions): ParameterDecorator {
  return parameter(Param, 'ApiParam', new Field(name, `@EnumParam ${name}`, source, options), false);
}

/**
 * Parses a query parameter as a member, and documents it for Swagger. Use it in place of `@Query`.
 * With `each`, the client may repeat the key or use commas: `?status=PAID,SHIPPED`.
 *
 * @throws `BadRequestException` for a request whose value is not accepted.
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
  options?: CheckedOptions<O, EnumPropertyOptions<MemberOf<S>, NameOf<S>>>,
): ParameterDecorator;
export function EnumQuery(name: string, source: unknown, options: EnumPropertyOptions = {}): ParameterDecorator {
  const { optional = false, nullable, ...fieldOptions } = options;
  const place = `@EnumQuery ${name}`;
  const field = new Field(name, place, source, fieldOptions, ['optional']);
  if (nullable) throw definitionError(place, 'a query string cannot hold null. Use optional: true.');
  if (field.isKeyed) {
    throw definitionError(place, 'a query string cannot hold a record or a map. Use each: true for a list.');
  }
  return parameter(Query, 'ApiQuery', field, optional);
}

function parameter(
  bind: typeof Query,
  api: 'ApiParam' | 'ApiQuery',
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
    const value = field.read(sent);
    if (value === undefined || value === null) throw field.inputError(input);
    return value;
  } catch (error) {
    throw isValueError(error)
      ? new BadRequestException(error.message, { cause: error, description: 'Bad Request' })
      : error;
  }
}
