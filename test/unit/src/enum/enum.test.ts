import { inspect } from 'node:util';
import { reactive } from '@vue/reactivity';
import { Enum, EnumDefinitionError, EnumError, IllegalTransitionError, UnknownMemberError } from 'enumerion';
import cloneDeep from 'lodash/cloneDeep';
import { CANCELLED, Day, OrderStatus, PAID, PENDING, SHIPPED } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

describe('lookups', () => {
  test('members take their names and order from the fields', () => {
    expect(OrderStatus.names()).toEqual(['PENDING', 'PAID', 'SHIPPED', 'CANCELLED']);
    expect(OrderStatus.values().map((member) => member.ordinal)).toEqual([0, 1, 2, 3]);
    expect({ ...PAID }).toEqual({ name: 'PAID', ordinal: 1, code: 20, label: 'Paid' });
  });

  test.each(['values', 'names'] as const)('%s() is one frozen array', (method) => {
    expect(OrderStatus[method]()).toBe(OrderStatus[method]());
    expect(Object.isFrozen(OrderStatus[method]())).toBe(true);
  });

  test('each lookup returns the original member', () => {
    expect(OrderStatus.fromName('PAID')).toBe(PAID);
    expect(OrderStatus.tryFromName('PAID')).toBe(PAID);
    expect(OrderStatus.fromOrdinal(1)).toBe(PAID);
    expect(OrderStatus.fromValue(20)).toBe(PAID);
    expect(OrderStatus.findBy('label', 'Paid')).toBe(PAID);
    expect(OrderStatus.parse(' paid')).toBe(PAID);
    expect(OrderStatus.tryParse('20')).toBe(PAID);
    expect(OrderStatus.findBy('label', 'paid')).toBeUndefined();
    expect(OrderStatus.tryParse('PAYED')).toBeUndefined();
  });

  test.each(['paid', 'CANCELED', 'constructor', '__proto__', 'values', '', 20, ['PAID'], PAID, undefined])(
    'fromName(%p) is refused',
    (name: any) => {
      expect(() => OrderStatus.fromName(name)).toThrow(UnknownMemberError);
      expect(OrderStatus.tryFromName(name)).toBeUndefined();
    },
  );

  test.each([-1, 4, 0.5, NaN, '1', 'length'])('fromOrdinal(%p) is refused', (ordinal: any) => {
    expect(thrown(() => OrderStatus.fromOrdinal(ordinal))).toMatchObject({
      code: 'UNKNOWN_MEMBER',
      accepted: [0, 1, 2, 3],
    });
  });

  test('fromValue is exact, and needs a declared value', () => {
    expect(thrown(() => OrderStatus.fromValue('20')).accepted).toEqual([10, 20, 30, 90]);
    expect(() => Day.fromValue(0)).toThrow('Day: fromValue() needs declared values.');
  });

  test('is() accepts members of the enum, and rejects copies', () => {
    expect(OrderStatus.is(PAID)).toBe(true);
    for (const other of [{ ...PAID }, Object.create(PAID), structuredClone(PAID), Day.TUE, 'PAID', 20, null]) {
      expect(OrderStatus.is(other)).toBe(false);
    }
  });
});

describe('a member', () => {
  test('prints as its name', () => {
    expect(`${PAID}`).toBe('PAID');
    expect(PAID + '').toBe('PAID');
    expect(JSON.stringify(PAID)).toBe('"PAID"');
    expect(inspect([PAID])).toBe('[ OrderStatus.PAID ]');
  });

  test('is serialized according to the `wire` options of its enum', () => {
    const Size = Enum.define('Size', { EXTRA_LARGE: { code: 7 } }, { value: 'code', wire: { as: 'value' } });
    const Mood = Enum.define('Mood', ['NOT_BAD', 'UNKNOWN'], { wire: { case: 'kebab', fallback: 'UNKNOWN' } });
    expect(JSON.stringify([Size.EXTRA_LARGE, Mood.NOT_BAD])).toBe('[7,"not-bad"]');
    expect(Mood.parse('elated')).toBe(Mood.UNKNOWN);
  });

  test('is ordered by declaration, not by name', () => {
    expect(PENDING < PAID).toBe(true);
    expect(CANCELLED > SHIPPED).toBe(true);
    expect(PAID < PENDING).toBe(false);
    expect(PENDING.compareTo(SHIPPED)).toBe(-2);
    expect(PAID.compareTo(PAID)).toBe(0);
    expect(SHIPPED.compareTo(PAID)).toBe(1);
    expect(() => PAID.compareTo(Day.MON as any)).toThrow('Day.MON is not an OrderStatus.');
  });

  test('isOneOf takes members and names, and refuses a misspelt name', () => {
    expect(PAID.isOneOf(PENDING, 'PAID')).toBe(true);
    expect(PAID.isOneOf(PAID)).toBe(true);
    expect(PAID.isOneOf('PENDING', Day.TUE as any)).toBe(false);
    expect(PAID.isOneOf()).toBe(false);
    expect(() => PAID.isOneOf(PAID, 'PAYED' as any)).toThrow(UnknownMemberError);
  });

  test('match calls its own case, or the default case', () => {
    const cases = { PAID: () => 'paid', _: () => 'other' };
    expect(PAID.match(cases)).toBe('paid');
    expect(SHIPPED.match(cases)).toBe('other');
    expect(
      Enum.define('Odd', ['valueOf'])
        .values()[0]!
        .match({ _: () => 'other' } as any),
    ).toBe('other');
    expect(() => PAID.match({} as any)).toThrow(
      'OrderStatus.PAID: match() was given no function for this member. Add the case PAID',
    );
  });

  test('match takes its cases from an instance of a class, and calls them as methods', () => {
    class Visitor {
      readonly prefix = 'is ';
      PAID() {
        return `${this.prefix}paid`;
      }
      _() {
        return `${this.prefix}unpaid`;
      }
    }
    expect(PAID.match(new Visitor())).toBe('is paid');
    expect(PENDING.match(new Visitor())).toBe('is unpaid');
    expect(
      Enum.define('Odd', ['constructor'])
        .values()[0]!
        .match(new Visitor() as any),
    ).toBe('is unpaid');
  });

  test('survives Vue and lodash as itself', () => {
    expect(reactive({ status: PAID }).status).toBe(PAID);
    expect(cloneDeep({ order: { status: PAID } }).order.status).toBe(PAID);
  });

  test('differs under toEqual from a member with which it forms a cycle', () => {
    const Switch = Enum.define('Switch', ['ON', 'OFF'], { transitions: { ON: ['OFF'], OFF: ['ON'] } });
    expect(Switch.ON).not.toEqual(Switch.OFF);
    expect(Reflect.ownKeys(Switch.ON)).toEqual(['name', 'ordinal']);
  });
});

describe('transitions', () => {
  test('follow the table, by member or by name', () => {
    expect(PENDING.transitionTo('PAID')).toBe(PAID);
    expect(PAID.transitionTo(SHIPPED)).toBe(SHIPPED);
    expect(PAID.canTransitionTo('CANCELLED')).toBe(true);
    expect(PAID.canTransitionTo(PENDING)).toBe(false);
    expect(PAID.canTransitionTo(PAID)).toBe(false);
    expect(PAID.nextStates()).toEqual([SHIPPED, CANCELLED]);
    expect(Object.isFrozen(PAID.nextStates())).toBe(true);
    expect(PAID.isTerminal).toBe(false);
    expect(SHIPPED.isTerminal).toBe(true);
  });

  test('allow a transition to the same state if it is declared', () => {
    const Loop = Enum.define('Loop', ['A'], { transitions: { A: ['A'] } });
    expect(Loop.A.transitionTo('A')).toBe(Loop.A);
  });

  test('an illegal transition says what is allowed', () => {
    const error = thrown(() => PENDING.transitionTo('SHIPPED'));
    expect(error).toBeInstanceOf(IllegalTransitionError);
    expect(error).toBeInstanceOf(EnumError);
    expect(error).toMatchObject({
      name: 'IllegalTransitionError',
      code: 'ILLEGAL_TRANSITION',
      from: PENDING,
      to: SHIPPED,
      allowed: [PAID, CANCELLED],
    });
    expect(error.message).toBe('OrderStatus cannot go from PENDING to SHIPPED. Allowed: PAID, CANCELLED.');
    expect(() => SHIPPED.transitionTo('PAID')).toThrow('Allowed: none.');
  });

  test.each(['SENT', Day.TUE, null])('%p is not a valid target', (target: any) => {
    expect(() => PENDING.transitionTo(target)).toThrow(UnknownMemberError);
  });

  test('need a table', () => {
    for (const [name, call] of Object.entries({
      'transitionTo()': () => Day.MON.transitionTo('TUE'),
      'canTransitionTo()': () => Day.MON.canTransitionTo('TUE'),
      'nextStates()': () => Day.MON.nextStates(),
      isTerminal: () => Day.MON.isTerminal,
    })) {
      expect(call).toThrow(EnumDefinitionError);
      expect(call).toThrow(`Day: ${name} needs a table of transitions. Add one, as in seal({ transitions`);
    }
  });
});

test('a custom static method can call each lookup through super', () => {
  class Size extends Enum {
    static readonly SMALL = new Size();
    readonly code = 5;
    static {
      (this as any).seal({ value: 'code' });
    }
    static checkLookups() {
      expect(super.names()).toEqual(['SMALL']);
      expect(super.tryFromName('SMALL')).toBe(Size.SMALL);
      expect(super.fromOrdinal(0)).toBe(Size.SMALL);
      expect(super.fromValue(5)).toBe(Size.SMALL);
      expect(super.tryParse('small')).toBe(Size.SMALL);
      expect(super.findBy('ordinal', 0)).toBe(Size.SMALL);
      expect(super.is(Size.SMALL)).toBe(true);
    }
  }
  Size.checkLookups();
});

test('an overridden nextStates takes precedence over the table', () => {
  class Door extends Enum {
    static readonly OPEN = new Door();
    static {
      this.seal({ transitions: { OPEN: [] } });
    }
    override nextStates(): any {
      return [this];
    }
  }
  expect(Door.OPEN.canTransitionTo('OPEN')).toBe(true);
  expect(Door.OPEN.isTerminal).toBe(false);
});

test('the hooks that drivers call give the serialized value, quoted for MySQL', () => {
  const Odd: any = Enum.define('Odd', ["it's", 'a\\b']);
  const Coded: any = Enum.define('Coded', { A: { code: 7 } }, { value: 'code', wire: { as: 'value' } });
  const [quoted, backslashed] = Odd.values();
  expect(quoted.toBSON()).toBe("it's");
  expect(quoted.toSqlString()).toBe("'it''s'");
  expect(backslashed.toBSON()).toBe('a\\b');
  expect(backslashed.toSqlString()).toBe("_utf8mb4 X'615c62'");
  expect(Coded.A.toBSON()).toBe(7);
  expect(Coded.A.toSqlString()).toBe(7);
});
