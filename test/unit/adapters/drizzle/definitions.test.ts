// What enumType declares for each dialect. Drizzle builds a table and its SQL without a connection.
import { sql } from 'drizzle-orm';
import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as singlestore from 'drizzle-orm/singlestore-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { compareAndSet, enumType } from 'enumerion/drizzle';
import { OrderStatus, PAID, PENDING, Priority } from '../../../support/enums.js';

const DIALECTS = {
  postgres: { customType: pg.customType, table: pg.pgTable, writer: new pg.PgDialect() },
  mysql: { customType: mysql.customType, table: mysql.mysqlTable, writer: new mysql.MySqlDialect() },
  sqlite: { customType: sqlite.customType, table: sqlite.sqliteTable, writer: new sqlite.SQLiteSyncDialect() },
};
type Dialect = keyof typeof DIALECTS;

function columnIn(dialect: Dialect, source: any, options: any = {}, finish = (builder: any) => builder) {
  const { customType, table } = DIALECTS[dialect] as any;
  return table('orders', { status: finish(enumType(customType, source, options)()) }).status;
}

/** The default as drizzle-kit writes it in a migration. */
const defaultOf = (dialect: Dialect, column: any) =>
  typeof column.default === 'object' ? DIALECTS[dialect].writer.sqlToQuery(column.default).sql : column.default;

describe('the SQL type, and what is sent for a member', () => {
  test.each<[Dialect, object, string, unknown, unknown]>([
    ['postgres', {}, 'text', 'PAID', "'PAID'"],
    ['postgres', { type: 'varchar(20)' }, 'varchar(20)', 'PAID', "'PAID'"],
    ['postgres', { as: 'value' }, 'integer', 20, 20],
    ['postgres', { as: 'value', type: 'int' }, 'int', 20, 20],
    ['sqlite', {}, 'text', 'PAID', "'PAID'"],
    ['sqlite', { as: 'value' }, 'integer', 20, 20],
    ['sqlite', { as: 'value', type: 'TEXT' }, 'TEXT', '20', "'20'"],
    ['mysql', {}, 'varchar(255)', 'PAID', "'PAID'"],
    ['mysql', { as: 'value' }, 'int', '20', 20],
    ['mysql', { as: 'value', type: 'tinyint' }, 'tinyint', 20, 20],
    ['mysql', { as: 'value', type: 'char(2)' }, 'char(2)', '20', "'20'"],
    ['mysql', { as: 'value', type: "enum('10','20')" }, "enum('10','20')", '20', "'20'"],
    ['mysql', { as: 'value', type: " ENUM ('10','20')" }, " ENUM ('10','20')", '20', "'20'"],
  ])('in %s with %j is %s', (dialect, options, type, sent, initial) => {
    const column = columnIn(dialect, OrderStatus, options, (builder) => builder.default(PAID));
    expect(column.getSQLType()).toBe(type);
    expect(column.mapToDriverValue(PAID)).toBe(sent);
    expect(column.mapToDriverValue(null)).toBeNull();
    expect(column.mapFromDriverValue(sent)).toBe(PAID);
    expect(defaultOf(dialect, column)).toBe(initial);
  });

  test('a default that is NULL or SQL is left as it is', () => {
    const expression = sql`upper('paid')`;
    expect(columnIn('postgres', OrderStatus, {}, (builder) => builder.default(null)).default).toBeNull();
    expect(columnIn('postgres', OrderStatus, {}, (builder) => builder.default(expression)).default).toBe(expression);
  });

  test('a dialect that has no arrays is given none', () => {
    expect(enumType(sqlite.customType, OrderStatus)()).not.toHaveProperty('array');
  });
});

describe('a pgEnum', () => {
  const names = OrderStatus.names() as [string];

  test.each([pg.pgEnum('stage', names), new pg.PgSchema('public').enum('stage', names)])(
    'gives the column its type (%#)',
    (type) => {
      expect(columnIn('postgres', OrderStatus, { type }).getSQLType()).toBe('stage');
    },
  );

  test('holds numbers as its labels', () => {
    const type = pg.pgEnum('level', ['0', '1', '2']);
    expect(columnIn('postgres', Priority, { as: 'value', type }).mapToDriverValue(Priority.NORMAL)).toBe('1');
  });

  test('is refused if it lacks a member', () => {
    expect(() =>
      columnIn('postgres', OrderStatus, { type: pg.pgEnum('stage', ['PENDING', 'PAID', 'SHIPPED']) }),
    ).toThrow('enumType: the pgEnum "stage" lacks CANCELLED. Give it the forms of columnOf.');
  });

  test('is refused in a schema where drizzle-kit would not find it', () => {
    const type = pg.pgSchema('shop').enum('stage', names);
    expect(() => columnIn('postgres', OrderStatus, { type })).toThrow('only in the schema "public"');
  });
});

describe('an array', () => {
  test('reads members and NULL items, and writes members', () => {
    const column = columnIn('postgres', OrderStatus, {}, (builder) => builder.array());
    expect(column.mapFromDriverValue('{PAID,NULL,PENDING}')).toEqual([PAID, null, PENDING]);
    expect(column.mapToDriverValue([PAID, PENDING])).toBe('{"PAID","PENDING"}');
  });

  test.each<[unknown, object, unknown[], string]>([
    [OrderStatus, {}, [PENDING, PAID], `'{"PENDING","PAID"}'`],
    [OrderStatus, { as: 'value' }, [PENDING, PAID], "'{10,20}'"],
    [OrderStatus, {}, [], "'{}'"],
    [['a"b', 'c\\d'], {}, ['a"b', 'c\\d'], String.raw`E'{"a\\"b","c\\\\d"}'`],
  ])('has the default that drizzle-kit reads back (%#)', (source, options, members, text) => {
    const column = columnIn('postgres', source, options, (builder) => builder.array().default(members));
    expect(defaultOf('postgres', column)).toBe(text);
  });

  test('is refused for an enum with the value "NULL"', () => {
    expect(() => columnIn('postgres', ['NULL'], {}, (builder) => builder.array())).toThrow(
      'cannot tell the value "NULL" from NULL',
    );
  });
});

describe('a wrong argument', () => {
  test('is refused in place of customType', () => {
    expect(() => enumType(OrderStatus.PAID as never, OrderStatus)).toThrow(
      "first argument is your dialect's customType",
    );
  });

  test('is refused if it comes from another dialect', () => {
    expect(() => enumType(singlestore.customType, OrderStatus)).toThrow('enumType: this is from none of the dialects');
  });

  test.each([undefined, Object.create(null), {}])('%p is refused in place of a table', (table) => {
    expect(() => compareAndSet({} as never, table, 'status' as never)).toThrow(
      'compareAndSet: this is from none of the dialects',
    );
  });
});
