import { entityKind, sql } from 'drizzle-orm';
import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/sql-js';
import * as sqlite from 'drizzle-orm/sqlite-core';
import initSqlJs from 'sql.js';
import { typeErrors } from '../../support/compile.js';

const params = { dataType: () => 'text', toDriver: (value) => `to ${value}`, fromDriver: (raw) => `from ${raw}` };

let client: any;
beforeAll(async () => (client = new (await initSqlJs()).Database()));
afterAll(() => client.close());

describe('faults: when one is fixed, its workaround can go', () => {
  test("a custom type's default is kept unconverted, which is how drizzle-kit reads it", () => {
    const orders = pg.pgTable('orders', { status: pg.customType(params)().default('PAID') });
    expect(orders.status.default).toBe('PAID');
  });

  test('in SQLite, an insert passes that same default through toDriver', () => {
    const orders = sqlite.sqliteTable('orders', { status: sqlite.customType(params)().default(20) });
    expect(drizzle(client).insert(orders).values({}).toSQL().params).toEqual(['to 20']);
  });

  test('a NULL item of a PostgreSQL array reaches fromDriver as the text NULL', () => {
    const orders = pg.pgTable('orders', { seen: pg.customType(params)().array() });
    expect(orders.seen.mapFromDriverValue('{NULL,"NULL"}')).toEqual(['from NULL', 'from NULL']);
  });

  test('the types for import and those for require refuse each other', () => {
    const program = `
      import type { SQL as Imported } from 'drizzle-orm/sql/sql' with { 'resolution-mode': 'import' };
      import type { SQL as Required } from 'drizzle-orm/sql/sql' with { 'resolution-mode': 'require' };
      export const convert = (query: Imported): Required => query;`;
    expect(typeErrors([], { 'program.ts': program })).toEqual([expect.stringContaining('is not assignable to type')]);
  });
});

describe('internals: when one changes, its workaround must change too', () => {
  describe.each<[string, any, any]>([
    ['Pg', pg.pgTable, pg.customType],
    ['SQLite', sqlite.sqliteTable, sqlite.customType],
    ['MySql', mysql.mysqlTable, mysql.customType],
  ])('%s', (prefix, table, customType) => {
    test('the entityKind of a table and of a column builder starts with the dialect', () => {
      expect(table('orders', {}).constructor[entityKind]).toMatch(new RegExp(`^${prefix}`));
      expect(customType(params)().constructor[entityKind]).toMatch(new RegExp(`^${prefix}`));
    });

    test("a column keeps its builder's config.customTypeParams", () => {
      expect(table('orders', { status: customType(params)() }).status.config.customTypeParams).toBe(params);
    });

    test("a column takes its conversions from the builder's config.customTypeParams", () => {
      const builder = customType(params)();
      builder.config.customTypeParams = { ...params, toDriver: () => 'written', fromDriver: () => 'read' };
      const { status } = table('orders', { status: builder });
      expect(status.mapToDriverValue('PAID')).toBe('written');
      expect(status.mapFromDriverValue('PAID')).toBe('read');
    });

    test("a builder's chained methods return the builder, so a method that was replaced on it stays", () => {
      const builder = customType(params)();
      expect(builder.notNull()).toBe(builder);
      expect(builder.default('PAID')).toBe(builder);
    });
  });

  test('columns that an update changes by itself have onUpdateFn, generated or hasOnUpdateNow', () => {
    const orders: any = mysql.mysqlTable('orders', {
      version: mysql.int().$onUpdate(() => 1),
      total: mysql.int().generatedAlwaysAs(sql`1`),
      updated: mysql.timestamp().onUpdateNow(),
    });
    expect(orders.version.onUpdateFn).toBeInstanceOf(Function);
    expect(orders.total.generated).toMatchObject({ type: 'always' });
    expect(orders.updated.hasOnUpdateNow).toBe(true);
  });

  test("a synchronous SQLite database and its transactions have the resultKind 'sync'", () => {
    const database: any = drizzle(client);
    expect(database.resultKind).toBe('sync');
    expect(database.transaction((transaction) => transaction.resultKind)).toBe('sync');
  });

  test('withReplicas keeps the primary database as $primary', () => {
    // No query is run, so the databases need no session.
    const [primary, replica] = [1, 2].map(
      () => new mysql.MySqlDatabase(new mysql.MySqlDialect(), null!, undefined, 'default'),
    );
    expect(mysql.withReplicas(primary!, [replica!]).$primary).toBe(primary);
  });

  test("a transaction on one connection has the database's session, and its dialect has an entityKind", () => {
    const db: any = drizzle(client);
    expect(db.session).toBeDefined();
    expect(db.transaction((tx) => tx.session)).toBe(db.session);
    expect(db.dialect.constructor[entityKind]).toMatch(/^SQLite/);
  });
});
