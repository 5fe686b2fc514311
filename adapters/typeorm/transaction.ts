import type { DataSource, EntityManager, QueryRunner } from 'typeorm';
import {
  checkOptionNames,
  definitionError,
  describe,
  runTransaction,
  type Orm,
  type Outcome,
} from '../../src/adapter-kit.js';
import type { UnitOfWork } from '../../src/index.js';
import { watchForAbort } from '../sql/aborted.js';
import { dialectOf } from './dialect.js';
import { depthOf, watchTransaction } from './watch.js';

type IsolationLevel = Parameters<QueryRunner['startTransaction']>[0];

/**
 * Runs `fn` in a transaction, and gives its result. A machine that is given the manager takes part: its `afterCommit`
 * runs after the COMMIT, and a rollback restores its subjects. On a manager from an outer call, it is a savepoint.
 *
 * It notices a transaction that the database has aborted on PostgreSQL, MySQL, MariaDB and SQLite.
 *
 * @param options - The isolation level, alone or as `{ isolationLevel }`.
 * @throws `TransitionHookError` if an `afterCommit` fails. Its `isCommitted` is then true.
 * @example
 * ```ts
 * await transaction(db, (manager) => flow.with(manager).fire(order, 'cancel'));
 * ```
 */
export function transaction<R>(
  db: DataSource | EntityManager,
  fn: (manager: EntityManager, work: UnitOfWork) => R,
  options?: IsolationLevel | { readonly isolationLevel?: IsolationLevel },
): Promise<Awaited<R>> {
  return runTransaction(db, fn, () => {
    if (typeof options !== 'object') return ormOf(managerOf(db), options);
    checkOptionNames('transaction', options, ['isolationLevel']);
    return ormOf(managerOf(db), options.isolationLevel);
  }) as Promise<Awaited<R>>;
}

function managerOf(db: DataSource | EntityManager): EntityManager {
  if (typeof db?.transaction !== 'function') {
    throw definitionError('transaction', `the database is ${describe(db)}. Pass a DataSource or an EntityManager.`);
  }
  const manager = 'manager' in db ? db.manager : db;
  if (manager.connection.driver.transactionSupport !== 'none') return manager;
  throw definitionError('transaction', 'TypeORM has no transactions for this database. Fire without one.');
}

function ormOf(outer: EntityManager, isolationLevel: IsolationLevel): Orm {
  const dataSource = outer.connection;
  const isHandle = !!outer.queryRunner?.isTransactionActive;
  const onlyRunner = outer.queryRunner ?? sharedRunnerOf(dataSource);
  return {
    isHandle,
    isolationLevel,
    onlyConnection: onlyRunner,
    isBusy: () => !!onlyRunner?.isTransactionActive,
    async begin(body) {
      let outcome: Outcome | undefined;
      async function inside({ queryRunner }: EntityManager): Promise<void> {
        const runner = queryRunner!;
        const depth = depthOf(runner);
        outcome = watchTransaction(runner);
        const checkAlive = await watchForAbort(dialectOf(dataSource), isHandle, (text) => runner.query(text));
        // TypeORM gives a savepoint the manager of its transaction, so each gets a new one. That becomes the runner's.
        const { manager } = runner;
        try {
          await body({
            handle: dataSource.createEntityManager(runner),
            connection: runner,
            isCurrent: () => outcome!() === 'open' && depthOf(runner) === depth,
            // A subscriber may throw after the COMMIT.
            isCommitted: () => outcome!() === 'committed',
            checkAlive,
          });
        } finally {
          Object.assign(runner, { manager });
        }
      }
      try {
        await (isolationLevel ? outer.transaction(isolationLevel, inside) : outer.transaction(inside));
      } catch (error) {
        const isLost = !isHandle && outcome?.() === 'open' && dialectOf(dataSource) === 'sqlite';
        if (isLost) await clearLostTransaction(onlyRunner!);
        throw error;
      }
    },
  };
}

/** When SQLite has rolled back by itself, TypeORM's ROLLBACK fails, and its only runner would stay busy for ever. */
async function clearLostTransaction(runner: QueryRunner): Promise<void> {
  if (depthOf(runner) !== 1) return;
  await runner.query('BEGIN');
  await runner.rollbackTransaction();
}

/** A driver with one connection gives the same runner every time. Making a runner does not connect. */
function sharedRunnerOf({ driver }: DataSource): QueryRunner | undefined {
  const runner = driver.createQueryRunner('master');
  return runner === driver.createQueryRunner('master') ? runner : undefined;
}
