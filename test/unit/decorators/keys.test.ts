import 'reflect-metadata';
import { Exclude, instanceToInstance, instanceToPlain, plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import { EnumMap, jsonCodec } from 'enumerion';
import { EnumField, enumReplacer, shapeOf } from 'enumerion/decorators';
import { EnumProperty } from 'enumerion/nestjs';
import { OrderStatus, PAID, Priority } from '../../support/enums.js';
import { schemasOf } from '../../support/openapi.js';

describe("each: 'keys'", () => {
  class Stock {
    @EnumProperty(OrderStatus, { each: 'keys', case: 'lower', only: ['PAID', 'SHIPPED'] }) counts!: EnumMap<
      OrderStatus,
      any
    >;
  }
  const read = (counts: unknown) => plainToInstance(Stock, { counts });

  test('holds an EnumMap, in every direction', () => {
    const plain = { counts: { paid: { constructor: 1, n: [2] }, shipped: 0 } };
    const stock = read({ shipped: 0, PAID: plain.counts.paid });
    expect(stock.counts).toBeInstanceOf(EnumMap);
    expect(validateSync(stock)).toEqual([]);
    expect(JSON.stringify(stock, enumReplacer)).toBe(JSON.stringify(plain));
    const codec = jsonCodec<any, any>(shapeOf(Stock));
    expect(codec.encode(codec.decode(plain))).toEqual(plain);

    const simple = read({ paid: 3 });
    for (const copy of [instanceToInstance(simple), plainToInstance(Stock, simple), read(simple.counts)]) {
      expect(copy.counts).not.toBe(simple.counts);
      expect(copy.counts).toBeInstanceOf(EnumMap);
      expect(instanceToPlain(copy)).toEqual({ counts: { paid: 3 } });
    }
  });

  test('applies @Exclude inside the values of the map', () => {
    class User {
      name = 'a';
      @Exclude() password = 'b';
    }
    const stock = Object.assign(new Stock(), { counts: new EnumMap(OrderStatus, [[PAID, [new User()]]]) });
    expect(instanceToPlain(stock)).toEqual({ counts: { paid: [{ name: 'a' }] } });
  });

  test.each([
    [{ pending: 1 }, 'counts.pending: "pending" is not allowed here'],
    [{ paid: 1, PAID: 2 }, 'a second key'],
    [['paid'], 'cannot be read as a map'],
    ['paid', 'cannot be read as a map'],
  ])('refuses %j', (counts, message) => {
    expect(validateSync(read(counts))[0]!.constraints!.isEnumField).toContain(message);
  });

  test('has an OpenAPI schema, and rejects a plain object, a reserved key and an open enum', async () => {
    const counts = { type: 'object', properties: { paid: {}, shipped: {} }, additionalProperties: false };
    expect((await schemasOf(Stock)).Stock.properties).toEqual({ counts });
    expect(() => instanceToPlain(Object.assign(new Stock(), { counts: { PAID: 1 } }))).toThrow('is not an EnumMap');
    expect(() => EnumField(['constructor'], { each: 'keys' })(Stock.prototype, 'other')).toThrow('drops the keys');
    expect(() => EnumField(Priority, { each: 'keys', open: true })(Stock.prototype, 'other')).toThrow(
      'known members only',
    );
  });
});
