import { Enum, EnumDefinitionError, enumOf, stateMachine, Unrecognized } from 'enumerion';
import { columnOf, constraintSql } from 'enumerion/sql';
import { CANCELLED, Channel, OrderStatus, PAID, Priority, Swapped } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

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

  test('reads a value that is padded to the width of a char(n) column', () => {
    expect(columnOf(OrderStatus).fromStored('PAID     ')).toBe(PAID);
    expect(columnOf(OrderStatus).fromStored('CANCELED    ')).toBe(CANCELLED);
    expect(columnOf(OrderStatus, { as: 'value' }).fromStored('20  ')).toBe(PAID);
    expect(() => columnOf(OrderStatus).fromStored('     PAID')).toThrow('correct the row');
    expect(() => columnOf(OrderStatus).fromStored('PAID\t\t\t\t\t')).toThrow('correct the row');
    expect(() => columnOf(['A', 'A ']).fromStored('A  ')).toThrow('correct the row');
  });

  test('reads an alias from an enum type, but keeps it out of a query, which PostgreSQL would refuse', () => {
    const column = columnOf(OrderStatus, { native: true });
    expect(column.fromStored('CANCELED')).toBe(CANCELLED);
    expect(column.spellingsOf(CANCELLED)).toEqual(['CANCELLED']);
  });

  test('does not recommend an alias for an integer column, which reads none', () => {
    expect(() => columnOf(OrderStatus, { as: 'value' }).fromStored(21)).toThrow('add a member with that value');
  });

  test('lists the options that a column uses, and still accepts the other wire options', () => {
    expect(thrown(() => columnOf(OrderStatus, { nullable: true } as any)).message).toBe(
      'columnOf: there is no option "nullable". Use one of: as, rename, case, aliases, open, only, except, native.',
    );
    const ignored: any = { strict: false, fallback: 'PAID', flags: false, name: 'S', descriptions: {}, deprecated: {} };
    expect(columnOf(OrderStatus, ignored).forms).toEqual(OrderStatus.names());
  });
});

describe('an open column', () => {
  test.each<[object, unknown, unknown]>([
    [{}, 'REFUNDED', 'REFUNDED'],
    [{}, 'paid', 'paid'],
    [{}, '', ''],
    [{}, 'REFUNDED    ', 'REFUNDED    '],
    [{ native: true }, 'REFUNDED', 'REFUNDED'],
    [{ as: 'value' }, 40, 40],
    [{ as: 'value' }, '40', 40],
    [{ as: 'value' }, 2n ** 60n, '1152921504606846976'],
    [{ as: 'value', native: true }, '40', '40'],
  ])('reads an unknown value, and writes it back (%#)', (options, raw, written) => {
    const column = columnOf(OrderStatus, { ...options, open: true });
    const value: any = column.fromStored(raw);
    expect(value).toBeInstanceOf(Unrecognized);
    expect(column.toStored(value)).toBe(written);
    expect(column.spellingsOf(value)).toEqual([written]);
  });

  test('reads members, aliases and NULL as a closed column does', () => {
    const { fromStored } = columnOf(OrderStatus, { open: true });
    expect(fromStored('PAID')).toBe(PAID);
    expect(fromStored('CANCELED')).toBe(CANCELLED);
    expect(fromStored(null)).toBeNull();
  });

  test("follows a codec's `open`, unless its own option says otherwise", () => {
    const codec = enumOf(OrderStatus, { open: true });
    expect(columnOf(codec).fromStored('LOST')).toBeInstanceOf(Unrecognized);
    expect(() => columnOf(codec, { open: false }).fromStored('LOST')).toThrow('correct the row');
    expect(() => columnOf(OrderStatus).toStored(new Unrecognized('LOST') as never)).toThrow('LOST');
  });

  test.each<[any, object, string | number]>([
    [OrderStatus, { except: ['CANCELLED'] }, 'CANCELLED'],
    [OrderStatus, { except: ['CANCELLED'] }, 'CANCELED'],
    [OrderStatus, { except: ['CANCELLED'] }, 'CANCELLED   '],
    [OrderStatus, { except: ['CANCELLED'], as: 'value' }, 90],
    [Channel, { except: ['SMS'] }, 'sms'],
    [OrderStatus, { as: 'value' }, 'LOST'],
    [OrderStatus, { as: 'value' }, 1.5],
  ])('refuses an excluded member, and what an integer column cannot hold (%#)', (source, options, value) => {
    const column: any = columnOf(source, { ...options, open: true });
    expect(thrown(() => column.fromStored(value)).code).toBe('CORRUPT_VALUE');
    expect(thrown(() => column.toStored(new Unrecognized(value))).code).toBe('CORRUPT_VALUE');
  });

  test('refuses to write bare text, and to read a blob', () => {
    const { toStored, fromStored } = columnOf(OrderStatus, { open: true });
    expect(thrown(() => toStored('LOST' as never)).code).toBe('CORRUPT_VALUE');
    expect(thrown(() => fromStored(Buffer.from('PAID'))).code).toBe('CORRUPT_VALUE');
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
    [OrderStatus, { nullable: true }, 'Use one of: dialect, schema, table, column, initial, as, rename,'],
  ])('refuses a faulty definition (%#)', (source, options, message) => {
    const error = thrown(() => constraintSql(source, { ...place, ...options }));
    expect(error).toBeInstanceOf(EnumDefinitionError);
    expect(error.message).toContain(message);
  });
});
