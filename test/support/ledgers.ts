// One table of orders through each ORM, on sql.js or on PostgreSQL, for the tests of transactions.
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import * as forDrizzle from 'enumerion/drizzle';
import * as forTypeOrm from 'enumerion/typeorm';
import { DataSource, EntitySchema } from 'typeorm';
import { connection } from './engine.js';
import { OrderStatus } from './enums.js';

export const CREATE_LEDGER = `CREATE TABLE ledger (id integer PRIMARY KEY, status text NOT NULL DEFAULT 'PENDING',
  version integer NOT NULL DEFAULT 1, note text)`;

const set = ({ from, to }) => ({ note: `${from} to ${to}` });

/** A handle is a database or a transaction. The machine's context must be one. */
export const ledgers: Record<string, () => Promise<any>> = {
  async TypeORM() {
    const Row = new EntitySchema<any>({
      name: 'ledger',
      columns: {
        id: { type: 'integer', primary: true },
        status: forTypeOrm.enumColumn(OrderStatus),
        version: { type: 'integer', version: true },
        note: { type: 'text', nullable: true },
      },
    });
    const database = await new DataSource({ ...connection, entities: [Row] }).initialize();
    return {
      handle: database.manager,
      load: () => database.manager.find(Row, { order: { id: 'ASC' } }),
      query: (text, handle = database.manager) => handle.query(text),
      serializably: (work) => database.transaction('SERIALIZABLE', work),
      commit: forTypeOrm.compareAndSet(({ context }: any) => context.getRepository(Row), 'status', { set }),
      close: () => database.destroy(),
    };
  },
  async Drizzle() {
    const db = drizzle(process.env.TEST_POSTGRES_URL!);
    const rows = pg.pgTable('ledger', {
      id: pg.integer().primaryKey(),
      status: forDrizzle.enumType(pg.customType, OrderStatus)(),
      version: pg.integer(),
      note: pg.text(),
    });
    return {
      handle: db,
      load: () => db.select().from(rows).orderBy(rows.id),
      query: async (text, handle = db) => (await handle.execute(sql.raw(text))).rows,
      serializably: (work) => db.transaction(work, { isolationLevel: 'serializable' }),
      commit: forDrizzle.compareAndSet(({ context }: any) => context, rows, 'status', { set, checkVersion: 'version' }),
      close: () => db.$client.end(),
    };
  },
};
