import { checkColumn, constraintSql, type ColumnProblem, type ConstraintOptions } from 'enumerion/sql';
import { DataSource, Table } from 'typeorm';
import { OrderStatus } from '../orders/model.js';
import { Move } from './move.js';
import { Order } from './order.js';

/** On PostgreSQL when given its URL, and otherwise on an in-memory SQLite. */
export async function openDatabase(url: string | undefined): Promise<DataSource> {
  const driver = url ? ({ type: 'postgres', url } as const) : ({ type: 'sqljs' } as const);
  const database = await new DataSource({ ...driver, entities: [Order, Move] }).initialize();
  await database.transaction(async (manager) => {
    // Processes that start together take turns.
    if (url) await manager.query("SELECT pg_advisory_xact_lock(hashtext('order-service schema'))");
    // Only missing tables are made. `synchronize` would drop the columns it does not know.
    for (const entity of database.entityMetadatas) {
      await manager.queryRunner!.createTable(Table.create(entity, database.driver), true);
    }
    // An earlier release made the table without this column.
    if (!(await manager.queryRunner!.hasColumn('orders', 'paid_at'))) {
      await manager.query('ALTER TABLE orders ADD COLUMN paid_at text');
    }
    // From here on, not even a script or a stale `save` can make an illegal transition.
    for (const statement of constraintSql(OrderStatus, statusColumnOf(database)).up) {
      await manager.query(statement);
    }
  });
  return database;
}

/** Finds what the triggers cannot prevent, such as rows that were wrong before the triggers were installed. */
export function findStatusProblems(database: DataSource): Promise<ColumnProblem[]> {
  return checkColumn(OrderStatus, statusColumnOf(database), (sql) => database.query(sql));
}

function statusColumnOf({ options }: DataSource): ConstraintOptions<unknown, 'PENDING'> {
  const dialect = options.type === 'postgres' ? 'postgres' : 'sqlite';
  return { dialect, table: 'orders', column: 'status', initial: ['PENDING'] };
}
