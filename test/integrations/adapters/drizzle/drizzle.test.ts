// Runs on Drizzle 0.45, and on the release candidate of 1.0.
import { createClient } from '@libsql/client';
import * as orm from 'drizzle-orm';
import { drizzle as onLibsql } from 'drizzle-orm/libsql';
import * as mysql from 'drizzle-orm/mysql-core';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import { customType, pgEnum, pgTable } from 'drizzle-orm/pg-core';
import { drizzle as onSqlJs } from 'drizzle-orm/sql-js';
import { stateMachine, Unrecognized } from 'enumerion';
import { compareAndSet, enumType } from 'enumerion/drizzle';
import { checkColumn, constraintSql } from 'enumerion/sql';
import { zodEnum } from 'enumerion/zod';
import { createPool } from 'mysql2/promise';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Pool } from 'pg';
import initSqlJs from 'sql.js';
import { root, typeErrors } from '../../../support/compile.js';
import { CANCELLED, OrderStatus, PAID, PENDING, Priority, SHIPPED } from '../../../support/enums.js';
import { emptyPostgres, isDrizzle1, kitProject } from './kit.js';
import { tablesOf, Unit } from './tables.js';
import { home } from '../../support/home.js';

const { eq, inArray, sql } = orm;
const folder = mkdtempSync(join(tmpdir(), 'enumerion-drizzle-'));
afterAll(() => rmSync(folder, { recursive: true }));
const events = { pay: { to: 'PAID' }, cancel: { to: 'CANCELLED' } } as const;
const flowWith = (commit: any, field = 'status', source: any = OrderStatus, rules: object = events): any =>
  stateMachine(source, { field, events: rules, commit } as any);

const connect = (drizzle: any, client: unknown, schema: object) =>
  drizzle(
    isDrizzle1 ? { client, relations: (orm as any).defineRelations(schema) } : { client, schema, mode: 'planetscale' },
  );

async function openMysql(socketPath: string, schema: object) {
  const admin = createPool({ socketPath, user: 'root' });
  await admin.query('DROP DATABASE IF EXISTS drizzle');
  await admin.query('CREATE DATABASE drizzle').finally(() => admin.end());
  const url = `mysql://root@localhost/drizzle?socketPath=${encodeURIComponent(socketPath)}`;
  return { url, db: connect(onMysql, createPool(url), schema) };
}

/** Each function creates an empty database. It returns the URL for drizzle-kit and a Drizzle connection. */
const engines = {
  async postgres(schema: object) {
    const url = await emptyPostgres('drizzle');
    return { url, db: connect(onPostgres, new Pool({ connectionString: url }), schema) };
  },
  mysql: (schema: object) => openMysql(process.env.TEST_MYSQL_SOCKET!, schema),
  mariadb: (schema: object) => openMysql(process.env.TEST_MARIADB_SOCKET!, schema),
  async sqlite(schema: object) {
    const url = `file:${join(folder, 'test.db')}`;
    return { url, db: connect(onLibsql, createClient({ url }), schema) };
  },
};

describe.each(Object.entries(engines))('%s', (engine, open) => {
  const dialect = engine === 'mariadb' ? 'mysql' : engine;
  const { orders, lines } = tablesOf(dialect);
  let db: any;
  let kit: ReturnType<typeof kitProject>;
  const load = async (id = 1) => (await db.select().from(orders).where(eq(orders.id, id)))[0];
  const raw = (statement: any) => (db.execute ? db.execute(statement) : db.run(statement));
  const storedIn = async (column: string) => (await db.select({ value: sql.raw(column) }).from(orders))[0].value;

  beforeAll(async () => {
    const opened = await open({ orders });
    db = opened.db;
    kit = kitProject(`drizzle-${engine}`, dialect === 'postgres' ? 'postgresql' : dialect, opened.url);
    kit.writeSchema(`
      import { tablesOf } from './tables.js';
      export const { orders, lines, statusType } = tablesOf('${dialect}');`);
    expect(kit.run('push')).toContain('Changes applied');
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
    if (dialect !== 'mysql') {
      expect(kit.run('push')).toContain('No changes detected');
    } else if (engine === 'mysql') {
      // The manual says that drizzle-kit repeats the definition of an ENUM column.
      const changes = kit.run('push', '--verbose').match(/ALTER TABLE `drizzle_orders`.*/g);
      expect(changes).toEqual([expect.stringContaining("MODIFY COLUMN `labelled` enum('0','1','2')")]);
    } else {
      // On MariaDB, drizzle-kit reports changes even in Drizzle's own columns, so the test compares the SQL instead.
      expect(kit.run('export')).toMatch(
        /`status` varchar\(255\) NOT NULL DEFAULT \(?'PENDING'\)?,\s+`code` int DEFAULT 20,/,
      );
    }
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
    const where = isDrizzle1 ? { status: { eq: SHIPPED } } : eq(orders.status, SHIPPED);
    expect((await db.query.orders.findFirst({ where })).unit).toBe(Unit["it's"]);
    await expect(async () => db.update(orders).set({ status: 'PAID' })).rejects.toMatchObject({
      code: 'CORRUPT_VALUE',
    });
    await raw(sql`UPDATE drizzle_orders SET status = 'NULL'`);
    await expect(load()).rejects.toThrow('"NULL" is not an OrderStatus');
  });

  if (isDrizzle1) {
    // The manual lists this limitation.
    test('in a relational query, a bare member is an error, and `in` takes members', async () => {
      await expect(async () => db.query.orders.findMany({ where: { status: PAID } })).rejects.toThrow();
      await expect(async () => db.query.orders.findMany({ where: { unit: Unit.MB } })).rejects.toThrow();
      expect(await db.query.orders.findMany({ where: { status: { in: [PAID, PENDING] } } })).toHaveLength(1);
    });
  }

  test('an open column reads an unknown value, and writes it back unchanged', async () => {
    await raw(sql`UPDATE drizzle_orders SET stage = 'LOST'`);
    const order = await load();
    expect(order.stage).toStrictEqual(new Unrecognized('LOST'));
    await db.delete(orders).where(eq(orders.stage, order.stage));
    await db.insert(orders).values(order);
    expect(await storedIn('stage')).toBe('LOST');
    await expect(async () => db.update(orders).set({ stage: 'LOST' })).rejects.toMatchObject({ code: 'CORRUPT_VALUE' });
  });

  test('no event applies to an unknown value, and a known one in an open column makes its transition', async () => {
    const flow = flowWith(compareAndSet(db, orders, 'stage' as never), 'stage');
    await raw(sql`UPDATE drizzle_orders SET stage = 'PENDING'`);
    const stale = await load();
    await raw(sql`UPDATE drizzle_orders SET stage = 'LOST'`);
    const lost = await load();
    expect(await flow.available(lost)).toEqual([]);
    await expect(flow.fire(lost, 'cancel')).rejects.toMatchObject({ code: 'ILLEGAL_TRANSITION' });
    await expect(flow.fire(stale, 'cancel')).rejects.toMatchObject({ code: 'TRANSITION_CONFLICT' });
    expect(await load()).toEqual(lost);

    await raw(sql`UPDATE drizzle_orders SET stage = 'PENDING'`);
    await flow.fire(stale, 'cancel');
    expect(await storedIn('stage')).toBe('CANCELLED');
  });

  test('in a text column, a number is stored as its digits', async () => {
    await db.delete(orders);
    await db.insert(orders).values({ id: 1 });
    expect(await storedIn('digits')).toBe('1');
    await db.update(orders).set({ digits: Priority.VERY_HIGH }).where(eq(orders.digits, Priority.NORMAL));
    expect(await storedIn('digits')).toBe('2');
  });

  if (dialect === 'mysql') {
    const undeclared = mysql.mysqlTable('drizzle_orders', {
      id: mysql.int().primaryKey(),
      labelled: enumType(mysql.customType, Priority, { as: 'value' })(),
    });

    test.each([
      ['is', orders],
      ['is not', undeclared],
    ])("in enum('0','1','2'), a number is a label and not a position, if the type %s declared", async (_, table) => {
      expect(await storedIn('labelled')).toBe('2');
      await db.update(table).set({ labelled: Priority.NORMAL }).where(eq(table.labelled, Priority.VERY_HIGH));
      expect(await storedIn('labelled')).toBe('1');
      const step = { subject: { id: 1 }, from: Priority.NORMAL, to: Priority.LOW };
      expect(await compareAndSet(db, table, 'labelled' as never)(step as never)).toBe(true);
      expect(await storedIn('labelled')).toBe('0');
    });
  }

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

  (dialect === 'postgres' ? test : test.skip)(
    'matches an alias in an enum type, with or without its label',
    async () => {
      const commit = compareAndSet(db, orders, 'typed' as never);
      const step = { subject: { id: 1 }, from: CANCELLED, to: PAID } as never;
      expect(await commit(step)).toBe(false);
      await raw(sql`ALTER TYPE drizzle_status ADD VALUE 'CANCELED'`);
      await raw(sql`UPDATE drizzle_orders SET typed = 'CANCELED'`);
      expect(await commit(step)).toBe(true);
      expect(await storedIn('typed')).toBe('PAID');
    },
  );
});

// The manual warns of this.
test('on SQLite, drizzle-kit removes the triggers when it changes a default, and the check says so', async () => {
  const url = `file:${join(folder, 'rebuilt.db')}`;
  const kit = kitProject('drizzle-rebuilt', 'sqlite', url);
  function migrateTo(initial: string) {
    kit.writeSchema(`
      import { customType, sqliteTable } from 'drizzle-orm/sqlite-core';
      import { enumType } from 'enumerion/drizzle';
      const status = enumType(customType, ['PENDING', 'PAID']);
      export const orders = sqliteTable('orders', { status: status().default('${initial}') });`);
    kit.run('generate', '--name', initial === 'PENDING' ? 'first' : 'second');
    kit.run('migrate');
  }
  const place = { dialect: 'sqlite', table: 'orders', column: 'status' } as const;
  const client = createClient({ url });
  const install = () => client.batch(constraintSql(['PENDING', 'PAID'], place).up);
  const check = () => checkColumn(['PENDING', 'PAID'], place, async (text) => (await client.execute(text)).rows);

  migrateTo('PENDING');
  await install();
  expect(await check()).toEqual([]);
  migrateTo('PAID');
  expect(await check()).toMatchObject([{ kind: 'constraint-missing' }]);
  await install();
  expect(await check()).toEqual([]);
  client.close();
});

test("a schema from drizzle-zod needs the column's zodEnum to refuse an unknown value", async () => {
  const { createInsertSchema } = await import(isDrizzle1 ? 'drizzle-orm/zod' : 'drizzle-zod');
  const { lines } = tablesOf('postgres');
  const line = (status?: string) => ({ order: 1, line: 1, status });
  // The manual warns of this.
  expect(createInsertSchema(lines).safeParse(line('NOPE')).success).toBe(true);

  const schema = createInsertSchema(lines, { status: () => zodEnum(OrderStatus) });
  expect(schema.safeParse(line('NOPE')).success).toBe(false);
  expect(schema.parse(line('PAID')).status).toBe(PAID);
  expect(schema.parse(line()).status).toBeUndefined();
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

if (isDrizzle1) {
  test('the type assertions hold too', () => {
    const drizzle = join(home, 'next/node_modules/drizzle-orm');
    const paths = {
      enumerion: [join(root, 'src/index.ts')],
      'enumerion/*': [join(root, 'adapters/*/index.ts')],
      'drizzle-orm': [join(drizzle, 'index.d.ts')],
      'drizzle-orm/*': [join(drizzle, '*/index.d.ts')],
    };
    expect(typeErrors([join(root, 'test/types/adapters/drizzle.ts')], {}, { types: ['node'], paths })).toEqual([]);
  });
}
