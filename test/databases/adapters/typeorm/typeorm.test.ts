// Runs on sql.js or PostgreSQL, and in test/integrations on TypeORM 0.3 too.
import 'reflect-metadata';
import { Enum, enumOf, stateMachine, TransitionConflictError } from 'enumerion';
import { compareAndSet, enumColumn } from 'enumerion/typeorm';
import { Column, DataSource, Entity, Equal, In, IsNull, Not, PrimaryColumn, type Repository } from 'typeorm';
import { connection, engine } from '../../../support/engine.js';
import {
  Access,
  CANCELLED,
  Channel,
  Day,
  OrderStatus,
  PAID,
  PENDING,
  Priority,
  Role,
  SHIPPED,
  Swapped,
} from '../../../support/enums.js';
import { testOn } from '../../../support/table.js';

// The tables and the SQL of this file are not written for MySQL.
const test = testOn('sqlite', 'postgres');

const url = engine === 'postgres' ? process.env.TEST_POSTGRES_URL : undefined;

@Entity('parcel')
class Parcel {
  @PrimaryColumn('integer') shop!: number;
  @PrimaryColumn('integer') id!: number;
  @Column(enumColumn(OrderStatus, { default: PENDING })) status!: OrderStatus;
  @Column(enumColumn(OrderStatus, { as: 'value', nullable: true })) code!: OrderStatus | null;
  @Column(enumColumn(Channel, { default: Channel.SMS })) channel!: Channel;
  @Column('integer', { default: Role.GUEST }) role!: Role;
  @Column(enumColumn(Priority, { default: Priority.LOW, case: 'kebab', native: !!url })) priority!: Priority;
}

const queries: string[] = [];
const ignore = () => {};
const logger = {
  logQuery: (query: string) => queries.push(query),
  logQueryError: ignore,
  logQuerySlow: ignore,
  logSchemaBuild: ignore,
  logMigration: ignore,
  log: ignore,
};
const database = new DataSource({
  ...connection,
  entities: [Parcel],
  synchronize: true,
  logger,
});
let parcels: Repository<Parcel>;

const load = (id: number, shop = 1) => parcels.findOneByOrFail({ shop, id });
const stored = () => database.query('SELECT status, code, priority FROM parcel ORDER BY shop, id');

beforeAll(async () => {
  parcels = (await database.initialize()).getRepository(Parcel);
});
afterAll(() => database.destroy());
beforeEach(async () => {
  await parcels.clear();
  await parcels.save(
    parcels.create([
      { shop: 1, id: 1 },
      { shop: 1, id: 2, status: PAID, code: SHIPPED, priority: Priority.VERY_HIGH },
      { shop: 2, id: 1 },
    ]),
  );
  queries.length = 0;
});

describe('enumColumn', () => {
  test('stores serialized values, null and defaults, and loads the original members', async () => {
    expect((await stored()).slice(0, 2)).toEqual([
      { status: 'PENDING', code: null, priority: 'low' },
      { status: 'PAID', code: 30, priority: 'very-high' },
    ]);
    expect(await load(1)).toMatchObject({ status: PENDING, code: null, priority: Priority.LOW });
    expect((await load(2)).code).toBe(SHIPPED);
    expect((await parcels.save(parcels.create({ shop: 3, id: 1 }))).status).toBe(PENDING);
  });

  test.each<[object, number]>([
    [{ status: PAID }, 1],
    [{ status: Equal(PENDING) }, 2],
    [{ status: In([PAID, SHIPPED]) }, 1],
    [{ status: Not(In([PAID])) }, 2],
    [{ code: In([SHIPPED]) }, 1],
    [{ code: IsNull() }, 2],
    [{ code: Not(IsNull()) }, 1],
    [{ priority: Not(Priority.LOW) }, 1],
  ])('finds, updates and deletes by operator, however often it is reused (%#)', async (where, count) => {
    expect(await parcels.findBy(where)).toHaveLength(count);
    expect(await parcels.countBy(where)).toBe(count);
    expect((await parcels.delete(where)).affected).toBe(count);
  });

  test('converts an operator that is first used in a delete', async () => {
    expect(
      (await parcels.delete({ status: In([PAID]), code: Not(IsNull()), priority: Equal(Priority.VERY_HIGH) })).affected,
    ).toBe(1);
  });

  test('an unchanged entity causes no UPDATE, and an unchanged schema causes no migration', async () => {
    const all = await parcels.find();
    await parcels.save(all);
    expect(queries.filter((query) => query.startsWith('UPDATE'))).toEqual([]);
    await parcels.save(Object.assign(all[0]!, { status: CANCELLED }));
    expect(queries.filter((query) => query.startsWith('UPDATE'))).toHaveLength(1);
    expect((await database.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
  });

  test.each(["status = 'LOST'", "status = 'paid'", "status = ''", 'code = 0'])(
    'a row with %s is an error, never null',
    async (change) => {
      await database.query(`UPDATE parcel SET ${change}`);
      await expect(load(1)).rejects.toMatchObject({
        code: 'CORRUPT_VALUE',
        message: expect.stringContaining('read from the database'),
      });
    },
  );

  test.each([{ status: 'LOST' }, { status: Day.MON }, { code: 99 }, { priority: 99 }])(
    '%j is never stored',
    async (change) => {
      const before = await stored();
      await expect(parcels.save(Object.assign(await load(1), change))).rejects.toMatchObject({ code: 'CORRUPT_VALUE' });
      expect(await stored()).toEqual(before);
    },
  );

  test("an enum's fallback does not hide a corrupt row, and mixed values are stored as text", () => {
    const transformerOf = (...args: [any, any?]): any => enumColumn(...args).transformer;
    expect(() => transformerOf(Enum.define('Lax', ['A'], { wire: { fallback: 'A' } })).from('B')).toThrow(
      '"B" is not a Lax',
    );
    const mixed = transformerOf({ A: 1.5, B: 'b' }, { as: 'value' });
    expect(mixed.to(1.5)).toBe('1.5');
    expect(mixed.to(mixed.to(1.5))).toBe('1.5');
    expect(mixed.from('1.5')).toBe(1.5);
  });

  test('refuses what it could not store safely', () => {
    expect(() => enumColumn(Swapped)).toThrow("Use { as: 'value' }");
    expect(enumColumn(Swapped, { as: 'value' }).type).toBe('varchar');
    expect(() => enumColumn(enumOf(Access, { flags: true }))).toThrow('plain integer column');
    expect(() => enumColumn(Priority, { default: 9 as Priority })).toThrow('9 is not');
  });

  testOn('postgres')('native: true makes a PostgreSQL enum type of the serialized values', async () => {
    const [{ labels }] = await database.query('SELECT enum_range(priority)::text AS labels FROM parcel LIMIT 1');
    expect(labels).toBe('{low,normal,very-high}');
  });
});

describe('compareAndSet', () => {
  const flowOn = (repository: Parameters<typeof compareAndSet<Parcel>>[0], field: any = 'status') =>
    stateMachine(OrderStatus, {
      field: 'status',
      events: { pay: { from: 'PENDING', to: 'PAID' }, cancel: { from: 'PENDING', to: 'CANCELLED' } },
      commit: compareAndSet(repository, field),
    });

  test('sends one UPDATE by the full primary key, and a stale copy gets a conflict', async () => {
    const [first, stale] = [await load(1), await load(1)];
    queries.length = 0;
    await flowOn(parcels).fire(first, 'pay');
    expect(queries).toEqual([expect.stringMatching(/^UPDATE .* WHERE .*"shop" = .*"id" = .*"status".* IN/)]);
    await expect(flowOn(parcels).fire(stale, 'cancel')).rejects.toThrow(TransitionConflictError);
    expect(first.status).toBe(PAID);
    expect(stale.status).toBe(PENDING);
    expect((await stored()).map((row) => row.status)).toEqual(['PAID', 'PAID', 'PENDING']);
  });

  test("joins the caller's transaction", async () => {
    const rolledBack = database.transaction(async (manager) => {
      await flowOn(() => manager.getRepository(Parcel)).fire(
        await manager.findOneByOrFail(Parcel, { shop: 1, id: 1 }),
        'pay',
      );
      expect(await manager.countBy(Parcel, { status: PAID })).toBe(2);
      throw new Error('undo');
    });
    await expect(rolledBack).rejects.toThrow('undo');
    expect((await load(1)).status).toBe(PENDING);
  });

  test('updates a row that holds an alias, an old value, an integer or an enum type', async () => {
    await database.query("UPDATE parcel SET status = 'CANCELED', channel = 'email'");
    const subject = await load(2);
    const step = (from: unknown, to: unknown) => ({ subject, event: '', payload: undefined, from, to });
    expect(await compareAndSet(parcels, 'status')(step(subject.status, PAID))).toBe(true);
    expect(await compareAndSet(parcels, 'code')(step(SHIPPED, PAID))).toBe(true);
    expect(await compareAndSet(parcels, 'priority')(step(Priority.VERY_HIGH, Priority.LOW))).toBe(true);
    expect(await compareAndSet(parcels, 'channel')(step(subject.channel, Channel.SMS))).toBe(true);
    expect(await compareAndSet(parcels, 'role')(step(Role.ADMIN, Role.ADMIN))).toBe(false);
    expect(await compareAndSet(parcels, 'role')(step(Role.GUEST, Role.ADMIN))).toBe(true);
    expect((await stored())[1]).toEqual({ status: 'PAID', code: 20, priority: 'low' });
  });

  test.each([{}, { shop: 1 }, { shop: 1, id: null }])('refuses an entity whose key is %j', async (key) => {
    const fired = flowOn(parcels).fire(Object.assign(new Parcel(), { status: PENDING }, key), 'pay');
    await expect(fired).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining('Save it first'),
    });
    expect(queries).toEqual([]);
  });

  test('refuses a field that is not a column', async () => {
    await expect(flowOn(parcels, 'state').fire(await load(1), 'pay')).rejects.toThrow(
      'compareAndSet on Parcel.state: the entity has no such column',
    );
  });
});
