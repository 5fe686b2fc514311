import 'reflect-metadata';
import { stateMachine, TransitionConflictError } from 'enumerion';
import { compareAndSet, enumColumn, transaction } from 'enumerion/typeorm';
import { DataSource, EntitySchema } from 'typeorm';
import { connection } from '../../../support/engine.js';
import { OrderStatus, PAID, PENDING } from '../../../support/enums.js';
import { testOn } from '../../../support/table.js';

const Comment = new EntitySchema<any>({
  name: 'comment',
  columns: {
    id: { type: 'integer', primary: true },
    status: enumColumn(OrderStatus),
    // The name of this property is also a word of the SQL that compareAndSet writes.
    text: { type: 'text', name: 'comment_text', nullable: true },
    version: { type: 'integer', version: true },
  },
});
const db = new DataSource({ ...connection, entities: [Comment] });
const boom = new Error('boom');
const load = () => db.manager.findOneByOrFail(Comment, { id: 1 });
const build = (options = {}, rest = {}): any =>
  stateMachine(OrderStatus, {
    field: 'status',
    commit: compareAndSet(({ context = db.manager }: any) => context.getRepository(Comment), 'status', options),
    ...rest,
  });

beforeAll(async () => (await db.initialize()).synchronize());
beforeEach(async () => {
  await db.manager.clear(Comment);
  await db.manager.insert(Comment, { id: 1, status: PENDING });
});
afterAll(async () => {
  await db.query('DROP TABLE comment');
  await db.destroy();
});

test('a property may be named text', async () => {
  expect(await build().fire(await load(), 'PAID')).toBe(PAID);
});

test.each<[string, (fn: any) => Promise<unknown>]>([
  ['outside a transaction', (fn) => fn(db.manager)],
  ['in a transaction', (fn) => transaction(db, fn)],
])('an unchecked transition %s does not make a stale object look fresh', async (_, run) => {
  const [fresh, unchecked] = [await load(), build({ checkVersion: false })];
  await run((manager) => unchecked.with(manager).fire(fresh, 'PAID'));
  expect(fresh).toEqual(await load());

  await db.manager.update(Comment, 1, { text: 'changed' });
  await run((manager) => unchecked.with(manager).fire(fresh, 'SHIPPED'));
  expect(fresh.version).toBe(3);
  await db.query("UPDATE comment SET status = 'PAID'");
  await expect(build().fire({ ...fresh, status: PAID }, 'SHIPPED')).rejects.toThrow(TransitionConflictError);
});

test('a subscriber that throws after the COMMIT does not take the transition back', async () => {
  const [comment, afterCommit] = [await load(), jest.fn()];
  db.subscribers.push({ afterTransactionCommit: () => Promise.reject(boom) });
  const paying = transaction(db, (manager) => build({}, { afterCommit }).with(manager).fire(comment, 'PAID'));
  await expect(paying).rejects.toBe(boom);
  db.subscribers.pop();
  expect(comment).toEqual(await load());
  expect(afterCommit).toHaveBeenCalledTimes(1);
});

testOn('sqlite')("transaction waits for one of TypeORM's own on the only connection", async () => {
  const comment = await load();
  const own = db.transaction(() => new Promise((_, reject) => setTimeout(reject, 20, boom)));
  await Promise.allSettled([own, transaction(db, (manager) => build().with(manager).fire(comment, 'PAID'))]);
  expect((await load()).status).toBe(PAID);
});

testOn('sqlite')('a transaction that SQLite has rolled back fails, and the next one works', async () => {
  const comment = await load();
  const pay = (statement: string) =>
    transaction(db, async (manager) => {
      await build().with(manager).fire(comment, 'PAID');
      await manager.query(statement).catch(() => {});
    });
  await expect(pay('INSERT OR ROLLBACK INTO comment SELECT * FROM comment')).rejects.toThrow(
    'no transaction is active',
  );
  expect(comment.status).toBe(PENDING);
  await pay('SELECT 1');
  expect((await load()).status).toBe(PAID);
});
