import { Enum, pathBetween, stateMachine, unreachableFrom, UnknownMemberError } from 'enumerion';
import { CANCELLED, Day, PAID, PENDING, Priority, SHIPPED } from '../support/enums.js';

test('a path includes its start and its end, and is undefined if none exists', () => {
  expect(pathBetween(PENDING, SHIPPED)).toEqual([PENDING, PAID, SHIPPED]);
  expect(pathBetween(PAID, PAID)).toEqual([PAID]);
  expect(pathBetween(SHIPPED, PAID)).toBeUndefined();
  expect(pathBetween(PENDING, CANCELLED)).toEqual([PENDING, CANCELLED]);
});

test('the shortest path is found among cycles', () => {
  const G = Enum.define('G', ['A', 'B', 'C', 'D', 'E'], {
    transitions: { A: ['B', 'D'], B: ['A', 'C'], C: ['E'], D: ['E'], E: ['A'] },
  });
  expect(pathBetween(G.A, G.E)).toEqual([G.A, G.D, G.E]);
  expect(unreachableFrom(G.C)).toEqual([]);
});

test('unreachable states are listed in declaration order', () => {
  expect(unreachableFrom(SHIPPED)).toEqual([PENDING, PAID, CANCELLED]);
});

test("a machine's events serve as the table", () => {
  const flow = stateMachine(Priority, { field: 'level', events: { raise: { from: 'LOW', to: 'VERY_HIGH' } } });
  expect(pathBetween(0, 2, flow)).toEqual([0, 2]);
  expect(unreachableFrom(0, flow)).toEqual([1]);
  expect(() => unreachableFrom(7 as Priority, flow)).toThrow(UnknownMemberError);
});

test('misuse is a typed error', () => {
  expect(() => pathBetween<any>(PAID, Day.MON)).toThrow(UnknownMemberError);
  expect(() => unreachableFrom(Day.MON)).toThrow('needs transitions');
  expect(() => unreachableFrom('PAID' as any)).toThrow('"PAID" is not a member of an Enum class');
});
