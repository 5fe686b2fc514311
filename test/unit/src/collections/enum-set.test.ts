import { inspect } from 'node:util';
import { reactive } from '@vue/reactivity';
import { Enum, enumOf, EnumSet, UnknownMemberError } from 'enumerion';
import fc from '../../../support/fast-check.js';
import cloneDeep from 'lodash/cloneDeep';
import { Access, CANCELLED, Day, OrderStatus, PAID, PENDING, Priority, Role, SHIPPED } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

test.each([1, 29, 30, 31, 32, 33, 60, 61, 250])('agrees with Set for %i members', (size) => {
  const Big = Enum.define(
    'Big',
    Array.from({ length: size }, (_, i) => `M${i}`),
  );
  const all = [...Big.values()];
  fc.assert(
    fc.property(fc.shuffledSubarray(all), fc.shuffledSubarray(all), (left, right) => {
      const [a, b] = [EnumSet.from(Big, left), EnumSet.from(Big, right)];
      const [inA, inB] = [new Set(left), new Set(right)];
      const check = (set, keep) => expect([...set].join()).toBe(all.filter(keep).join());
      for (const set of [a.union(b), a.with(...right)]) check(set, (m) => inA.has(m) || inB.has(m));
      for (const set of [a.difference(b), a.without(...right)]) check(set, (m) => inA.has(m) && !inB.has(m));
      check(a.intersection(b), (m) => inA.has(m) && inB.has(m));
      check(a.complement(), (m) => !inA.has(m));
      check(a, (m) => inA.has(m));
      expect(a.size).toBe(inA.size);
      expect(all.map((m) => a.has(m))).toEqual(all.map((m) => inA.has(m)));
      expect(a.isSubsetOf(b)).toBe(left.every((m) => inB.has(m)));
      expect(a.equals(a.union(b))).toBe(right.every((m) => inA.has(m)));
      expect(a.union(b).equals(a)).toBe(right.every((m) => inA.has(m)));
      expect(a.union(a.complement()).equals(EnumSet.allOf(Big))).toBe(true);
    }),
    { numRuns: 30 },
  );
});

test('is built from members, ranges and TypeScript enums, also inside the enum', () => {
  class Stage extends Enum<typeof Stage> {
    static readonly A = new Stage();
    static readonly B = new Stage();
    static {
      this.seal();
    }
    static readonly OPEN = EnumSet.of(this.B, this.A);
  }
  expect([...Stage.OPEN]).toEqual([Stage.A, Stage.B]);
  expect([...EnumSet.range(PAID, SHIPPED)]).toEqual([PAID, SHIPPED]);
  expect([...EnumSet.range(PAID, PAID)]).toEqual([PAID]);
  expect([...EnumSet.allOf(Priority)]).toEqual([0, 1, 2]);
  expect([...EnumSet.noneOf(Priority)]).toEqual([]);
});

test('prints names, and writes serialized values', () => {
  const set = EnumSet.from(enumOf(Priority, { case: 'kebab' }), [2, 0]);
  expect(`${set}`).toBe('EnumSet {LOW, VERY_HIGH}');
  expect(inspect(set)).toBe('EnumSet {LOW, VERY_HIGH}');
  expect(JSON.stringify(set)).toBe('["low","very-high"]');
});

test('toEqual tells different sets apart', () => {
  expect(EnumSet.of(PAID, PENDING)).toEqual(EnumSet.range(PENDING, PAID));
  expect(EnumSet.of(PAID)).not.toEqual(EnumSet.of(PENDING));
  expect(EnumSet.from(Role, [0])).not.toEqual(EnumSet.from(Priority, [0]));
});

test('survives Vue and lodash', () => {
  const set = EnumSet.of(PAID);
  expect(reactive({ set }).set.has(PAID)).toBe(true);
  expect(cloneDeep({ set }).set.has(PAID)).toBe(true);
});

test('members and sets of different enums cannot be mixed', () => {
  const set: any = EnumSet.of(PENDING, CANCELLED);
  expect(set.has(Day.MON)).toBe(false);
  expect(set.has('PENDING')).toBe(false);
  expect(set.equals(EnumSet.of(Day.MON))).toBe(false);
  expect(set.equals(undefined)).toBe(false);
  for (const call of [
    () => set.with(Day.MON),
    () => set.without(Day.MON),
    () => EnumSet.of<any>(PAID, Day.MON),
    () => EnumSet.range<any>(PAID, Day.WED),
  ]) {
    expect(call).toThrow(UnknownMemberError);
  }
  for (const method of ['union', 'intersection', 'difference', 'isSubsetOf']) {
    expect(thrown(() => set[method](EnumSet.of(Day.MON)))).toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: 'A set of OrderStatus cannot be combined with a set of another enum. Pass an EnumSet of the same enum.',
    });
  }
});

test('misuse says what is wrong', () => {
  class Draft extends Enum {
    static A = new Draft();
  }
  expect(() => EnumSet.of(Draft.A)).toThrow('used before seal()');
  expect(() => EnumSet.of(Priority.LOW as any)).toThrow('0 is not a member of an Enum class');
  expect(() => (EnumSet as any).of()).toThrow('undefined is not a member of an Enum class');
  expect(() => EnumSet.of(Object.create(PAID))).toThrow(UnknownMemberError);
  expect(thrown(() => EnumSet.range(SHIPPED, PAID))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: 'EnumSet.range: OrderStatus.SHIPPED comes after OrderStatus.PAID. Pass the earlier member first.',
  });
  expect(() => EnumSet.noneOf(enumOf(Access, { flags: true }))).toThrow('not masks');
});

describe('masks', () => {
  test('use declared values, so they survive a new member', () => {
    const Before = Enum.define('Before', { A: { bit: 1 }, C: { bit: 8 } }, { value: 'bit' });
    const After = Enum.define('After', { A: { bit: 1 }, B: { bit: 2 }, C: { bit: 8 } }, { value: 'bit' });
    expect(EnumSet.of(Before.C).toMask()).toBe(8);
    expect([...EnumSet.fromMask(After, 8)]).toEqual([After.C]);
  });

  test.each([
    [{ A: 1, B: 1 << 31 }, (1 << 31) | 1],
    [{ A: 1, B: 2 ** 31 }, 2 ** 31 + 1],
    [{ A: 1, B: 2 ** 52 }, 2 ** 52 + 1],
  ])('reach the high bits of %p', (source, mask) => {
    expect(EnumSet.allOf(source).toMask()).toBe(mask);
    expect(EnumSet.fromMask(source, mask).size).toBe(2);
    expect(EnumSet.fromMask(source, 0).size).toBe(0);
  });

  test.each([2, 3, -1, 1.5, NaN, Infinity, '1', 1n, null])('%p is not a mask of bits 1 and 4', (mask: any) => {
    expect(() => EnumSet.fromMask({ A: 1, B: 4 }, mask)).toThrow('Pass a sum of some of: 1, 4.');
  });

  test.each([
    OrderStatus,
    Day,
    { A: 0 },
    { A: 3 },
    { A: 0.5 },
    { A: '1' },
    { A: Symbol() },
    { A: 2 ** 53 },
    { A: 1 << 31, B: 2 ** 32 },
  ])('%p has no masks', (source: any) => {
    expect(() => EnumSet.noneOf(source).toMask()).toThrow('a single bit');
  });
});

describe('over a large enum', () => {
  const names = Array.from({ length: 100 }, (_, i) => `M${i}`);
  const Large: any = Enum.define('Large', names);
  const of = (...ordinals: number[]) =>
    EnumSet.from<any>(
      Large,
      ordinals.map((i) => Large.fromOrdinal(i)),
    );

  test('sets are equal by their members, however they were made', () => {
    expect(of(1).equals(of(2))).toBe(false);
    expect(of(1).equals(of(31))).toBe(false);
    expect(of(5, 65).without(Large.M65)).toEqual(of(5));
    expect(of(5, 65).without(Large.M5).equals(of(65))).toBe(true);
    expect(EnumSet.range(Large.M58, Large.M61).equals(of(58, 59, 60, 61))).toBe(true);
  });

  test("a subset's bits are those of the whole enum", () => {
    const set = EnumSet.from<any>(enumOf<any, any>(Large, { only: ['M40', 'M99'] }), [Large.M99]);
    expect(set.toJSON()).toEqual(['M99']);
    expect((set as any).toBSON()).toEqual(['M99']);
    expect(set.equals(of(99))).toBe(true);
  });

  test('a deep copy that has lost its enum throws a clear error', () => {
    const { link } = of(1) as any;
    const copy = Object.assign(Object.create(EnumSet.prototype), of(1), {
      link: Object.create(link.constructor.prototype),
    });
    for (const use of [
      () => copy.toJSON(),
      () => copy.complement(),
      () => copy.toMask(),
      () => new link.constructor(),
    ]) {
      expect(use).toThrow('EnumSet: it was built without its enum');
    }
  });
});

test('a mask is refused if two members have bit 31 with different signs', () => {
  expect(() => EnumSet.allOf({ SIGNED: 1 << 31, UNSIGNED: 2 ** 31 }).toMask()).toThrow('two members have bit 31');
});
