import 'reflect-metadata';
import { Exclude, instanceToInstance, instanceToPlain, plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import { EnumMap, enumOf, jsonCodec, recordOf } from 'enumerion';
import { EnumField, enumReplacer, shapeOf } from 'enumerion/decorators';
import { EnumProperty } from 'enumerion/nestjs';
import { Access, OrderStatus, PAID, Priority, Role, Swapped } from '../support/enums.js';
import { schemasOf } from '../support/openapi.js';
import { thrown } from '../support/thrown.js';

describe('recordOf with keys', () => {
  test.each<[any, any, object, object]>([
    [Priority, {}, { 0: 5, 2: null }, { LOW: 5, VERY_HIGH: null }],
    [enumOf(OrderStatus, { as: 'value', strict: true }), Role, { PAID: [1] }, { 20: ['ADMIN'] }],
    [Swapped, {}, { B: 'a' }, { A: 'a' }],
    [{ Big: 5n }, {}, { 5: 1 }, { Big: 1 }],
    [['__proto__'], {}, JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":1}')],
  ])('converts them both ways (%#)', (keys, values, held, plain) => {
    const codec = jsonCodec<any, any>({ byKey: recordOf(values, { keys }) });
    const [memory, wire] = [held, plain].map((record) => Object.freeze({ byKey: [Object.freeze(record), null] }));
    expect(codec.stringify(memory)).toBe(JSON.stringify(wire));
    expect(JSON.stringify(codec.decode(wire))).toBe(JSON.stringify(memory));
  });

  test('names the path of a bad key, and loses no value to a second spelling', () => {
    const codec = jsonCodec<any, any>({ counts: recordOf({}, { keys: Priority }) });
    expect(thrown(() => codec.decode({ counts: [{ TOP: 1 }] }))).toMatchObject({
      code: 'UNKNOWN_MEMBER',
      path: 'counts[0].TOP',
    });
    expect(() => codec.decode({ counts: { LOW: 1, low: 2 } })).toThrow('counts: "low" is a second key for LOW');
    expect(thrown(() => codec.encode({ counts: { 7: 1 } }))).toMatchObject({ code: 'CORRUPT_VALUE', path: 'counts' });
  });

  test.each<[any, string]>([
    [{ keys: enumOf(Access, { flags: true }) }, 'not masks'],
    [{ keys: enumOf(Priority, { open: true }) }, 'known members only'],
    [{ keys: { A: 1, B: '1' } }, 'cannot be told apart'],
    [{ keys: { A: Symbol('a') } }, 'cannot be told apart'],
    [{ keys: undefined }, 'the enum is undefined'],
    [{ key: Priority }, 'no option "key"'],
  ])('refuses what cannot be a key (%#)', (options, message) => {
    expect(() => recordOf({}, options)).toThrow(message);
  });
});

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
      expect([copy.counts instanceof EnumMap, instanceToPlain(copy)]).toEqual([true, { counts: { paid: 3 } }]);
    }
  });

  test('excludes what the values exclude', () => {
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

  test('is documented, and refuses what is no map or no single member', async () => {
    const counts = { type: 'object', properties: { paid: {}, shipped: {} }, additionalProperties: false };
    expect((await schemasOf(Stock)).Stock.properties).toEqual({ counts });
    expect(() => instanceToPlain(Object.assign(new Stock(), { counts: { PAID: 1 } }))).toThrow('is not an EnumMap');
    expect(() => EnumField(['constructor'], { each: 'keys' })(Stock.prototype, 'other')).toThrow('drops the keys');
    expect(() => EnumField(Priority, { each: 'keys', open: true })(Stock.prototype, 'other')).toThrow(
      'known members only',
    );
  });
});
