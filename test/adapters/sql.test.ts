import { Enum, EnumDefinitionError, enumOf, stateMachine } from 'enumerion';
import { columnOf, constraintSql } from 'enumerion/sql';
import { CANCELLED, Channel, OrderStatus, PAID, Priority, Swapped } from '../support/enums.js';
import { thrown } from '../support/thrown.js';

describe('columnOf', () => {
  test.each<[any, any, string, unknown[], unknown, unknown[]]>([
    [
      OrderStatus,
      { case: 'lower' },
      'text',
      ['pending', 'paid', 'shipped', 'cancelled'],
      CANCELLED,
      ['cancelled', 'CANCELED'],
    ],
    [OrderStatus, { as: 'value' }, 'integer', [10, 20, 30, 90], CANCELLED, [90]],
    [OrderStatus, { as: 'value', native: true }, 'text', ['10', '20', '30', '90'], CANCELLED, ['90']],
    [Channel, {}, 'text', ['EMAIL', 'SMS'], Channel.SMS, ['SMS', 'sms']],
    [{ A: 1, B: 2 ** 31 }, { as: 'value' }, 'text', ['1', '2147483648'], 1, ['1']],
  ])('describes the column type and its stored values (%#)', (source, options, type, forms, member, spellings) => {
    const column = columnOf(source, options);
    expect(column.type).toBe(type);
    expect(column.forms).toEqual(forms);
    expect(column.spellingsOf(member)).toEqual(spellings);
    expect(column.toStored(member)).toBe(spellings[0]);
    for (const raw of spellings) expect(column.fromStored(raw)).toBe(member);
  });

  test('passes null through, and reads an integer from a number, a string or a bigint', () => {
    const { toStored, fromStored } = columnOf(OrderStatus, { as: 'value' });
    expect(toStored(null)).toBeNull();
    expect(toStored(undefined)).toBeUndefined();
    expect(fromStored(null)).toBeNull();
    expect(fromStored(undefined)).toBeUndefined();
    expect(fromStored(20)).toBe(PAID);
    expect(fromStored('20')).toBe(PAID);
    expect(fromStored(20n)).toBe(PAID);
    expect([20, 90].map(fromStored)).toEqual([PAID, CANCELLED]);
  });

  test('rejects an inexact value, even if the enum has a fallback', () => {
    const { toStored, fromStored, spellingsOf } = columnOf(enumOf(Priority, { fallback: 'LOW' }));
    for (const raw of ['low', 'LOW ', 1, '']) expect(thrown(() => fromStored(raw)).code).toBe('CORRUPT_VALUE');
    for (const write of [toStored, spellingsOf]) expect(thrown(() => write('LOW' as never)).code).toBe('CORRUPT_VALUE');
    expect(() => columnOf(Priority, { except: ['LOW'] }).fromStored('LOW')).toThrow('let the column take the member');
    expect(() => columnOf(Swapped)).toThrow('would be ambiguous');
  });
});

describe('constraintSql', () => {
  const place = { dialect: 'postgres', table: 'orders', column: 'status' } as const;

  test('keeps the released trigger names, so that a later `down` finds the triggers', () => {
    expect(constraintSql(OrderStatus, { ...place, schema: 'shop' }).down).toEqual([
      'DROP TRIGGER IF EXISTS "enum_orders_status_9a96b8a4_insert" ON "shop"."orders"',
      'DROP TRIGGER IF EXISTS "enum_orders_status_9a96b8a4_update" ON "shop"."orders"',
      'DROP FUNCTION IF EXISTS "shop"."enum_orders_status_9a96b8a4"()',
    ]);
  });

  test('uses only syntax that an older SQLite supports, for up to 40 states', () => {
    const sqlFor = (length: number) => {
      const names = Array.from({ length }, (_, i) => `S${i}`);
      const flow = stateMachine(names, { field: 's', events: { go: { to: 'S0' } } });
      return constraintSql(flow, { ...place, dialect: 'sqlite' }).up.join();
    };
    expect(sqlFor(40)).not.toContain('||');
    expect(sqlFor(41)).toContain('||');
  });

  test('a subset of a machine or a table leaves the other states out', () => {
    const flow = stateMachine(OrderStatus, { field: 's', events: { pay: { to: 'PAID' }, ship: { to: 'SHIPPED' } } });
    for (const source of [flow, OrderStatus]) {
      expect(constraintSql(source, { ...place, except: ['PAID'] }).up.join()).not.toContain('PAID');
    }
  });

  test.each<[any, object, string]>([
    [OrderStatus, { dialect: 'oracle' }, 'Use one of: postgres, sqlite, mysql'],
    [OrderStatus, { table: '' }, 'the option "table" is ""'],
    [OrderStatus, { column: undefined }, 'the option "column" is undefined'],
    [OrderStatus, { schema: 1 }, 'the option "schema" is 1'],
    [OrderStatus, { initial: [] }, 'lists no name'],
    [OrderStatus, { initial: ['PAYED'] }, '"PAYED" in the option "initial"'],
    [OrderStatus, { intial: ['PAID'] }, 'no option "intial"'],
    [OrderStatus, { table: 'a\0b' }, 'holds NUL'],
    [Enum.define('E', ['\ud800']), {}, 'half a surrogate pair'],
    [enumOf(OrderStatus, { open: true }), {}, 'known members only'],
  ])('refuses a faulty definition (%#)', (source, options, message) => {
    const error = thrown(() => constraintSql(source, { ...place, ...options }));
    expect(error).toBeInstanceOf(EnumDefinitionError);
    expect(error.message).toContain(message);
  });
});
