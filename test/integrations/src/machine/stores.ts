// Gives access to the table of the race tests through each ORM.
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { customType, integer, pgTable } from 'drizzle-orm/pg-core';
import * as forDrizzle from 'enumerion/drizzle';
import * as forTypeOrm from 'enumerion/typeorm';
import { OrderStatus } from '../../../support/enums.js';
import { database, Order } from '../../adapters/typeorm/database.js';

export const stores: Record<string, () => Promise<any>> = {
  async TypeORM() {
    await database.initialize();
    return {
      load: () => database.getRepository(Order).find({ order: { id: 'ASC' } }),
      transaction: (work) => database.transaction(work),
      commit: forTypeOrm.compareAndSet(({ context }: any) => context.getRepository(Order), 'status'),
      log: (manager, ...move) => manager.query('INSERT INTO raced_move (id, source, target) VALUES ($1, $2, $3)', move),
      close: () => database.destroy(),
    };
  },
  async Drizzle() {
    const db = drizzle(process.env.TEST_POSTGRES_URL!);
    const orders = pgTable('raced_order', {
      id: integer().primaryKey(),
      status: forDrizzle.enumType(customType, OrderStatus)(),
    });
    return {
      load: () => db.select().from(orders).orderBy(orders.id),
      transaction: (work) => db.transaction(work),
      commit: forDrizzle.compareAndSet(({ context }: any) => context, orders, 'status'),
      log: (tx, ...move) => tx.execute(sql`INSERT INTO raced_move (id, source, target) VALUES ${move}`),
      close: () => db.$client.end(),
    };
  },
};
