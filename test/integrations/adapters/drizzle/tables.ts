// The same tables in each dialect. drizzle-kit loads this file too.
import * as mysql from 'drizzle-orm/mysql-core';
import * as postgres from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { sql } from 'drizzle-orm';
import { Enum } from 'enumerion';
import { enumType } from 'enumerion/drizzle';
import { columnOf } from 'enumerion/sql';
import { CANCELLED, OrderStatus, PAID, PENDING, Priority } from '../../../support/enums.js';

export const Unit = Enum.define('Unit', ['Mb', 'MB', "it's"]);

export function tablesOf(dialect: string): any {
  const core: any = { postgres, sqlite, mysql }[dialect];
  const table = core.pgTable ?? core.sqliteTable ?? core.mysqlTable;
  const integer = core.int ?? core.integer;
  const column = (source: any, options?: object) => enumType(core.customType, source, options)() as any;
  const statusType = core.pgEnum?.('drizzle_status', columnOf(OrderStatus).forms);

  const orders = table('drizzle_orders', {
    id: integer().primaryKey(),
    status: column(OrderStatus).notNull().default(PENDING),
    code: column(OrderStatus, { as: 'value' }).default(PAID),
    priority: column(Priority, { case: 'kebab' }).default(Priority.VERY_HIGH),
    level: column(Priority, { as: 'value' }).default(Priority.LOW),
    unit: column(Unit).default(Unit.Mb),
    stage: column(OrderStatus, { open: true }),
    digits: column(Priority, { as: 'value', type: dialect === 'sqlite' ? 'text' : 'varchar(3)' }).default(
      Priority.NORMAL,
    ),
    ...(dialect === 'mysql' && {
      labelled: column(Priority, { as: 'value', type: "enum('0','1','2')" }).default(Priority.VERY_HIGH),
    }),
    version: integer()
      .notNull()
      .default(1)
      .$onUpdate(() => sql`version + 1`),
    ...(statusType && {
      typed: column(OrderStatus, { type: statusType }).default(PENDING),
      seen: column(OrderStatus).array().default([PENDING, CANCELLED]),
      typedSeen: column(OrderStatus, { type: statusType }).array(),
      levels: column(Priority, { as: 'value' }).array().default([Priority.LOW]),
    }),
  });
  const lines = table(
    'drizzle_lines',
    { order: integer().notNull(), line: integer().notNull(), status: column(OrderStatus).default(PENDING) },
    (t) => [core.primaryKey({ columns: [t.order, t.line] })],
  );
  return { orders, lines, statusType };
}
