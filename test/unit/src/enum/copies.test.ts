import { instanceToPlain } from 'class-transformer';
import { Enum, enumOf, EnumMap, EnumSet, jsonCodec } from 'enumerion';
import { Day, OrderStatus, PAID, PENDING } from '../../../support/enums.js';

const assigned = <T extends object>(value: T): T => Object.assign(Object.create(Object.getPrototypeOf(value)), value);

test('a copy that keeps the prototype is serialized like the member, but is() rejects it', () => {
  class Sign extends Enum {
    static readonly PLUS: Sign = new (class extends Sign {})();
    static {
      this.seal({ wire: { case: 'lower' } });
    }
  }
  const copy = assigned(PAID);
  expect(JSON.stringify([copy, assigned(Sign.PLUS)])).toBe('["PAID","plus"]');
  expect(enumOf(OrderStatus, { as: 'value' }).format(copy)).toBe(20);
  expect(OrderStatus.is(copy)).toBe(false);
  expect(enumOf(OrderStatus).is(copy)).toBe(false);
  expect(jsonCodec<{ s: OrderStatus }>({ s: OrderStatus }).stringify({ s: copy })).toBe('{"s":"PAID"}');
  expect(() => enumOf(Day).format(copy as any)).toThrow('is not a Day');
});

test('a copy of a set shows no name that the set lacks', () => {
  const set = EnumSet.of(PAID);
  for (const copy of [instanceToPlain(set), instanceToPlain({ set }), structuredClone(set), { ...set }]) {
    expect(JSON.stringify(copy)).not.toMatch(/PENDING|SHIPPED|CANCELLED/);
  }
  expect([...assigned(set).with(PENDING)]).toEqual([PENDING, PAID]);
  expect([...assigned(set)]).toEqual([PAID]);
  expect(assigned(set).equals(set)).toBe(true);
});

test('calling the constructor of a collection without arguments, as cloning libraries do, gives advice', () => {
  for (const type of [EnumSet, EnumMap] as any[]) expect(() => new type()).toThrow('Copy its toJSON() instead');
});

test('every lookup is bound to its class, including an overridden lookup', () => {
  const { values, names, fromName, tryFromName, fromOrdinal, fromValue, findBy, parse, tryParse, is } =
    OrderStatus as any;
  expect(values()[1]).toBe(PAID);
  expect(fromName('PAID')).toBe(PAID);
  expect(tryFromName('PAID')).toBe(PAID);
  expect(fromOrdinal(1)).toBe(PAID);
  expect(fromValue(20)).toBe(PAID);
  expect(findBy('code', 20)).toBe(PAID);
  expect(['paid'].map(parse)[0]).toBe(PAID);
  expect(['paid'].map(tryParse)[0]).toBe(PAID);
  expect(names()[1]).toBe('PAID');
  expect(is(PAID)).toBe(true);

  class Lax extends Enum {
    static readonly A = new Lax();
    static override parse(input: unknown): any {
      return super.parse(input ?? 'A');
    }
    static {
      this.seal();
    }
  }
  expect([null].map(Lax.parse)[0]).toBe(Lax.A);
});

test('a member can override a driver hook with a field or a method', () => {
  class Own extends Enum {
    static readonly A = new Own();
    static {
      this.seal();
    }
    toBSON = 'mine';
    toPostgres() {
      return 7;
    }
  }
  expect(Own.A.toBSON).toBe('mine');
  expect(Own.A.toPostgres()).toBe(7);
});
