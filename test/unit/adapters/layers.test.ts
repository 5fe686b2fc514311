// Tests each option in each layer. Each layer must give the same result, or reject the option at declaration.
import 'reflect-metadata';
import Ajv from 'ajv';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import { enumOf, EnumDefinitionError, jsonCodec, Unrecognized } from 'enumerion';
import { EnumField, enumReplacer, shapeOf } from 'enumerion/decorators';
import { toGraphQLEnum } from 'enumerion/graphql';
import { EnumProperty } from 'enumerion/nestjs';
import { columnOf } from 'enumerion/sql';
import { enumColumn } from 'enumerion/typeorm';
import { zodEnum } from 'enumerion/zod';
import { z } from 'zod';
import { Access, CANCELLED, OrderStatus, PAID, PENDING, Priority, SHIPPED } from '../../support/enums.js';
import { schemasOf } from '../../support/openapi.js';
import { thrown } from '../../support/thrown.js';

const Permission = { Kick: 2n, Ban: 1n << 60n };
const Wide = { Low: 1, High: 2 ** 40 };

interface Case {
  source: any;
  options: any;
  /** Pairs of a serialized value and the value that it is read as. */
  pairs: [unknown, unknown][];
  /** Input that no layer takes. */
  unread: unknown[];
  /** Values that no layer writes. */
  unwritten: unknown[];
  /** The layers that do not support the option. */
  refusedBy?: string[];
  /** The layers that give the option a meaning of their own, which their own tests cover. */
  differsIn?: string[];
  /** Set if the JSON Schema cannot express which values are rejected. */
  hasWideSchema?: true;
}
const COLUMNS = ['columnOf', 'TypeORM'];
const CLOSED = ['GraphQL', ...COLUMNS];

// prettier-ignore
const cases: Record<string, Case> = {
  only: { source: OrderStatus, options: { only: ['PAID', 'SHIPPED'] },
    pairs: [['PAID', PAID], ['SHIPPED', SHIPPED]], unread: ['PENDING', 'canceled', 10], unwritten: [PENDING] },
  except: { source: Priority, options: { except: ['LOW'], case: 'lower' },
    pairs: [['normal', Priority.NORMAL]], unread: ['low', 'LOW', 0], unwritten: [Priority.LOW] },
  'except with a fallback': { source: OrderStatus, options: { except: ['CANCELLED'], fallback: 'PENDING', strict: true },
    pairs: [['PAID', PAID]], unread: ['CANCELLED', 'CANCELED', ' cancelled', 90, '90'], unwritten: [CANCELLED] },
  rename: { source: OrderStatus, options: { rename: (name) => `STATUS_${name}`, case: 'camel', strict: true },
    pairs: [['statusPaid', PAID]], unread: ['PAID', 'STATUS_PAID'], unwritten: ['statusPending!'] },
  notes: { source: OrderStatus, options: { descriptions: ({ label }) => label, deprecated: { PAID: 'Gone.' } },
    pairs: [['PAID', PAID]], unread: ['PAYED'], unwritten: [1] },
  open: { source: OrderStatus, options: { open: true }, refusedBy: ['GraphQL'], differsIn: COLUMNS,
    pairs: [['PAID', PAID], ['REFUNDED', new Unrecognized('REFUNDED')], [7.5, new Unrecognized(7.5)]],
    unread: ['x'.repeat(1025), true, {}], unwritten: ['REFUNDED', { input: 'REFUNDED' }] },
  'open with only': { source: OrderStatus, options: { open: true, only: ['PAID'] }, refusedBy: ['GraphQL'], differsIn: COLUMNS, hasWideSchema: true,
    pairs: [['NEW', new Unrecognized('NEW')]], unread: ['SHIPPED', 'shipped', 30], unwritten: [SHIPPED, new Unrecognized('SHIPPED')] },
  bigint: { source: Permission, options: {},
    pairs: [['Ban', 1n << 60n]], unread: [2 ** 60, '3'], unwritten: [2, 3n] },
  'bigint as value': { source: Permission, options: { as: 'value' }, refusedBy: ['GraphQL'],
    pairs: [['2', 2n], ['1152921504606846976', 1n << 60n]], unread: [2 ** 60, '02'], unwritten: [2, 3n] },
  'bigint flags': { source: Permission, options: { flags: true }, refusedBy: CLOSED,
    pairs: [[['Kick', 'Ban'], (1n << 60n) | 2n], [[], 0n]], unread: [['Mute'], 2 ** 60], unwritten: [1n, 2] },
  'open bigint flags': { source: Permission, options: { flags: true, as: 'value', open: true }, refusedBy: CLOSED,
    pairs: [[`${(1n << 70n) | 2n}`, (1n << 70n) | 2n]], unread: ['Mute', '-2', 2 ** 60], unwritten: [-2n, 2] },
  'wide flags': { source: Wide, options: { flags: true }, refusedBy: CLOSED,
    pairs: [[['Low', 'High'], 2 ** 40 + 1]], unread: [2 ** 41, 2 ** 53], unwritten: [2 ** 32 + 1] },
  'flags with except': { source: Access, options: { flags: true, except: ['Write'], fallback: 'None' }, refusedBy: CLOSED,
    pairs: [[['Read'], 1]], unread: [['Write'], ['ReadWrite'], 3, 6, '6', 'Read, Write'], unwritten: [3] },
};

function dto(decorator: PropertyDecorator): any {
  class Dto {}
  decorator(Dto.prototype, 'field');
  return Dto;
}
const holding = (Dto: any, field: unknown) => Object.assign(new Dto(), { field });
const inField = (codec: any) => ({
  read: (field) => codec.parse(JSON.stringify({ field })).field,
  write: (field) => JSON.parse(codec.stringify({ field })).field,
});

const layers: Record<string, (source: any, options: any) => { read: (input: any) => any; write: (value: any) => any }> =
  {
    enumOf: (source, options) => ({ read: enumOf(source, options).parse, write: enumOf(source, options).format }),
    'a codec over a codec': (source, options) => layers.enumOf!(enumOf(source, options), { name: 'Outer' }),
    jsonCodec: (source, options) => inField(jsonCodec({ field: enumOf(source, options) })),
    shapeOf: (source, options) => inField(jsonCodec(shapeOf(dto(EnumField(source, options))))),
    'class-transformer'(source, options) {
      const Dto = dto(EnumField(source, options));
      return {
        read: (field) => plainToInstance<any, object>(Dto, plainToInstance(Dto, { field })).field,
        write: (field) => instanceToPlain(holding(Dto, field)).field,
      };
    },
    'class-validator and enumReplacer'(source, options) {
      const Dto = dto(EnumProperty(source, options));
      return {
        read(field) {
          const instance: any = plainToInstance(Dto, { field });
          if (validateSync(instance).length) throw new Error('Not valid.');
          return instance.field;
        },
        write: (field) => JSON.parse(JSON.stringify(holding(Dto, field), enumReplacer)).field,
      };
    },
    Zod: (source, options) => ({ read: zodEnum(source, options).parse, write: zodEnum(source, options).encode }),
    GraphQL(source, options) {
      const type = toGraphQLEnum(source, { ...options, name: 'Type' });
      return { read: (input) => type.parseValue(input), write: (value) => type.serialize(value) };
    },
    columnOf(source, options) {
      const { fromStored, toStored } = columnOf(source, options);
      return { read: fromStored, write: toStored };
    },
    TypeORM(source, options) {
      const transformer: any = enumColumn(source, options).transformer;
      return { read: (raw) => transformer.from(raw), write: (value) => transformer.to(value) };
    },
  };

const schemas: Record<string, (source: any, options: any) => object | Promise<object>> = {
  jsonSchema: (source, options) => enumOf(source, options).jsonSchema(),
  'Standard JSON Schema': (source, options) =>
    enumOf(source, options)['~standard'].jsonSchema.input({ target: 'draft-07' }),
  'Zod, input': (source, options) => z.toJSONSchema(zodEnum(source, options), { io: 'input', target: 'draft-7' }),
  'Zod, output': (source, options) => z.toJSONSchema(zodEnum(source, options), { io: 'output', target: 'draft-7' }),
  async OpenAPI(source, options) {
    const schemas = await schemasOf(dto(EnumProperty(source, options)));
    return { ...schemas.Dto.properties.field, components: { schemas } };
  },
};

describe.each(Object.entries(cases))('%s', (_, { source, options, pairs, unread, unwritten, ...rest }) => {
  test.each(Object.entries(layers).filter(([name]) => !rest.differsIn?.includes(name)))('through %s', (name, build) => {
    if (rest.refusedBy?.includes(name)) {
      expect(() => build(source, options)).toThrow(EnumDefinitionError);
      return;
    }
    const { read, write } = build(source, options);
    for (const [serialized, value] of pairs) {
      expect(read(serialized)).toStrictEqual(value);
      expect(write(value)).toStrictEqual(serialized);
    }
    for (const input of unread) expect(thrown(() => read(input))).not.toBeInstanceOf(TypeError);
    for (const value of unwritten) expect(thrown(() => write(value))).not.toBeInstanceOf(TypeError);
  });

  test.each(Object.entries(schemas))('in %s', async (_, describe) => {
    const accepts = new Ajv({ strict: false }).compile(await describe(source, options));
    expect(pairs.filter(([serialized]) => !accepts(serialized))).toEqual([]);
    if (!rest.hasWideSchema) expect(unread.filter((input) => accepts(input))).toEqual([]);
  });
});

test('descriptions and deprecations reach OpenAPI and GraphQL, for the members that are kept', async () => {
  const options = {
    only: ['PAID', 'SHIPPED', 'CANCELLED'],
    case: 'lower',
    descriptions: { PENDING: 'Secret.', PAID: 'In full.', SHIPPED: 'Gone.' },
    deprecated: { SHIPPED: 'Use parcels.' },
  } as const;
  const expected = {
    type: 'string',
    enum: ['paid', 'shipped', 'cancelled'],
    'x-enum-varnames': ['PAID', 'SHIPPED', 'CANCELLED'],
    'x-enum-descriptions': ['In full.', 'Gone. Deprecated: Use parcels.', ''],
  };
  expect((await schemasOf(dto(EnumProperty(OrderStatus, options)))).OrderStatusLowerSubset).toEqual(expected);
  expect(enumOf(OrderStatus, options)['~standard'].jsonSchema.output({ target: 'openapi-3.0' })).toEqual(expected);
  expect(toGraphQLEnum(OrderStatus, options).getValues()).toMatchObject([
    { name: 'paid', description: 'In full.', deprecationReason: undefined },
    { name: 'shipped', description: 'Gone.', deprecationReason: 'Use parcels.' },
    { name: 'cancelled', description: undefined },
  ]);
});

test('a subset never uses the schema name of the whole enum, and keeps its own `name` option', async () => {
  const named = enumOf(Priority, { only: ['NORMAL'], name: 'Usual' });
  expect(Object.keys(await schemasOf(dto(EnumProperty(named))))).toEqual(['Usual', 'Dto']);
  const whole = enumOf(['x', 'y'], { name: 'Axis' });
  expect(Object.keys(await schemasOf(dto(EnumProperty(whole, { only: ['x'] }))))).toEqual(['AxisSubset', 'Dto']);
});
