import { customType, integer, pgTable, type PgDatabase, type PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { compareAndSet, enumType, transaction } from 'enumerion/drizzle';
import { Level } from './enums.js';

export const level = enumType(customType, Level);
export const tasks = pgTable('tasks', { level: level().notNull(), levels: level().array(), version: integer() });
export const commit = compareAndSet(null as never, tasks, 'level');
export const stepParts = (step: Parameters<typeof commit>[0]) => ({ ...step });
export const commitWithOptions = compareAndSet(null as never, tasks, 'level', {
  set: () => ({ levels: [Level.LOW] }),
  checkVersion: 'version',
});
export const inTransaction = (db: PgDatabase<PgQueryResultHKT>) => transaction(db, (_, work) => ({ work }));
