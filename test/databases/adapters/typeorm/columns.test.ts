// Tests the columns and operators that TypeORM manages. Runs wherever typeorm.test.ts does, and on MySQL and MariaDB.
import 'reflect-metadata';
import { Enum, stateMachine, TransitionConflictError, Unrecognized } from 'enumerion';
import { compareAndSet, enumColumn } from 'enumerion/typeorm';
import * as orm from 'typeorm';
import { connection, engine } from '../../../support/engine.js';
import { OrderStatus, PAID, PENDING, Priority, Role, SHIPPED } from '../../../support/enums.js';

const { Column, Entity, PrimaryColumn, Like, ILike, Not, Raw, Between, And, In } = orm;
const Unit = Enum.define('Unit', ['Mb', 'MB', 'Gb']);
const careless = engine === 'sqljs' ? { collation: 'NOCASE' } : {};

class Payment {
  @Column(enumColumn(OrderStatus, { default: PENDING })) status!: OrderStatus;
}

@Entity('invoice')
class Invoice {
  @PrimaryColumn('integer') id!: number;
  @Column('integer', { default: 0 }) total!: number;
  @Column(enumColumn(OrderStatus, { default: PENDING })) status!: OrderStatus;
  @Column({ ...enumColumn(OrderStatus, { default: PENDING }), update: false }) guarded!: OrderStatus;
  @Column({ ...enumColumn(Unit, { default: Unit.Mb }), ...careless }) unit!: typeof Unit.Mb;
  @Column(() => Payment) payment!: Payment;
  @orm.VersionColumn() version!: number;
  @orm.UpdateDateColumn() updated!: Date;
  @orm.DeleteDateColumn() deleted!: Date | null;
}

@Entity('basket')
class Basket {
  @PrimaryColumn('integer') id!: number;
  @Column({ ...enumColumn(OrderStatus), array: true }) seen!: OrderStatus[];
  @Column({ ...enumColumn(OrderStatus, { as: 'value' }), array: true }) codes!: OrderStatus[];
  @Column({ ...enumColumn(Priority, { native: true }), array: true }) levels!: Priority[];
  @Column({ ...enumColumn(Role, { default: [Role.GUEST] }), array: true }) roles!: Role[];
  @Column({ ...enumColumn(Role, { native: true, default: [] }), array: true }) granted!: Role[];
}

@Entity('open_parcel')
class Parcel {
  @PrimaryColumn('integer') id!: number;
  @Column('integer', { default: 0 }) weight!: number;
  // The default is that of a newer release.
  @Column({ ...enumColumn(OrderStatus, { open: true }), default: 'DRAFT' }) status!: OrderStatus | Unrecognized;
  @Column(enumColumn(Priority, { open: true, as: 'value', nullable: true })) level!: Priority | Unrecognized | null;
}

const entities = engine === 'postgres' ? [Invoice, Parcel, Basket] : [Invoice, Parcel];
const database = new orm.DataSource({ ...connection, entities, synchronize: true });
let invoices: orm.Repository<Invoice>;
const load = () => invoices.findOneOrFail({ where: { id: 1 }, withDeleted: true });
const flowOn = (field: 'status' | 'guarded') =>
  stateMachine(OrderStatus, {
    field: field as 'status',
    events: { pay: { from: 'PENDING', to: 'PAID' } },
    commit: compareAndSet(invoices, field),
  });
const step = (subject: Invoice, from: unknown, to: unknown) => ({ subject, from, to, event: '', payload: undefined });

beforeAll(async () => {
  invoices = (await database.initialize()).getRepository(Invoice);
});
afterAll(() => database.destroy());
beforeEach(async () => {
  await invoices.clear();
  await invoices.insert({ id: 1, updated: new Date(2001, 1, 1) });
});

test('the entity matches its row after a transition, so a later save increments the version correctly', async () => {
  const [invoice, stale] = [await load(), await load()];
  await flowOn('status').fire(invoice, 'pay');
  expect(invoice).toEqual(await load());
  expect(invoice.version).toBe(2);
  expect(invoice.updated > stale.updated).toBe(true);
  await expect(flowOn('status').fire(stale, 'pay')).rejects.toThrow(TransitionConflictError);
  await invoices.save(Object.assign(invoice, { total: 5 }));
  expect((await load()).version).toBe(3);
  expect(stale.version).toBe(1);
});

test('a row that was soft-deleted meanwhile is a conflict', async () => {
  const invoice = await load();
  await invoices.softDelete(1);
  await expect(flowOn('status').fire(invoice, 'pay')).rejects.toThrow(TransitionConflictError);
  expect(await flowOn('status').fire(await load(), 'pay')).toBe(PAID);
});

test('compareAndSet updates an embedded column', async () => {
  const invoice = await load();
  const commit = compareAndSet(invoices, 'payment.status');
  expect(await commit(step(invoice, PENDING, PAID))).toBe(true);
  expect(await commit(step(invoice, PENDING, SHIPPED))).toBe(false);
  expect(invoice.payment.status).toBe(PAID);
  expect((await load()).payment.status).toBe(PAID);
  expect((await load()).status).toBe(PENDING);
});

test('a transition updates a column with update: false, and a stale save cannot undo it', async () => {
  const stale = await load();
  await flowOn('guarded').fire(await load(), 'pay');
  await invoices.save(Object.assign(stale, { total: 5 }));
  expect(await load()).toMatchObject({ guarded: PAID, total: 5 });
});

test('names that differ only in case are different states, even under a case-insensitive collation', async () => {
  const invoice = await load();
  const commit = compareAndSet(invoices, 'unit');
  expect(await commit(step(invoice, Unit.Mb, Unit.MB))).toBe(true);
  expect(await commit(step(invoice, Unit.Mb, Unit.Gb))).toBe(false);
});

test.each<[any, number]>([
  [Like('PEN%'), 1],
  [Like(PENDING), 1],
  [ILike('pending'), 1],
  [Not(Like('PEN%')), 0],
  [And(Like('P%'), In([PAID, PENDING])), 1],
  [Between(PAID, SHIPPED), 1],
  [Raw((column) => `${column} = :status`, { status: 'PAID' }), 0],
  [Raw("'PENDING'"), 1],
])('finds by any operator (%#)', async (status, count) => {
  expect(await invoices.countBy({ status })).toBe(count);
  // The same operator object must work a second time.
  expect(await invoices.countBy({ status })).toBe(count);
});

test('a LIKE pattern is rejected in an update and in an exact match', async () => {
  await expect(invoices.update(1, { status: 'PA%' as any })).rejects.toMatchObject({ code: 'CORRUPT_VALUE' });
  await expect(invoices.countBy({ status: In(['PA%']) })).rejects.toMatchObject({ code: 'CORRUPT_VALUE' });
});

describe('an open column', () => {
  const LOST = new Unrecognized('LOST');
  const parcels = () => database.getRepository(Parcel);
  const stored = () => database.query('SELECT status, level FROM open_parcel ORDER BY id');

  beforeEach(async () => {
    await parcels().clear();
    await database.query("INSERT INTO open_parcel (id, status, level) VALUES (1, 'LOST', 7), (2, 'PAID', 0)");
  });

  test('reads an unknown value as Unrecognized, and writes it back unchanged', async () => {
    const [lost, paid] = await parcels().find({ order: { id: 'ASC' } });
    expect(lost!.status).toStrictEqual(LOST);
    expect(lost!.level).toStrictEqual(new Unrecognized(7));
    expect(paid!.status).toBe(PAID);
    expect(paid!.level).toBe(Priority.LOW);

    await parcels().save(Object.assign(lost!, { weight: 5 }));
    await parcels().save(Object.assign(paid!, { status: lost!.status, level: lost!.level }));
    await parcels().save(parcels().create({ ...lost, id: 3 }));
    await parcels().upsert({ ...lost, id: 4 }, ['id']);
    expect(await stored()).toEqual(Array(4).fill({ status: 'LOST', level: 7 }));
  });

  test('no event applies to an unknown value, and a member still makes its transition', async () => {
    const flow = stateMachine(OrderStatus, { field: 'status', commit: compareAndSet(parcels(), 'status') });
    const [lost, paid] = await parcels().find({ order: { id: 'ASC' } });
    await expect(flow.fire(lost!, 'SHIPPED')).rejects.toMatchObject({ code: 'ILLEGAL_TRANSITION' });
    await flow.fire(paid!, 'SHIPPED');
    expect(await stored()).toMatchObject([{ status: 'LOST' }, { status: 'SHIPPED' }]);
  });

  test('reads an unknown default after an insert', async () => {
    expect((await parcels().save({ id: 3 })).status).toStrictEqual(new Unrecognized('DRAFT'));
  });

  test.each<[string, any]>([
    ['itself', LOST],
    ['In', In([LOST, SHIPPED])],
    ['Not', Not(In([PAID, new Unrecognized('FOUND')]))],
    ['And', And(Like('L%'), In([LOST]))],
    ['Like', Like(LOST)],
  ])('finds and updates an unknown value by %s, again and again', async (_, status) => {
    expect(await parcels().countBy({ status })).toBe(1);
    expect(await parcels().countBy({ status })).toBe(1);
    expect((await parcels().update({ status }, { weight: 1 })).affected).toBe(1);
    expect((await parcels().update({ status }, { weight: 2 })).affected).toBe(1);
    expect(await parcels().countBy({ status })).toBe(1);
  });

  // `find` takes the operand out of an `Equal`, so it cannot be told from a wrong value once an update has converted it.
  test('an Equal of an unknown value works until it goes from an update to a find', async () => {
    const status = orm.Equal(LOST);
    expect(await parcels().countBy({ status })).toBe(1);
    expect((await parcels().update({ status }, { weight: 1 })).affected).toBe(1);
    expect((await parcels().update({ status }, { weight: 2 })).affected).toBe(1);
    await expect(parcels().countBy({ status })).rejects.toMatchObject({ code: 'CORRUPT_VALUE' });
  });

  test.each<any>([{ status: 'LOST' }, { level: 7 }, { level: new Unrecognized('high') }])(
    'refuses %p from the program, even after reading that row',
    async (wrong) => {
      await parcels().find();
      const refusal = { code: 'CORRUPT_VALUE' };
      await expect(parcels().update(2, wrong)).rejects.toMatchObject(refusal);
      await expect(parcels().save({ id: 3, ...wrong })).rejects.toMatchObject(refusal);
      await expect(parcels().countBy(wrong)).rejects.toMatchObject(refusal);
      expect(await stored()).toHaveLength(2);
    },
  );

  test('refuses a wrong operand each time that its operator is used', async () => {
    const status = In<any>([PAID, 'LOST']);
    await expect(parcels().countBy({ status })).rejects.toMatchObject({ code: 'CORRUPT_VALUE' });
    await expect(parcels().countBy({ status })).rejects.toMatchObject({ code: 'CORRUPT_VALUE' });
  });
});

test('a column that is not open refuses an Unrecognized', async () => {
  const status: any = new Unrecognized('LOST');
  await expect(invoices.update(1, { status })).rejects.toMatchObject({ code: 'CORRUPT_VALUE' });
});

if (engine !== 'sqljs') {
  test('a member is a QueryBuilder parameter', async () => {
    const query = invoices.createQueryBuilder('i').where('i.status = :one AND i.guarded IN (:...all)');
    expect(await query.setParameters({ one: PENDING, all: [PAID, PENDING] }).getCount()).toBe(1);
  });
}

if (engine === 'postgres') {
  test('an array column holds members', async () => {
    const baskets = database.getRepository(Basket);
    const basket = { id: 1, seen: [PAID, PENDING], codes: [SHIPPED], levels: [Priority.LOW, Priority.VERY_HIGH] };
    await baskets.save({ ...basket });
    expect(await baskets.findOneBy({ seen: orm.ArrayContains([PAID]), codes: orm.ArrayOverlap([SHIPPED]) })).toEqual({
      ...basket,
      roles: [Role.GUEST],
      granted: [],
    });
    expect(await database.query('SELECT seen, codes, levels::text FROM basket')).toEqual([
      { seen: ['PAID', 'PENDING'], codes: [30], levels: '{LOW,VERY_HIGH}' },
    ]);
  });

  test('the default of an array column plans no further change', async () => {
    expect((await database.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
  });
}
