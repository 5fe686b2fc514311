import type { QueryRunner } from 'typeorm';

/** Returns a function that says whether the runner's current transaction, or savepoint, has not ended yet. */
export function watchTransaction(runner: QueryRunner): () => boolean {
  const depth = depthOf(runner);
  return () => runner.isTransactionActive && depthOf(runner) >= depth;
}

/** TypeORM has no public way to tell a savepoint from the transaction around it. */
function depthOf(runner: QueryRunner): number {
  return (runner as unknown as { readonly transactionDepth: number }).transactionDepth;
}
