// Tests enumType on sql.js. The other databases, and drizzle-kit, are in test/integrations.
import { eq, inArray, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/sql-js';
import { customType, integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { Unrecognized } from 'enumerion';
import { enumType } from 'enumerion/drizzle';
import initSqlJs from 'sql.js';
import { CANCELLED, OrderStatus, PAID, PENDING, Priority, SHIPPED } from '../../../support/enums.js';

const orders = sqliteTable('orders', {
  id: integer().primaryKey(),
  status: enumType(customType, OrderStatus)().default(PENDING),
  code: enumType(customType, OrderStatus, { as: 'value' })().default(PAID),
  priority: enumType(customType, Priority, { case: 'kebab' })('urgency'),
  stage: enumType(customType, OrderStatus, { open: true })(),
  level: enumType(customType, Priority, { open: true, as: 'value' })(),
});

let db: ReturnType<typeof drizzle>;
const load = () => db.select().from(orders).get()!;
const stored = () => db.get<any>(sql`SELECT * FROM orders`);

beforeEach(async () => {
  db = drizzle(new (await initSqlJs()).Database());
  db.run(sql`CREATE TABLE orders (id integer, status text, code integer, urgency text, stage text, level integer)`);
  db.insert(orders).values({ id: 1 }).run();
});

test('an insert writes the defaults as serialized values, and NULL where there is none', () => {
  expect(stored()).toMatchObject({ status: 'PENDING', code: 20, urgency: null });
  expect(load().status).toBe(PENDING);
  expect(load().code).toBe(PAID);
  expect(load().priority).toBeNull();
});

test("a member is written under the column's options, and found again", () => {
  db.update(orders).set({ status: SHIPPED, code: SHIPPED, priority: Priority.VERY_HIGH }).run();
  expect(stored()).toMatchObject({ status: 'SHIPPED', code: 30, urgency: 'very-high' });
  expect(db.select().from(orders).where(eq(orders.priority, Priority.VERY_HIGH)).all()).toHaveLength(1);
  expect(
    db
      .select()
      .from(orders)
      .where(inArray(orders.code, [PAID, SHIPPED]))
      .all(),
  ).toHaveLength(1);
  expect(db.select().from(orders).where(eq(orders.status, PAID)).all()).toHaveLength(0);
});

test('an alias is read as its member, and an unknown value is an error', () => {
  db.run(sql`UPDATE orders SET status = 'CANCELED'`);
  expect(load().status).toBe(CANCELLED);
  db.run(sql`UPDATE orders SET status = 'LOST'`);
  expect(load).toThrow('It was read from the database');
});

test.each<any>([
  { status: 'PAID' },
  { status: new Unrecognized('LOST') },
  { code: 30 },
  { stage: 'LOST' },
  { level: 7 },
  { level: new Unrecognized('high') },
])('%p is refused, and the row is unchanged', (wrong) => {
  const before = stored();
  expect(() => db.update(orders).set(wrong).run()).toThrow(expect.objectContaining({ code: 'CORRUPT_VALUE' }));
  expect(stored()).toEqual(before);
});

test('an open column reads an unknown value as Unrecognized, finds it, and writes it back unchanged', () => {
  db.run(sql`UPDATE orders SET stage = 'LOST', level = 7`);
  const order = load();
  expect(order.stage).toStrictEqual(new Unrecognized('LOST'));
  expect(order.level).toStrictEqual(new Unrecognized(7));

  db.delete(orders).where(eq(orders.stage, order.stage!)).run();
  expect(db.select().from(orders).all()).toEqual([]);
  db.insert(orders).values(order).run();
  expect(stored()).toMatchObject({ stage: 'LOST', level: 7 });
});
