// Drizzle's compareAndSet on a synchronous driver. test/integrations covers the others.
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/sql-js';
import { customType, integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { stateMachine, TransitionConflictError, UnitOfWork } from 'enumerion';
import { compareAndSet, enumType } from 'enumerion/drizzle';
import initSqlJs from 'sql.js';
import { OrderStatus, PAID, PENDING } from '../../../support/enums.js';

const orders = sqliteTable('orders', {
  id: integer().primaryKey(),
  status: enumType(customType, OrderStatus)(),
  version: integer(),
  writes: integer().$onUpdate(() => sql`writes + 1`),
  paidAt: integer({ mode: 'timestamp' }),
});

let client: any;
let db: any;
const load = () => db.select().from(orders).get();
const build = (options?: any, rest = {}): any =>
  stateMachine(OrderStatus, {
    field: 'status',
    commit: compareAndSet(({ context }: any) => context ?? db, orders, 'status', options),
    ...rest,
  });

beforeEach(async () => {
  client = new (await initSqlJs()).Database();
  client.run(
    'CREATE TABLE orders (id integer PRIMARY KEY, status text, version integer, writes integer, paidAt integer)',
  );
  client.run("INSERT INTO orders VALUES (1, 'PENDING', 1, 0, NULL)");
  db = drizzle(client);
});
afterEach(() => client.close());

test('the winner matches its row, and a stale object gets a conflict', () => {
  const [order, stale] = [load(), load()];
  build().fireSync(order, 'PAID');
  expect(() => build().fireSync(stale, 'CANCELLED')).toThrow(TransitionConflictError);
  expect(order).toEqual({ id: 1, status: PAID, version: 1, writes: 1, paidAt: null });
  expect(order).toEqual(load());
  expect(stale).toMatchObject({ status: PENDING, writes: 0 });
});

test('set assigns what was stored, for a value and for an expression', () => {
  const order = load();
  build({ set: () => ({ paidAt: new Date(5_500), version: sql`version * 7` }) }).fireSync(order, 'PAID');
  expect(order).toMatchObject({ paidAt: new Date(5_000), version: 7 });
});

test.each(['version', 'writes'])('checkVersion requires %s, which then grows by one', (checkVersion) => {
  const stale = load();
  client.run(`UPDATE orders SET ${checkVersion} = 5`);
  expect(() => build({ checkVersion }).fireSync(stale, 'PAID')).toThrow(TransitionConflictError);
  const order = load();
  build({ checkVersion }).fireSync(order, 'PAID');
  expect(order[checkVersion]).toBe(6);
});

test.each([
  [{ set: () => ({ payedAt: 1 }) }, 'no such column as "payedAt"'],
  [{ set: () => ({ id: 2 }) }, 'the state, the key or the version'],
  [{ checkVersion: true }, "checkVersion: 'version'"],
  [{ checkVersion: 'revision' }, 'no such column as "revision"'],
])('wrong options are refused before the UPDATE (%#)', (options, message) => {
  expect(() => build(options).fireSync(load(), 'PAID')).toThrow(message);
  expect(load().status).toBe(PENDING);
});

test('a unit of work follows a synchronous transaction and its savepoint', async () => {
  const afterCommit = jest.fn();
  const flow = build({ checkVersion: 'version' }, { afterCommit });
  const order = load();
  await UnitOfWork.run((work) =>
    db.transaction((tx) => {
      expect(() => flow.with(tx).fireSync(order, 'PAID')).toThrow('fire with within(work)');
      flow.with(tx).within(work).fireSync(order, 'PAID');
      const inner = new UnitOfWork(work);
      const ship = (savepoint) => flow.with(savepoint).within(inner).fireSync(order, 'SHIPPED') && savepoint.rollback();
      expect(() => tx.transaction(ship)).toThrow('Rollback');
      inner.rollback();
    }),
  );
  expect(order).toMatchObject({ status: PAID, version: 2 });
  expect(order).toEqual(load());
  expect(afterCommit).toHaveBeenCalledTimes(1);
});

test('a step that is made by hand changes its subject at once', () => {
  const subject = load();
  expect(compareAndSet(db, orders, 'status')({ subject, from: PENDING, to: PAID, event: '', payload: 0 })).toBe(true);
  expect(subject.writes).toBe(1);
});
