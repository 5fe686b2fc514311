import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { SQLJsDatabase } from 'drizzle-orm/sql-js';
import type { UnitOfWork } from 'enumerion';
import { transaction as inDrizzle } from 'enumerion/drizzle';
import { transaction as inTypeOrm } from 'enumerion/typeorm';
import { expectTypeOf } from 'expect-type';
import type { DataSource, EntityManager } from 'typeorm';

declare const source: DataSource;
const counted = inTypeOrm(source, async (manager, work) => {
  expectTypeOf(manager).toEqualTypeOf<EntityManager>();
  expectTypeOf(work).toEqualTypeOf<UnitOfWork>();
  return inTypeOrm(manager, () => 1);
});
expectTypeOf(counted).toEqualTypeOf<Promise<number>>();
void inTypeOrm(source, () => {}, 'SERIALIZABLE');
// @ts-expect-error no such level
void inTypeOrm(source, () => {}, { isolationLevel: 'HIGHEST' });

declare const postgres: NodePgDatabase;
const named = inDrizzle(
  postgres,
  (tx) => {
    expectTypeOf(inDrizzle(tx, () => 1)).toEqualTypeOf<Promise<number>>();
    return tx.execute('SELECT 1').then(() => 'done');
  },
  { isolationLevel: 'serializable' },
);
expectTypeOf(named).toEqualTypeOf<Promise<string>>();
// @ts-expect-error that option is SQLite's
void inDrizzle(postgres, () => {}, { behavior: 'immediate' });

// With a synchronous driver, only the outermost call gives a promise.
declare const sqlite: SQLJsDatabase;
const outermost = inDrizzle(sqlite, (tx) => {
  const nested = inDrizzle(tx, () => 1);
  expectTypeOf(nested).toEqualTypeOf<number>();
  return nested;
});
expectTypeOf(outermost).toEqualTypeOf<Promise<number>>();
