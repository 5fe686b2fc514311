import { Enum, pathBetween, stateMachine, toDot, unreachableFrom, UnknownMemberError } from 'enumerion';
import { CANCELLED, Day, PAID, PENDING, Priority, SHIPPED } from '../../../support/enums.js';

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

test('a path through a chain of 10,000 states has them all', () => {
  const names = Array.from({ length: 10_000 }, (_, i) => `S${i}`);
  const transitions = Object.fromEntries(names.map((name, i) => [name, names.slice(i + 1, i + 2)]));
  const Chain: any = Enum.define('Chain', names, { transitions } as any);
  expect(pathBetween(Chain.S0, Chain.S1)).toEqual([Chain.S0, Chain.S1]);
  expect(pathBetween(Chain.S0, Chain.S9999)!.map(String)).toEqual(names);
});

describe.each([
  ['other transitions', { transitions: { A: ['C'], B: [], C: [] } }],
  ['no transitions', {}],
])('an enum that overrides nextStates and declares %s', (_, options) => {
  class Stage extends Enum {
    static readonly A = new Stage();
    static readonly B = new Stage();
    static readonly C = new Stage();
    static {
      this.seal(options as any);
    }
    override nextStates(): any {
      return Stage.values().slice(this.ordinal + 1, this.ordinal + 2);
    }
  }
  const { A, B, C } = Stage;
  const build = (rest = {}): any => stateMachine(Stage, { field: 'stage', ...rest });

  test('has paths and diagrams that follow the method', () => {
    expect(pathBetween(A, C)).toEqual([A, B, C]);
    expect(unreachableFrom(B)).toEqual([A]);
    expect(toDot(Stage).match(/s\d -> s\d/g)).toEqual(['s0 -> s1', 's1 -> s2']);
  });

  test('has machines that follow the method', () => {
    expect(build().eventsFrom(A)).toEqual(['B']);
    expect(build({ events: { end: { to: 'C' } } }).statesFor('end')).toEqual([B]);
    expect(() => build({ events: { end: { from: 'A', to: 'C' } } })).toThrow('do not allow it');
  });
});

test('a nextStates that returns names is refused', () => {
  class Stage extends Enum {
    static readonly A = new Stage();
    static {
      this.seal();
    }
    override nextStates(): any {
      return ['A'];
    }
  }
  expect(() => unreachableFrom(Stage.A)).toThrow('Return the members themselves');
});
