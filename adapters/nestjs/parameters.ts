import { BadRequestException, Param, Query } from '@nestjs/common';
import { ApiParam, ApiQuery } from '@nestjs/swagger';
import { createField, type Field } from '../../decorators/field.js';
import { isRefusal, readField } from '../../decorators/field-value.js';
import { invalid } from '../../src/errors/definition.js';
import { raise } from '../../src/errors/enum-error.js';
import type { Mapping } from '../../src/wire/mapping.js';
import type { WireOptions } from '../../src/wire/options.js';
import type { EnumSource, MemberOf, NameOf } from '../../src/wire/types.js';
import type { EnumPropertyOptions } from './enum-property.js';
import { documented } from './openapi.js';

/**
 * A path parameter, read as a member and documented. Anything else is a 400.
 *
 * @example
 * ```ts
 * class Orders {
 *   @Get('count/:status') count(@EnumParam('status', OrderStatus) status: OrderStatus) {}
 * }
 * ```
 */
export function EnumParam<const S extends EnumSource>(
  name: string,
  source: S | (() => S),
  options?: NoInfer<WireOptions<MemberOf<S>, NameOf<S>>>,
): ParameterDecorator {
  return parameter(Param, ApiParam, createField(name, `@EnumParam ${name}`, source, options), false);
}

/**
 * A query parameter, read as a member and documented. With `each`, repeat the key: `?status=PAID&status=SHIPPED`.
 *
 * @example
 * ```ts
 * class Orders {
 *   @Get() list(@EnumQuery('status', OrderStatus, { each: true, optional: true }) statuses?: OrderStatus[]) {}
 * }
 * ```
 */
export function EnumQuery<const S extends EnumSource>(
  name: string,
  source: S | (() => S),
  options: NoInfer<EnumPropertyOptions<MemberOf<S>, NameOf<S>>> = {},
): ParameterDecorator {
  const { optional = false, ...fieldOptions } = options;
  const place = `@EnumQuery ${name}`;
  if (options.each === 'record') invalid(place, 'a query string cannot hold a record. Use each: true for a list.');
  return parameter(Query, ApiQuery, createField(name, place, source, fieldOptions), optional);
}

function parameter(
  bind: typeof Query,
  api: typeof ApiParam | typeof ApiQuery,
  field: Field,
  optional: boolean,
): ParameterDecorator {
  return (prototype, method, index) => {
    // Given the enum's class as the type, a global ValidationPipe would construct it before any pipe of ours runs.
    const types = Reflect.getOwnMetadata('design:paramtypes', prototype, method!) as unknown[] | undefined;
    if (types) types[index] = Object;
    bind(field.key, { transform: (input: unknown) => read(field, input, optional) })(prototype, method, index);

    const entry = documented(field);
    const schema =
      'inline' in entry
        ? { schema: entry.inline }
        : {
            enumName: entry.enumName,
            enumSchema: { type: entry.schema.type },
            schema: entry.isArray ? { type: 'array', items: entry.schema } : entry.schema,
          };
    api({ name: field.key, required: !optional, ...schema })(
      prototype,
      method!,
      Object.getOwnPropertyDescriptor(prototype, method!)!,
    );
  };
}

function read(field: Field, input: unknown, optional: boolean): unknown {
  if (input === undefined && optional) return undefined;
  const mapping = field.mapping();
  try {
    return readField(field, fromUrl(mapping, input)) ?? raise(mapping.refusal(input, { path: field.key }));
  } catch (error) {
    throw isRefusal(error)
      ? new BadRequestException(error.message, { cause: error, description: 'Bad Request' })
      : error;
  }
}

/** A URL cannot tell a number from text, or a lone value from a list of one, and `strict` must not hold that against it. */
function fromUrl({ options: { strict, as, flags }, forms }: Mapping, input: unknown): unknown {
  if (!strict || input === undefined) return input;
  if (as !== 'value') return flags ? [input].flat() : input;
  const restore = (text: unknown): unknown =>
    typeof text === 'string' && String(+text) === text && !forms.includes(text) ? +text : text;
  return Array.isArray(input) ? input.map(restore) : restore(input);
}
