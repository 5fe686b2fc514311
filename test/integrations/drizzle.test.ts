import { createClient } from '@libsql/client';
import { eq, inArray, sql } from 'drizzle-orm';
import { drizzle as onLibsql } from 'drizzle-orm/libsql';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import { customType, pgEnum, pgTable } from 'drizzle-orm/pg-core';
import { drizzle as onSqlJs } from 'drizzle-orm/sql-js';
import { stateMachine } from 'enumerion';
import { compareAndSet, enumType } from 'enumerion/drizzle';
import { createPool } from 'mysql2/promise';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Pool } from 'pg';
import initSqlJs from 'sql.js';
import { CANCELLED, OrderStatus, PAID, PENDING, Priority, SHIPPED } from '../support/enums.js';
import { tablesOf, Unit } from './drizzle/tables.js';

const folder = mkdtempSync(join(tmpdir(), 'enumerion-drizzle-'));
afterAll(() => rmSync(folder, { recursive: true }));
const events = { pay: { to: 'PAID' }, cancel: { to: 'CANCELLED' } } as const;
const flowWith = (commit: any, field = 'status', source: any = OrderStatus, rules: object = events): any =>
  stateMachine(source, { field, events: rules, commit } as any);

/** Each function creates an empty database. It returns the URL for drizzle-kit and a Drizzle connection. */
const engines = {
  async postgres(schema: any) {
    const admin = new Pool({ connectionString: process.env.TEST_POSTGRES_URL });
    await admin.query('CREATE DATABASE drizzle').finally(() => admin.end());
    const url = Object.assign(new URL(process.env.TEST_POSTGRES_URL!), { pathname: '/drizzle' }).href;
    return { kit: 'postgresql', url, db: onPostgres(url, { schema }) };
  },
  async mysql(schema: any) {
    const socketPath = process.env.TEST_MARIADB_SOCKET!;
    const admin = createPool({ socketPath, user: 'root' });
    await admin.query('CREATE DATABASE drizzle').finally(() => admin.end());
    const url = `mysql://root@localhost/drizzle?socketPath=${encodeURIComponent(socketPath)}`;
    return { kit: 'mysql', url, db: onMysql(createPool(url), { schema, mode: 'planetscale' }) };
  },
  async sqlite(schema: any) {
    const url = `file:${join(folder, 'test.db')}`;
    return { kit: 'sqlite', url, db: onLibsql(createClient({ url }), { schema }) };
  },
};

describe.each(Object.entries(engines))('%s', (dialect, open) => {
  const { orders, lines } = tablesOf(dialect);
  let db: any;
  let kit: (command: string) => string;
  const load = async (id = 1) => (await db.select().from(orders).where(eq(orders.id, id)))[0];
  const raw = (statement: any) => (db.execute ? db.execute(statement) : db.run(statement));

  beforeAll(async () => {
    const opened = await open({ orders });
    db = opened.db;
    const config = join(folder, `${dialect}.json`);
    writeFileSync(
      config,
      JSON.stringify({ dialect: opened.kit, schema: 'drizzle/tables.ts', dbCredentials: { url: opened.url } }),
    );
    const env = { ...process.env, DRIZZLE_DIALECT: dialect, NODE_PATH: join(__dirname, '../../node_modules') };
    kit = (command) =>
      execFileSync('node_modules/.bin/drizzle-kit', [command, '--config', config], {
        cwd: __dirname,
        env,
        encoding: 'utf8',
      });
    expect(kit('push')).toContain('Changes applied');
  });
  beforeEach(async () => {
    await Promise.all([db.delete(orders), db.delete(lines)]);
    await raw(sql`INSERT INTO drizzle_orders (id) VALUES (1)`);
  });
  afterAll(() => (db.$client.end ? db.$client.end() : db.$client.close()));

  test('drizzle-kit pushes the defaults, and then finds no change', async () => {
    const defaults = { status: PENDING, code: PAID, priority: Priority.VERY_HIGH, level: Priority.LOW, unit: Unit.Mb };
    await db.insert(orders).values({ id: 2 });
    expect(await load(1)).toMatchObject(defaults);
    expect(await load(2)).toMatchObject(defaults);
    // On MariaDB, drizzle-kit reports changes even in Drizzle's own columns, so the test compares the SQL instead.
    if (dialect !== 'mysql') expect(kit('push')).toContain('No changes detected');
    else expect(kit('export')).toContain("`status` varchar(255) NOT NULL DEFAULT 'PENDING',\n\t`code` int DEFAULT 20,");
  });

  test('stores serialized values, and finds members', async () => {
    const insert = db
      .insert(orders)
      .values({ id: 2, status: SHIPPED, code: sql.placeholder('code'), unit: Unit["it's"] });
    await insert.prepare('insert').execute({ code: null });
    const stored = { status: sql`status`, priority: sql`priority`, code: sql`code` };
    expect(
      await db
        .select(stored)
        .from(orders)
        .where(inArray(orders.status, [SHIPPED, PAID])),
    ).toEqual([{ status: 'SHIPPED', priority: 'very-high', code: null }]);
    expect((await db.query.orders.findFirst({ where: eq(orders.status, SHIPPED) })).unit).toBe(Unit["it's"]);
    await expect(async () => db.update(orders).set({ status: 'PAID' })).rejects.toMatchObject({
      code: 'CORRUPT_VALUE',
    });
    await raw(sql`UPDATE drizzle_orders SET status = 'NULL'`);
    await expect(load()).rejects.toThrow('"NULL" is not an OrderStatus');
  });

  test('a stale object gets a conflict, and the updated object matches its row', async () => {
    const flow = flowWith(compareAndSet(db, orders, 'status'));
    const [order, stale] = [await load(), await load()];
    await flow.fire(order, 'pay');
    await expect(flow.fire(stale, 'cancel')).rejects.toMatchObject({ code: 'TRANSITION_CONFLICT' });
    expect(order).toMatchObject({ status: PAID, version: 2 });
    expect(stale).toMatchObject({ status: PENDING, version: 1 });
    expect(await load()).toEqual(order);
    await expect(flow.fire({ status: PAID }, 'cancel')).rejects.toThrow('the subject has no id');
  });

  test('matches an alias and an integer, but not a name that differs only in case', async () => {
    await raw(sql`UPDATE drizzle_orders SET status = 'CANCELED', unit = 'MB'`);
    const commit = (field: string, from: unknown, to: unknown) =>
      compareAndSet(db, orders, field as never)({ subject: { id: 1 }, from, to } as never);
    expect(await commit('status', CANCELLED, PAID)).toBe(true);
    expect(await commit('code', PAID, SHIPPED)).toBe(true);
    expect(await commit('code', SHIPPED, SHIPPED)).toBe(true);
    expect(await commit('unit', Unit.Mb, Unit["it's"])).toBe(false);
    expect(await commit('unit', Unit.MB, Unit.Mb)).toBe(true);
  });

  test('updates one row by its composite key, in the transaction from the context', async () => {
    await db.insert(lines).values([
      { order: 1, line: 1 },
      { order: 1, line: 2 },
      { order: 2, line: 2 },
    ]);
    const flow = flowWith(compareAndSet(({ context }: any) => context, lines, 'status' as never));
    const line = () => ({ order: 1, line: 2, status: PENDING });
    const undone = db.transaction(async (tx) => {
      await flow.with(tx).fire(line(), 'cancel');
      tx.rollback();
    });
    await expect(undone).rejects.toThrow('Rollback');
    await db.transaction((tx) => flow.with(tx).fire(line(), 'pay'));
    const rows = await db.select().from(lines).orderBy(lines.order, lines.line);
    expect(rows.map(({ status }) => status)).toEqual([PENDING, PAID, PENDING]);
    await expect(flow.fire(line(), 'pay')).rejects.toThrow('put it in the context');
  });

  (dialect === 'postgres' ? test : test.skip)('holds arrays and an enum type', async () => {
    expect(await load()).toMatchObject({ typed: PENDING, seen: [PENDING, CANCELLED], levels: [Priority.LOW] });
    await db.update(orders).set({ seen: [], typedSeen: [PAID, null] });
    await flowWith(compareAndSet(db, orders, 'typed' as never), 'typed').fire(await load(), 'pay');
    expect(await load()).toMatchObject({ typed: PAID, seen: [], typedSeen: [PAID, null] });
  });
});

test('fireSync works inside the transactions of a synchronous driver', async () => {
  const { lines } = tablesOf('sqlite');
  const db = onSqlJs(new (await initSqlJs()).Database());
  db.run(sql`CREATE TABLE drizzle_lines ("order" integer, line integer, status text)`);
  db.insert(lines).values({ order: 1, line: 1 }).run();
  const flow = flowWith(compareAndSet(({ context }: any) => context, lines, 'status' as never));
  const pay = () => db.transaction((tx) => flow.with(tx).fireSync({ order: 1, line: 1, status: PENDING }, 'pay'));
  expect(pay()).toBe(PAID);
  expect(pay).toThrow('another transition came first');
});

test.each<[() => unknown, string]>([
  [() => enumType(OrderStatus as never, undefined as never), 'enumType'],
  [() => enumType(customType, OrderStatus, { type: pgEnum('s', ['PAID']) }), 'lacks PENDING, SHIPPED, CANCELLED'],
  [() => enumType(customType, ['NULL'])().array(), 'cannot tell the value "NULL"'],
  [() => enumType(customType, OrderStatus)().default('PAID' as never), 'where the member itself belongs'],
  [() => compareAndSet({} as never, pgTable('t', { s: enumType(customType, OrderStatus)() }), 's'), 'no primary key'],
  [() => compareAndSet({} as never, tablesOf('sqlite').orders, 'state' as never), 'no such column'],
  [() => compareAndSet({} as never, {} as never, 'state' as never), 'none of the dialects'],
])('a faulty definition fails at once (%#)', (declare, message) => {
  expect(declare).toThrow(message);
});
