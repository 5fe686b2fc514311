// The options of TypeORM's compareAndSet. Runs wherever typeorm.test.ts does.
import 'reflect-metadata';
import { stateMachine, UnitOfWork } from 'enumerion';
import { compareAndSet, enumColumn } from 'enumerion/typeorm';
import { Column, DataSource, Entity, JoinColumn, ManyToOne, PrimaryColumn, VersionColumn } from 'typeorm';
import { loadCopy } from '../../../support/copies.js';
import { connection } from '../../../support/engine.js';
import { OrderStatus, PAID, PENDING } from '../../../support/enums.js';
import { testOn } from '../../../support/table.js';

// The tables and the SQL of this file are not written for MySQL.
const test = testOn('sqlite', 'postgres');

class Refund {
  @Column(enumColumn(OrderStatus, { default: PENDING })) status!: OrderStatus;
  @Column('integer', { default: 0 }) amount!: number;
}

@Entity('bill')
class Bill {
  @PrimaryColumn('integer') id!: number;
  @Column(enumColumn(OrderStatus, { default: PENDING })) status!: OrderStatus;
  @Column('integer', { default: 40 }) total!: number;
  @Column({ type: Date, nullable: true, update: false }) paidAt!: Date | null;
  @Column(() => Refund) refund!: Refund;
  @Column('integer', { nullable: true }) parentId!: number | null;
  @ManyToOne(() => Bill, { createForeignKeyConstraints: false }) @JoinColumn({ name: 'parentId' }) parent?: Bill;
  @VersionColumn() version!: number;
}

const database = new DataSource({ ...connection, entities: [Bill], synchronize: true });
const bills = database.getRepository(Bill);
const load = () => bills.findOneByOrFail({ id: 1 });
const flowWith = (commit: any): any => stateMachine(OrderStatus, { field: 'status', commit });
const inContext = ({ context }: any) => context.getRepository(Bill);
const rolledBack = (fire: (manager: any, work: UnitOfWork) => Promise<unknown>) =>
  expect(
    UnitOfWork.run((work) =>
      database.transaction((manager) => fire(manager, work).then(() => Promise.reject(new Error('undo')))),
    ),
  ).rejects.toThrow('undo');

beforeAll(() => database.initialize());
afterAll(() => database.destroy());
beforeEach(async () => {
  await bills.clear();
  await bills.insert({ id: 1 });
});

test('set writes dates, expressions, embedded columns and columns with update: false', async () => {
  const paidAt = new Date(2020, 1, 2);
  const set = () => ({ paidAt, total: () => 'total + 2', refund: { amount: 5 }, parentId: undefined });
  const bill = await load();
  await flowWith(compareAndSet(bills, 'status', { set })).fire(bill, 'PAID');
  expect(bill).toMatchObject({ paidAt, total: 42, refund: { status: PENDING, amount: 5 }, version: 2 });
  expect(bill).toEqual(await load());
});

test('set writes a relation', async () => {
  const [bill, parent] = [await load(), await load()];
  await flowWith(compareAndSet(bills, 'status', { set: () => ({ parent }) })).fire(bill, 'PAID');
  expect(bill.parent).toBe(parent);
  expect(bill.parentId).toBe(1);
});

test('a rollback removes the properties that set added', async () => {
  const bill = { id: 1, status: PENDING, version: 1 };
  const flow = flowWith(compareAndSet(inContext, 'status', { set: () => ({ total: 1, refund: { amount: 5 } }) }));
  await rolledBack((manager, work) => flow.with(manager).within(work).fire(bill, 'PAID'));
  expect(bill).toStrictEqual({ id: 1, status: PENDING, version: 1 });
});

test.each<[any, string]>([
  [() => ({ payedAt: 1 }), '"payedAt", which is not a column'],
  [() => ({ refund: { amont: 1 } }), '"refund.amont", which is not a column'],
  [() => ({ status: PENDING }), 'the state, the key or the version'],
  [() => ({ id: 2 }), 'the state, the key or the version'],
  [() => ({ version: 9 }), 'the state, the key or the version'],
  [async () => ({}), 'set returned a promise'],
  [() => false, 'set returned false'],
])('a wrong set is refused before the UPDATE (%#)', async (set, message) => {
  await expect(flowWith(compareAndSet(bills, 'status', { set })).fire(await load(), 'PAID')).rejects.toThrow(message);
  expect((await load()).version).toBe(1);
});

test.each<[any, string]>([
  [{ sett: () => ({}) }, 'no option "sett"'],
  [{ set: {} }, 'Give a function'],
  [{ checkVersion: 'no' }, '"checkVersion" cannot be "no"'],
  [() => ({}), 'Give an object'],
])('wrong options are refused at once (%#)', (options, message) => {
  expect(() => compareAndSet(bills, 'status', options)).toThrow(message);
});

test('checkVersion: false lets a stale object pass, and it stays stale', async () => {
  const stale = await load();
  await bills.update(1, { total: 400 });
  await expect(flowWith(compareAndSet(bills, 'status')).fire(stale, 'PAID')).rejects.toThrow('came first');
  await flowWith(compareAndSet(bills, 'status', { checkVersion: false })).fire(stale, 'PAID');
  expect(stale.version).toBe(2);
  expect((await load()).version).toBe(3);
});

test('the subject does not take the version of a change that came just after its own', async () => {
  const bill = await load();
  const meddler = { afterUpdate: ({ queryRunner }) => queryRunner.query('UPDATE bill SET total = 400, version = 3') };
  database.subscribers.push(meddler);
  await flowWith(compareAndSet(bills, 'status'))
    .fire(bill, 'PAID')
    .finally(() => database.subscribers.pop());
  expect(bill.version).toBe(2);
});

test('one commit may send two updates for a versioned entity', async () => {
  const [first, second] = [compareAndSet(bills, 'status'), compareAndSet(bills, 'refund.status')];
  const bill = await load();
  await flowWith(async (step) => (await first(step)) && second(step)).fire(bill, 'PAID');
  expect(bill).toMatchObject({ refund: { status: PAID }, version: 3 });
});

test("a rollback restores the entity when the machine's subject is embedded in it", async () => {
  const bill = await load();
  const store = compareAndSet<Bill>(inContext, 'refund.status');
  const flow = flowWith((step) => store({ ...step, subject: bill }));
  await rolledBack((manager, work) => flow.with(manager).within(work).fire(bill.refund, 'PAID'));
  expect(bill).toEqual(await load());
});

test.each([undefined, 'other'])(
  "a rollback restores what a second copy's compareAndSet changed (%s)",
  async (version) => {
    const flow = flowWith(loadCopy('enumerion/typeorm', version).compareAndSet(inContext, 'status'));
    const bill = await load();
    await rolledBack(async (manager, work) => {
      await flow.with(manager).within(work).fire(bill, 'PAID');
      expect(bill.version).toBe(2);
    });
    expect(bill).toEqual(await load());
  },
);
