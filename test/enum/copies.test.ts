import { instanceToPlain } from 'class-transformer';
import { Enum, enumOf, EnumMap, EnumSet, jsonCodec } from 'enumerion';
import { Day, OrderStatus, PAID, PENDING } from '../support/enums.js';

const assigned = <T extends object>(value: T): T => Object.assign(Object.create(Object.getPrototypeOf(value)), value);

test('a copy on the prototype writes the wire form, and is no member', () => {
  class Sign extends Enum {
    static readonly PLUS: Sign = new (class extends Sign {})();
    static {
      this.seal({ wire: { case: 'lower' } });
    }
  }
  const copy = assigned(PAID);
  expect(JSON.stringify([copy, assigned(Sign.PLUS)])).toBe('["PAID","plus"]');
  expect([
    enumOf(OrderStatus, { as: 'value' }).format(copy),
    OrderStatus.is(copy),
    enumOf(OrderStatus).is(copy),
  ]).toEqual([20, false, false]);
  expect(jsonCodec<{ s: OrderStatus }>({ s: OrderStatus }).stringify({ s: copy })).toBe('{"s":"PAID"}');
  expect(() => enumOf(Day).format(copy as any)).toThrow('is not a Day');
});

test('a copy of a set shows no name that the set lacks', () => {
  const set = EnumSet.of(PAID);
  for (const copy of [instanceToPlain(set), instanceToPlain({ set }), structuredClone(set), { ...set }]) {
    expect(JSON.stringify(copy)).not.toMatch(/PENDING|SHIPPED|CANCELLED/);
  }
  expect([[...assigned(set).with(PENDING)], [...assigned(set)], assigned(set).equals(set)]).toEqual([
    [PENDING, PAID],
    [PAID],
    true,
  ]);
});

test('a cloner that calls the constructor of a collection is told what to do', () => {
  for (const type of [EnumSet, EnumMap] as any[]) expect(() => new type()).toThrow('Copy its toJSON() instead');
});

test('every lookup works detached, overridden ones too', () => {
  const { values, names, fromName, tryFromName, fromOrdinal, fromValue, findBy, parse, tryParse, is } =
    OrderStatus as any;
  const found = [values()[1], fromName('PAID'), tryFromName('PAID'), fromOrdinal(1), fromValue(20), findBy('code', 20)];
  expect(new Set([...found, ...['paid'].map(parse), ...['paid'].map(tryParse)])).toEqual(new Set([PAID]));
  expect([names()[1], is(PAID)]).toEqual(['PAID', true]);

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

test("a member's own hook wins, as a field or a method", () => {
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
  expect([Own.A.toBSON, Own.A.toPostgres()]).toEqual(['mine', 7]);
});
