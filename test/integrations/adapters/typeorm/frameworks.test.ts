// What the manual advises where a framework owns the transaction: a unit around its outermost call.
import 'reflect-metadata';
import { ClsPluginTransactional, TransactionHost } from '@nestjs-cls/transactional';
import { TransactionalAdapterTypeOrm } from '@nestjs-cls/transactional-adapter-typeorm';
import { NestFactory } from '@nestjs/core';
import { stateMachine, UnitOfWork } from 'enumerion';
import { compareAndSet, enumColumn, transaction } from 'enumerion/typeorm';
import { ClsModule } from 'nestjs-cls';
import { DataSource, EntitySchema, type EntityManager } from 'typeorm';
import * as transactional from 'typeorm-transactional';
import { OrderStatus, PAID, PENDING } from '../../../support/enums.js';

const boom = new Error('boom');
const Order = new EntitySchema<any>({
  name: 'framework_order',
  columns: { id: { type: 'integer', primary: true }, status: enumColumn(OrderStatus) },
});

type Run = (fn: (manager: EntityManager) => Promise<unknown>) => Promise<unknown>;

const frameworks: Record<string, (db: DataSource) => Promise<Run>> = {
  async '@nestjs-cls/transactional'(db) {
    const providers = [{ provide: DataSource, useValue: db }];
    const imports = [{ module: class Database {}, providers, exports: providers }];
    const adapter = new TransactionalAdapterTypeOrm({ dataSourceToken: DataSource });
    const cls = ClsModule.forRoot({ plugins: [new ClsPluginTransactional({ imports, adapter })] });
    const app = await NestFactory.createApplicationContext({ module: class App {}, imports: [cls] }, { logger: false });
    const host = app.get<TransactionHost<TransactionalAdapterTypeOrm>>(TransactionHost);
    return (fn) => host.withTransaction(() => fn(host.tx));
  },
  async 'typeorm-transactional'(db) {
    transactional.initializeTransactionalContext({ storageDriver: transactional.StorageDriver.AUTO });
    transactional.addTransactionalDataSource(db);
    return (fn) => transactional.runInTransaction(() => fn(db.manager));
  },
};

describe.each(Object.keys(frameworks))('%s', (framework) => {
  const db = new DataSource({ type: 'postgres', url: process.env.TEST_POSTGRES_URL!, entities: [Order] });
  const afterCommit = jest.fn();
  const flow: any = stateMachine(OrderStatus, {
    field: 'status',
    commit: compareAndSet(({ context }: any) => context.getRepository(Order), 'status'),
    afterCommit,
  });
  const stored = async () => (await db.manager.findOneByOrFail(Order, { id: 1 })).status;
  const pay = (rest = () => {}) =>
    UnitOfWork.run((work) => run((manager) => flow.with(manager).within(work).fire(order, 'PAID').then(rest)));
  let run: Run;
  let order: any;

  beforeAll(async () => {
    await (await db.initialize()).synchronize();
    run = await frameworks[framework]!(db);
  });
  beforeEach(async () => {
    afterCommit.mockReset();
    order = await db.manager.save(Order, { id: 1, status: PENDING });
  });
  afterAll(() => db.query('DROP TABLE framework_order').then(() => db.destroy()));

  test("a rollback has restored the object by the time of the caller's catch", async () => {
    await expect(pay(() => Promise.reject(boom))).rejects.toBe(boom);
    expect(order.status).toBe(PENDING);
    expect(await stored()).toBe(PENDING);
    expect(afterCommit).not.toHaveBeenCalled();
  });

  test('a failed afterCommit reaches the caller', async () => {
    afterCommit.mockRejectedValue(boom);
    await expect(pay()).rejects.toMatchObject({ isCommitted: true, cause: boom });
    expect(await stored()).toBe(PAID);
  });

  test('a unit around an inner call is an error, and so is transaction there', async () => {
    await expect(run(() => pay())).rejects.toThrow('the transaction is still open');
    await expect(run((manager) => transaction(manager, () => {}))).rejects.toThrow('something else began');
    expect(await stored()).toBe(PENDING);
    expect(afterCommit).not.toHaveBeenCalled();
  });
});
