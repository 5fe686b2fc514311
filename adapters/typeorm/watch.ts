// Follows how a transaction ends, through a subscriber. In SQLite one runner serves every transaction in turn,
// so the runner's own state cannot say whether an earlier transaction has ended.
import type { EntitySubscriberInterface, QueryRunner } from 'typeorm';
import type { Outcome } from '../../src/adapter-kit.js';

/** A transaction, or one of its savepoints. */
interface Level {
  outcome: ReturnType<Outcome>;
}

/** The open levels of each runner that is being followed, outermost first. */
const openLevels = new WeakMap<QueryRunner, Level[]>();

function endLevels(runner: QueryRunner, depth: number, outcome: Level['outcome']): void {
  for (const level of openLevels.get(runner)?.splice(depth) ?? []) level.outcome = outcome;
}

const subscriber: EntitySubscriberInterface = {
  afterTransactionCommit: ({ queryRunner }) => endLevels(queryRunner, depthOf(queryRunner), 'committed'),
  afterTransactionRollback: ({ queryRunner }) => endLevels(queryRunner, depthOf(queryRunner), 'rolled back'),
  afterQuery({ queryRunner, query, rawResults }) {
    // This is how PostgreSQL answers the COMMIT of a transaction in which a statement failed.
    const isRefused = query === 'COMMIT' && (rawResults as { command?: string } | undefined)?.command === 'ROLLBACK';
    if (isRefused) endLevels(queryRunner, 0, 'rolled back');
  },
};

/** Follows the runner's current transaction or savepoint. A released savepoint shares the fate of its transaction. */
export function watchTransaction(runner: QueryRunner): Outcome {
  const { subscribers } = runner.manager.connection;
  // It goes first, because a user's subscriber may throw, or may finish a unit of work.
  if (!subscribers.includes(subscriber)) subscribers.unshift(subscriber);
  const open = openLevels.get(runner) ?? [];
  openLevels.set(runner, open);
  while (open.length < Math.max(1, depthOf(runner))) open.push({ outcome: 'open' });

  const levels = [...open];
  return () => {
    if (levels.some(({ outcome }) => outcome === 'rolled back')) return 'rolled back';
    // On a lost connection the ROLLBACK fails, and no subscriber is told.
    return levels[0]!.outcome === 'open' && runner.isReleased ? 'rolled back' : levels[0]!.outcome;
  };
}

/** TypeORM has no public way to tell a savepoint from the transaction around it. */
export function depthOf(runner: QueryRunner): number {
  return (runner as unknown as { readonly transactionDepth: number }).transactionDepth;
}
