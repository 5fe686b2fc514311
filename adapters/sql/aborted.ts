import type { Dialect } from './dialect.js';

/**
 * Call it when a transaction or savepoint has begun. It gives the query that fails if the database has aborted it.
 *
 * PostgreSQL refuses every statement after a failed one, and silently turns the COMMIT into a rollback.
 * MySQL rolls back after a deadlock and then accepts statements, so only the loss of a savepoint shows it.
 * In SQLite the COMMIT itself fails, and so does the ORM's own release of a savepoint in MySQL.
 */
export async function watchForAbort(
  dialect: Dialect | undefined,
  isSavepoint: boolean,
  query: (text: string) => PromiseLike<unknown>,
): Promise<(() => PromiseLike<unknown>) | undefined> {
  if (dialect === 'postgres') return () => query('SELECT 1');
  if (dialect !== 'mysql' || isSavepoint) return undefined;
  await query('SAVEPOINT enumerion');
  return () => query('RELEASE SAVEPOINT enumerion');
}
