import { inspect } from 'node:util';
import { Enum, EnumMap, enumOf, UnknownMemberError } from 'enumerion';
import fc from '../../../support/fast-check.js';
import cloneDeep from 'lodash/cloneDeep';
import { Day, OrderStatus, PAID, PENDING, Priority, Role } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

test('agrees with Map, in declaration order', () => {
  const Big = Enum.define(
    'Big',
    Array.from({ length: 40 }, (_, i) => `M${i}`),
  );
  const operation = fc.tuple(
    fc.constantFrom('set', 'set', 'set', 'delete', 'get', 'has', 'clear'),
    fc.constantFrom(...Big.values()),
    fc.option(fc.nat(), { nil: undefined }),
  );
  fc.assert(
    fc.property(fc.array(operation, { size: 'medium' }), (operations) => {
      const [map, model]: any[] = [new EnumMap(Big), new Map()];
      for (const [method, key, value] of operations) {
        const [got, wanted] = [map[method](key, value), model[method](key, value)];
        expect(got).toBe(wanted === model ? map : wanted);
      }
      const entries = [...model].sort(([a], [b]) => a.compareTo(b));
      const visited: unknown[] = [];
      map.forEach(function (this: unknown[], value, key, owner) {
        if (owner === map) this.push([key, value]);
      }, visited);
      expect(map.size).toBe(model.size);
      expect([...map]).toEqual(entries);
      expect([...map.entries()]).toEqual(entries);
      expect(visited).toEqual(entries);
      expect([...map.keys()]).toEqual(entries.map(([key]) => key));
      expect([...map.values()]).toEqual(entries.map(([, value]) => value));
    }),
    { numRuns: 50 },
  );
});

test.each<[any, unknown, string]>([
  [OrderStatus, PAID, '{"PAID":1}'],
  [enumOf(Priority, { case: 'kebab' }), 2, '{"very-high":1}'],
  [enumOf(OrderStatus, { as: 'value', strict: true }), PAID, '{"20":1}'],
  [['__proto__'], '__proto__', '{"__proto__":1}'],
])('JSON is keyed by serialized value, and read back (%#)', (source, key, text) => {
  const map = new EnumMap(source, [[key, 1]]);
  expect(JSON.stringify(map)).toBe(text);
  expect(EnumMap.fromJSON(source, JSON.parse(text))).toEqual(map);
});

test('fromJSON loses nothing silently', () => {
  expect(EnumMap.fromJSON(OrderStatus, { paid: 1 }).get(PAID)).toBe(1);
  expect(() => EnumMap.fromJSON(OrderStatus, { PAYED: 1 })).toThrow(UnknownMemberError);
  expect(thrown(() => EnumMap.fromJSON(OrderStatus, { PAID: 1, paid: 2 }))).toMatchObject({
    code: 'MALFORMED_INPUT',
    message: '"paid" is a second key for PAID. Send each member once.',
  });
  for (const input of [null, [], 'PAID']) {
    expect(thrown(() => EnumMap.fromJSON(OrderStatus, input as any)).code).toBe('MALFORMED_INPUT');
  }
  expect(() => new EnumMap(enumOf({ A: 1, B: '1' }, { as: 'value' })).toJSON()).toThrow('A and B are both "1" as text');
});

test("another enum's member cannot be a key", () => {
  const map: any = new EnumMap(OrderStatus);
  expect(() => map.set(Day.MON, 1)).toThrow(UnknownMemberError);
  expect(map.has(Day.MON)).toBe(false);
  expect(map.get(Day.MON)).toBeUndefined();
  expect(map.delete(Day.MON)).toBe(false);
  expect(map.size).toBe(0);
});

test('prints names, even when it holds itself', () => {
  const map = new EnumMap<Priority, unknown>(Priority, [
    [1, 'x'],
    [0, { a: PAID }],
  ]);
  expect(inspect(map)).toBe("EnumMap {LOW => { a: OrderStatus.PAID }, NORMAL => 'x'}");
  expect(`${map.set(0, 1)}`).toBe('EnumMap {LOW => 1, NORMAL => "x"}');
  expect(inspect(map.set(0, map), { depth: null })).toContain('[EnumMap]');
});

test('toEqual tells different maps apart, and lodash does not break one', () => {
  const map = new EnumMap(OrderStatus, [[PAID, 1]]);
  expect(map).not.toEqual(new EnumMap(OrderStatus, [[PAID, 2]]));
  expect(map).not.toEqual(new EnumMap(OrderStatus, [[PENDING, 1]]));
  expect(new EnumMap(Role, [[0, 1]])).not.toEqual(new EnumMap(Priority, [[0, 1]]));
  expect(cloneDeep({ map }).map).toEqual(map);
});

test('toJSON has no key for an absent member', () => {
  expect(new EnumMap(OrderStatus, [[PAID, 1]]).toJSON()).toStrictEqual({ PAID: 1 });
});

test('iteration over a large enum sees keys that are added and deleted during it', () => {
  const names = Array.from({ length: 100 }, (_, i) => `M${i}`);
  const map = new EnumMap(names, [
    ['M95', 0],
    ['M60', 0],
    ['M29', 0],
    ['M31', 0],
  ]);
  const seen: string[] = [];
  map.forEach((_, key) => {
    seen.push(key);
    if (key === 'M29') map.set('M30', 0).set('M0', 0).delete('M60');
  });
  expect(seen).toEqual(['M29', 'M30', 'M31', 'M95']);
  map.clear();
  expect([...map.set('M60', 1)]).toEqual([['M60', 1]]);
});

test('getOrInsert and getOrInsertComputed add an entry only where there is none', () => {
  const map = new EnumMap<OrderStatus, string | undefined>(OrderStatus);
  expect(map.getOrInsert(PAID, 'first')).toBe('first');
  expect(map.getOrInsert(PAID, 'second')).toBe('first');
  expect(map.getOrInsertComputed(PENDING, (key) => key.label)).toBe('Awaiting payment');
  expect(JSON.stringify(map)).toBe('{"PENDING":"Awaiting payment","PAID":"first"}');
  expect(map.set(PAID, undefined).getOrInsertComputed(PAID, () => 'computed')).toBeUndefined();
});

test('getOrInsert and getOrInsertComputed change nothing when they fail', () => {
  const map: any = new EnumMap(OrderStatus);
  const compute = jest.fn();
  expect(() => map.getOrInsert('PAID', 1)).toThrow(UnknownMemberError);
  expect(() => map.getOrInsertComputed(Day.MON, compute)).toThrow(UnknownMemberError);
  expect(compute).not.toHaveBeenCalled();
  expect(() => map.getOrInsertComputed(PAID, () => JSON.parse('{'))).toThrow('JSON');
  expect(map.size).toBe(0);
});

test('a method of Map that does not call set cannot hide an entry', () => {
  const map = new EnumMap(OrderStatus, [[PAID, 1]]);
  Map.prototype.delete.call(map, PAID);
  Map.prototype.set.call(map, PENDING, 2);
  expect([...map.keys()]).toEqual([PENDING]);
  expect(JSON.stringify(map)).toBe('{"PENDING":2}');

  Map.prototype.set.call(map, 'PAID', 3);
  expect(() => JSON.stringify(map)).toThrow(UnknownMemberError);
});
