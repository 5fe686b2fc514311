import 'reflect-metadata';
import { drizzle } from 'drizzle-orm/node-postgres';
import { customType, integer, pgTable, primaryKey, timestamp } from 'drizzle-orm/pg-core';
import { stateMachine, TransitionConflictError, UnitOfWork } from 'enumerion';
import * as forDrizzle from 'enumerion/drizzle';
import * as forTypeOrm from 'enumerion/typeorm';
import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { DataSource, EntitySchema } from 'typeorm';
import { connection } from '../../../support/engine.js';
import { OrderStatus, PAID } from '../../../support/enums.js';
import { CREATE_LEDGER, ledgers } from '../../../support/ledgers.js';

const ORDERS = 100;
const ids = Array.from({ length: ORDERS }, (_, i) => i + 1);
const ascending = (numbers: number[]) => [...numbers].sort((a, b) => a - b);
const nextMessage = (worker: ChildProcess) =>
  new Promise<any>((resolve, reject) => {
    worker.once('message', resolve);
    worker.once('close', (code) => reject(new Error(`A worker ended with ${code}.`)));
  });

describe.each(['TypeORM', 'Drizzle'])('%s', (orm) => {
  let ledger: any;
  let flow: any;
  const afterCommit = jest.fn();
  const workers: ChildProcess[] = [];

  beforeEach(async () => {
    ledger = await ledgers[orm]!();
    flow = stateMachine(OrderStatus, { field: 'status', commit: ledger.commit, afterCommit });
    afterCommit.mockClear();
    await ledger.query(`${CREATE_LEDGER}; INSERT INTO ledger (id) SELECT generate_series(1, ${ORDERS});
      CREATE TABLE till (payments integer UNIQUE DEFERRABLE INITIALLY DEFERRED); INSERT INTO till VALUES (0)`);
  });
  afterEach(async () => {
    for (const worker of workers.splice(0)) worker.kill('SIGKILL');
    await ledger.query('DROP TABLE ledger, till');
    await ledger.close();
  });

  test('a failure at COMMIT itself restores the object, and sends nothing', async () => {
    const [order] = await ledger.load();
    let reachedCommit = false;
    const error = await UnitOfWork.run((work) =>
      ledger.handle.transaction(async (tx) => {
        await flow.with(tx).within(work).fire(order, 'PAID');
        await ledger.query('INSERT INTO till VALUES (0)', tx);
        reachedCommit = true;
      }),
    ).catch((error) => error);
    expect(reachedCommit).toBe(true);
    expect((error.cause ?? error).code).toBe('23505');
    expect(order).toEqual((await ledger.load())[0]);
    expect(order.version).toBe(1);
    expect(afterCommit).not.toHaveBeenCalled();
  });

  test('processes that race and retry at SERIALIZABLE send exactly one receipt for each order', async () => {
    for (let i = 0; i < 3; i++) {
      workers.push(fork(join(__dirname, 'retrying-worker.ts'), [orm], { execArgv: ['--import', 'tsx'] }));
    }
    await Promise.all(workers.map(nextMessage));
    const results = await Promise.all(workers.map((worker, i) => worker.send(i * 30) && nextMessage(worker)));

    expect(ascending(results.flatMap(({ receipts }) => receipts))).toEqual(ids);
    for (const { receipts, paid } of results) expect(paid).toEqual(ascending(receipts));
    expect(await ledger.query('SELECT payments FROM till')).toEqual([{ payments: ORDERS }]);
    expect(results.some(({ undone }) => undone > 0)).toBe(true);
  });

  (orm === 'TypeORM' ? test : test.skip)("a framework's own transaction events can finish the unit", async () => {
    const database: DataSource = ledger.handle.connection;
    database.subscribers.push({
      afterTransactionStart: ({ queryRunner }) => void (queryRunner.data.work = new UnitOfWork()),
      afterTransactionCommit: ({ queryRunner }) => queryRunner.data.work.commit(),
      afterTransactionRollback: ({ queryRunner }) => queryRunner.data.work.rollback(),
    });
    const [order] = await ledger.load();
    const pay = (lastStatement: string) =>
      database.transaction(async (manager) => {
        await flow.with(manager).within(manager.queryRunner!.data.work).fire(order, 'PAID');
        await manager.query(lastStatement);
        expect(afterCommit).not.toHaveBeenCalled();
      });
    await expect(pay('INSERT INTO till VALUES (0)')).rejects.toMatchObject({ code: '23505' });
    expect(order).toEqual((await ledger.load())[0]);
    await pay('SELECT 1');
    expect(order.status).toBe(PAID);
    expect(afterCommit).toHaveBeenCalledTimes(1);
  });
});

describe('a key with a timestamp', () => {
  const Reading = new EntitySchema<any>({
    name: 'reading',
    columns: {
      id: { type: 'integer', primary: true },
      at: { type: 'timestamptz', primary: true },
      status: forTypeOrm.enumColumn(OrderStatus),
    },
  });
  const database = new DataSource({ ...connection, entities: [Reading] });
  const db = drizzle(process.env.TEST_POSTGRES_URL!);
  const readings = pgTable(
    'reading',
    { id: integer(), at: timestamp({ withTimezone: true }), status: forDrizzle.enumType(customType, OrderStatus)() },
    (table) => [primaryKey({ columns: [table.id, table.at] })],
  );

  beforeAll(async () => (await database.initialize()).synchronize());
  afterAll(() => Promise.all([database.destroy(), db.$client.end()]));

  test.each([
    ['TypeORM', forTypeOrm.compareAndSet(() => database.getRepository(Reading), 'status')],
    ['Drizzle', forDrizzle.compareAndSet(db, readings, 'status')],
  ])('%s names microseconds as the cause, and works with milliseconds', async (_, commit) => {
    await database.query(`DELETE FROM reading; INSERT INTO reading (id, at, status)
      VALUES (1, '2020-01-01 00:00:00.123956Z', 'PENDING'), (2, '2020-01-01 00:00:00.123Z', 'PENDING')`);
    const flow: any = stateMachine(OrderStatus, { field: 'status', commit });
    const [fine, coarse] = await database.manager.find(Reading, { order: { id: 'ASC' } });
    await expect(flow.fire(fine, 'PAID')).rejects.toThrow('has microseconds in at');
    expect(await flow.fire({ ...coarse }, 'PAID')).toBe(PAID);
    await expect(flow.fire(coarse, 'PAID')).rejects.toThrow(TransitionConflictError);
    await expect(flow.fire({ ...coarse, id: 3 }, 'PAID')).rejects.toThrow(TransitionConflictError);
  });
});
