import { eq } from 'drizzle-orm';
import * as mysql from 'drizzle-orm/mysql-core';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { customType, integer, pgEnum, pgTable } from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { enumOf, stateMachine, type Unrecognized } from 'enumerion';
import { compareAndSet, enumType, type EnumTypeOptions } from 'enumerion/drizzle';
import { columnOf } from 'enumerion/sql';
import { expectTypeOf } from 'expect-type';
import { OrderStatus, PAID, Priority } from '../../support/enums.js';

const status = enumType(customType, OrderStatus, { type: pgEnum('status', columnOf(OrderStatus).forms) });
const orders = pgTable('orders', {
  id: integer().primaryKey(),
  status: status().notNull().default(PAID),
  seen: status('seen_before').array().notNull().default([PAID]),
  priority: enumType(customType, Priority)(),
});
type Order = typeof orders.$inferSelect;
expectTypeOf<Order>().toEqualTypeOf<{
  id: number;
  status: OrderStatus;
  seen: OrderStatus[];
  priority: Priority | null;
}>();
export const insertion: typeof orders.$inferInsert = { id: 1 };
// @ts-expect-error a name is not a member
eq(orders.status, 'PAID');
// @ts-expect-error a name is not a member
status().default('PAID');

export const lite = sqlite.sqliteTable('t', { status: enumType(sqlite.customType, OrderStatus)().notNull() });
export const my = mysql.mysqlTable('t', { status: enumType(mysql.customType, OrderStatus)().notNull() });
expectTypeOf<(typeof lite.$inferSelect | typeof my.$inferSelect)['status']>().toEqualTypeOf<OrderStatus>();

declare const isOpen: boolean;
declare const options: EnumTypeOptions<OrderStatus, OrderStatus['name']>;
const openCodec = enumOf(OrderStatus, { open: true });
export const parcels = pgTable('parcels', {
  open: enumType(customType, OrderStatus, { open: true, case: 'lower' })().notNull().default(PAID),
  list: enumType(customType, Priority, { open: true })().array().notNull(),
  closed: enumType(customType, OrderStatus, { open: false })().notNull(),
  either: enumType(customType, OrderStatus, { open: isOpen })().notNull(),
  inherited: enumType(customType, openCodec)().notNull(),
  overridden: enumType(customType, openCodec, { open: false })().notNull(),
  declared: enumType(customType, OrderStatus, options)().notNull(),
});
expectTypeOf<typeof parcels.$inferSelect>().toEqualTypeOf<{
  open: OrderStatus | Unrecognized;
  list: (Priority | Unrecognized)[];
  closed: OrderStatus;
  either: OrderStatus | Unrecognized;
  inherited: OrderStatus | Unrecognized;
  overridden: OrderStatus;
  declared: OrderStatus;
}>();
// @ts-expect-error a name is not a member, even in an open column
eq(parcels.open, 'LOST');
// @ts-expect-error no such option
enumType(customType, OrderStatus, { open: true, opne: true });

declare const db: NodePgDatabase;
declare const order: Order;
const events = { pay: { to: 'PAID' } } as const;
void stateMachine(OrderStatus, { field: 'status', events, commit: compareAndSet(db, orders, 'status') }).fire(
  order,
  'pay',
);
const flow = stateMachine(OrderStatus, {
  field: 'status',
  events,
  commit: compareAndSet(({ context }: { context: Pick<typeof db, 'update'> }) => context, orders, 'status'),
});
void db.transaction((tx) => flow.with(tx).fire(order, 'pay'));
declare const parcel: typeof parcels.$inferSelect;
void stateMachine(OrderStatus, { field: 'open', events, commit: compareAndSet(db, parcels, 'open') }).fire(
  parcel,
  'pay',
);
// @ts-expect-error no transaction
void flow.fire(order, 'pay');
// @ts-expect-error no such column
compareAndSet(db, orders, 'state');
