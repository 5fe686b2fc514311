// Unit tests of the serializer, the filter, query strings and schema names. The integration tests use them over HTTP.
import 'reflect-metadata';
import { Reflector } from '@nestjs/core';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host';
import { SerializeOptions } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import * as classTransformer from 'class-transformer';
import { Exclude, plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import { Enum, EnumMap, enumOf, EnumSet, Unrecognized } from 'enumerion';
import { EnumExceptionFilter, EnumProperty, EnumSerializerInterceptor } from 'enumerion/nestjs';
import { parse } from 'node:querystring';
import { lastValueFrom, of } from 'rxjs';
import { Access, OrderStatus, PAID, PENDING, Priority } from '../../../support/enums.js';
import { schemasOf } from '../../../support/openapi.js';
import { thrown } from '../../../support/thrown.js';

function dto(...decorators: PropertyDecorator[]): any {
  class Dto {}
  for (const decorate of decorators) decorate(Dto.prototype, 'f');
  return Dto;
}
function hostOf(type: string, handler = () => {}) {
  const host = new ExecutionContextHost([], Object, handler);
  host.setType(type);
  return host;
}

describe('the serializer', () => {
  async function serialize(response: unknown, options = {}, transport = 'http') {
    const handler = () => {};
    SerializeOptions(options)({}, 'handler', { value: handler });
    const interceptor = new EnumSerializerInterceptor(new Reflector());
    return lastValueFrom(await interceptor.intercept(hostOf(transport, handler), { handle: () => of(response) }));
  }

  test('leaves members intact, and converts the values of a map', async () => {
    class User {
      status = PAID;
      @Exclude() password = 'secret';
    }
    const response = {
      set: EnumSet.of(PAID),
      map: new EnumMap(Priority, [[0, new User()]]),
      other: new Unrecognized('X'),
    };
    const expected = '[{"set":["PAID"],"map":{"LOW":{"status":"PAID"}},"other":"X"},null]';
    expect(JSON.stringify(await serialize([response, null]))).toBe(expected);
    expect(JSON.stringify(await serialize([response, null], { type: class {} }))).toBe(expected);
  });

  test('writes a member that is the key of a plain Map by its serialized value', async () => {
    const Ward = Enum.define('Ward', ['DAY_CARE'], { wire: { case: 'kebab' } });
    const beds = new Map<unknown, unknown>([
      [Ward.DAY_CARE, Ward.DAY_CARE],
      ['total', 2],
    ]);
    const expected = '{"day-care":"day-care","total":2}';
    expect(JSON.stringify(await serialize(beds))).toBe(expected);
    expect(JSON.stringify(await serialize({ beds }))).toBe(`{"beds":${expected}}`);
    expect(beds.has(Ward.DAY_CARE)).toBe(true);
  });

  test('writes the members of a plain response by its type, without reading them as input', async () => {
    const type = dto(EnumProperty(Priority, { strict: true, fallback: 'LOW' }));
    expect(await serialize({ f: Priority.VERY_HIGH }, { type })).toEqual({ f: 'VERY_HIGH' });
    await expect(serialize({ f: {} }, { type })).rejects.toMatchObject({ code: 'CORRUPT_VALUE' });
  });

  test('takes class-transformer as its transformerPackage, and refuses any other', () => {
    const create = (transformerPackage: any) => new EnumSerializerInterceptor(new Reflector(), { transformerPackage });
    expect(JSON.stringify(create(classTransformer).serialize({ status: PAID }, {}))).toBe('{"status":"PAID"}');
    expect(() => create({ ...classTransformer, classToPlain: () => ({}) })).toThrow('another transformerPackage');
  });

  test('passes members to GraphQL without serializing them', async () => {
    const response = Object.assign(new (dto(EnumProperty(Priority)))(), { f: Priority.NORMAL });
    expect(await serialize(response, {}, 'graphql')).toEqual({ f: 1 });
    expect(await serialize(response)).toEqual({ f: 'NORMAL' });
  });
});

test('the filter reports errors in the formats that microservices and GraphQL expect', async () => {
  const error = thrown(() => PAID.transitionTo('PENDING'));
  const answer = (transport: string): any => new EnumExceptionFilter().catch(error, hostOf(transport));
  await expect(lastValueFrom(answer('rpc'))).rejects.toStrictEqual({
    status: 'error',
    code: error.code,
    message: error.message,
  });
  expect(thrown(() => answer('graphql')).extensions).toStrictEqual({ code: 'ILLEGAL_TRANSITION' });
});

describe('a query DTO', () => {
  const byValue = { as: 'value', strict: true };
  const read = (source: any, options: any, input: object) => {
    const instance: any = plainToInstance(dto(EnumProperty(source, { optional: true, ...options })), input);
    return validateSync(instance).length ? 'refused' : instance.f;
  };

  test.each<[any, object, string, unknown]>([
    [OrderStatus, {}, 'f=', undefined],
    [['', 'a'], {}, 'f=', ''],
    [OrderStatus, byValue, 'f=20', PAID],
    [OrderStatus, byValue, 'f=020', 'refused'],
    [OrderStatus, { strict: true }, 'f=20', 'refused'],
    [OrderStatus, { ...byValue, each: true }, 'f=20,10&f=20', [PAID, PENDING, PAID]],
    [['a,b', 'a', 'b'], { each: true }, 'f=a,b&f=b,a', ['a,b', 'b', 'a']],
    [{ A: '1', B: 2 }, byValue, 'f=1', '1'],
    [{ A: '1', B: 2 }, byValue, 'f=2', 2],
    [{ A: 1n, B: 2n }, { ...byValue, flags: true }, 'f=3', 3n],
    [Access, { flags: true, strict: true }, 'f=Read,Write', 3],
    [Access, { flags: true, ...byValue }, 'f=3', 3],
    [Access, { flags: true, each: true }, 'f=Read,Write&f=Read', [3, 1]],
  ])('reads a query string like the equivalent JSON (%#)', (source, options, query, expected) => {
    expect(read(source, options, parse(query))).toEqual(expected);
  });

  test('does not apply the query string conversions to a JSON body', () => {
    expect(read(OrderStatus, byValue, { f: '' })).toBe('refused');
    expect(read(OrderStatus, byValue, { f: '20' })).toBe('refused');
    expect(read(OrderStatus, byValue, { f: '20', hasOwnProperty: 1 })).toBe('refused');
  });
});

test.each<[unknown, unknown]>([
  [true, [PAID, 'PAYED']],
  ['record', { a: PAID, b: 'PAYED' }],
  ['record', [PAID]],
  [
    'keys',
    new Map<unknown, number>([
      [PAID, 1],
      ['PAYED', 2],
    ]),
  ],
])('under each: %j, one unknown value among members fails validation (%#)', (each, f) => {
  const instance = Object.assign(new (dto(EnumProperty(OrderStatus, { each } as any)))(), { f });
  expect(validateSync(instance)).toHaveLength(1);
});

describe('OpenAPI', () => {
  test('lists the serialized values of an Enum class that is given as a type', async () => {
    expect(await schemasOf(Enum.define('Tide', ['EBB']))).toEqual({ Tide: { type: 'string', enum: ['EBB'] } });
  });

  test('gives each different list of values its own schema name', async () => {
    const Moon = Enum.define('Moon', { NEW: { day: 0 }, old: { day: 1 } }, { value: 'day' });
    const options = [
      {},
      { as: 'value' },
      { case: 'lower' },
      { rename: (name) => `M_${name}` },
      { only: ['NEW'] },
      { only: ['old'] },
      { only: ['NEW'], name: 'a b' },
    ];
    const names: string[] = [];
    for (const one of options) names.push(Object.keys(await schemasOf(dto(EnumProperty(Moon, one as object))))[0]!);
    expect(names).toEqual(['Moon', 'MoonValue', 'MoonLower', 'MoonRenamed', 'MoonSubset', 'MoonSubset2', 'a_b']);
  });

  test('shows a default and an example as serialized values, and keeps nullable', async () => {
    const described = ApiProperty({ default: Priority.NORMAL, example: 'LOW', nullable: true });
    const { Dto } = await schemasOf(dto(described, EnumProperty(Priority, { name: 'Urgency' })));
    expect(Dto).toMatchObject({
      required: ['f'],
      properties: { f: { default: 'NORMAL', example: 'LOW', nullable: true } },
    });
  });

  test('lists a list of masks inline', async () => {
    const masks = enumOf(Access, { flags: true, as: 'value' });
    const { Dto } = await schemasOf(dto(EnumProperty(masks, { each: true })));
    expect(Dto.properties.f).toEqual({ type: 'array', items: { type: 'integer' } });
  });
});
