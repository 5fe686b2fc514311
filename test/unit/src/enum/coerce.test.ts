import { Enum, enumOf, EnumMap, EnumSet, pathBetween, snapshotOf, stateMachine, toMermaid } from 'enumerion';
import { constraintSql } from 'enumerion/sql';
import { thrown } from '../../../support/thrown.js';

const declare = (low: unknown, high: unknown, coerce?: 'wire'): any =>
  Enum.define(
    'Level',
    { LOW: { id: low }, HIGH: { id: high } } as any,
    {
      value: 'id',
      wire: { as: 'value' },
      transitions: { LOW: ['HIGH'], HIGH: [] },
      ...(coerce && { coerce }),
    } as any,
  );

const conversions: Record<string, (a: any, b: any) => unknown> = {
  'String()': (a) => String(a),
  'toString()': (a) => a.toString(),
  'a template': (a) => `${a}`,
  join: (a, b) => [a, b].join(),
  'a property key': (a) => Object.keys({ [a]: 1 }),
  'Number()': (a) => Number(a),
  'unary +': (a) => +a,
  '+ with text': (a) => a + '!',
  '+ with a number': (a) => a + 1,
  '|': (a, b) => a | b,
  '<': (a, b) => a < b,
  '==': (a) => a == 20 || a == 'z',
  'the default sort': (a, b) => [a, b].sort().join(),
  URLSearchParams: (a) => `${new URLSearchParams({ a })}`,
};

describe.each([
  ['numbers', 20, 5],
  ['zero', 0, -1],
  ['strings', 'z', 'a'],
  ['digits', '10', '9'],
])("with coerce: 'wire' and %s as values", (_, low, high) => {
  const Level = declare(low, high, 'wire');

  test.each(Object.entries(conversions))('%s treats a member as its value', (_, convert) => {
    expect(convert(Level.LOW, Level.HIGH)).toEqual(convert(low, high));
  });

  test('name, ordinal and compareTo do not change', () => {
    expect(Level.HIGH.name).toBe('HIGH');
    expect(Level.HIGH.ordinal).toBe(1);
    expect(Level.LOW.compareTo(Level.HIGH)).toBe(-1);
  });
});

test('it follows the other wire options', () => {
  const Stage = Enum.define('Stage', ['ON_HOLD'], { wire: { case: 'kebab' }, coerce: 'wire' });
  expect(`${Stage.ON_HOLD}`).toBe('on-hold');
});

test('without it, a member converts to its name and its ordinal', () => {
  const Level = declare(20, 5);
  expect(`${Level.HIGH}`).toBe('HIGH');
  expect(Level.HIGH + '').toBe('HIGH');
  expect(Number(Level.HIGH)).toBe(1);
});

test("an enum's own toString still decides its text", () => {
  class Size extends Enum<typeof Size> {
    static readonly SMALL = new Size();
    readonly code = 7;
    static {
      this.seal({ value: 'code', wire: { as: 'value' }, coerce: 'wire' });
    }
    override toString() {
      return 'small';
    }
  }
  expect(`${Size.SMALL}`).toBe('small');
  expect(Number(Size.SMALL)).toBe(7);
});

test.each<[string, (Level: any) => unknown]>(
  Object.entries({
    'an illegal transition': (Level) => thrown(() => Level.LOW.transitionTo('LOW')).message,
    'an unknown name': (Level) => thrown(() => Level.fromName(Level.LOW)).message,
    'an illegal event': (Level) => {
      const flow: any = stateMachine(Level, { field: 'level', events: { up: { to: 'HIGH' } } } as any);
      return thrown(() => flow.fireSync({ level: Level.HIGH }, 'up')).message;
    },
    'a codec that writes names': (Level) => enumOf(Level, { as: 'name' }).format(Level.LOW),
    'a set': (Level) => `${EnumSet.allOf(Level)}`,
    'a map': (Level) => `${new EnumMap(Level, [[Level.LOW, Level.HIGH]])}`,
    'a path': (Level) => pathBetween(Level.LOW, Level.HIGH)!.map((state) => state.name),
    'a diagram': (Level) => toMermaid(Level),
    'a snapshot': (Level) => snapshotOf({ Level }),
    SQL: (Level) => constraintSql(Level, { dialect: 'postgres', table: 't', column: 'c' }),
  }),
)('the output for %s does not depend on the option', (_, output) => {
  expect(output(declare(20, 5, 'wire'))).toEqual(output(declare(20, 5)));
});

test('any other value is an error', () => {
  expect(() => Enum.define('Day', ['MON'], { coerce: 'value' as any })).toThrow(
    'Day: the option "coerce" cannot be "value". Use one of: wire.',
  );
});

test("a number from the enum's own valueOf is used by Number() and <, but not for text", () => {
  class Coin extends Enum<typeof Coin> {
    static readonly EURO = new Coin(100);
    static readonly CENT = new Coin(1);
    static readonly TOKEN = new Coin('none');
    static {
      this.seal();
    }
    private constructor(readonly cents: number | string) {
      super();
    }
    override valueOf() {
      return this.cents;
    }
  }
  expect([Number(Coin.EURO), Coin.EURO > Coin.CENT]).toEqual([100, true]);
  expect(['a ' + Coin.EURO, `${Coin.EURO}`, JSON.stringify(Coin.EURO)]).toEqual(['a EURO', 'EURO', '"EURO"']);
  expect(Number(Coin.TOKEN)).toBe(2);
  expect(Number(Enum.define('Odd', { A: { valueOf: 7 } }).A)).toBe(0);
});
