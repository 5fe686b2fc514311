import { enumOf, jsonCodec, recordOf } from 'enumerion';
import { Access, OrderStatus, Priority, Role, Swapped } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

describe('recordOf with keys', () => {
  test.each<[any, any, object, object]>([
    [Priority, {}, { 0: 5, 2: null }, { LOW: 5, VERY_HIGH: null }],
    [enumOf(OrderStatus, { as: 'value', strict: true }), Role, { PAID: [1] }, { 20: ['ADMIN'] }],
    [Swapped, {}, { B: 'a' }, { A: 'a' }],
    [{ Big: 5n }, {}, { 5: 1 }, { Big: 1 }],
    [['__proto__'], {}, JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":1}')],
  ])('converts the keys in both directions (%#)', (keys, values, held, plain) => {
    const codec = jsonCodec<any, any>({ byKey: recordOf(values, { keys }) });
    const [memory, wire] = [held, plain].map((record) => Object.freeze({ byKey: [Object.freeze(record), null] }));
    expect(codec.stringify(memory)).toBe(JSON.stringify(wire));
    expect(JSON.stringify(codec.decode(wire))).toBe(JSON.stringify(memory));
  });

  test('names the path of a bad key, and rejects two keys for the same member', () => {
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
