import { abortedError, runTransaction, type Orm } from '../../src/adapter-kit.js';
import type { UnitOfWork } from '../../src/index.js';
import { watchForAbort } from '../sql/aborted.js';
import type { Dialect } from '../sql/dialect.js';
import { clientOf, dialectOf, dialects, isTransaction, type Client } from './client.js';

/**
 * Runs `fn` in an interactive transaction, and gives its result. A machine that is given the `tx` takes part: its
 * `afterCommit` runs after the COMMIT, and a rollback restores its subjects.
 * On a `tx` from an outer call it is a savepoint, which needs Prisma 7.5.
 *
 * The first call with a client sends one more query, to learn which database it serves.
 *
 * @param options - Those of `$transaction`, such as `isolationLevel` and `timeout`.
 * @throws `TransitionHookError` if an `afterCommit` fails. Its `isCommitted` is then true.
 * @example
 * ```ts
 * await transaction(prisma, (tx) => flow.with(tx).fire(order, 'cancel'));
 * ```
 */
export function transaction<Tx, O, R>(
  client: { $transaction(fn: (tx: Tx) => Promise<unknown>, options?: O): unknown },
  fn: (tx: Tx, work: UnitOfWork) => R,
  options?: NoInfer<O>,
): Promise<Awaited<R>>;
export function transaction(given: unknown, fn: (tx: never, work: UnitOfWork) => unknown, options?: object): unknown {
  return runTransaction(given, fn, () => {
    const client = clientOf(given, 'transaction');
    if (isTransaction(client)) return ormOf(client, dialects.get(client)!, options);
    return dialectOf(client).then((dialect) => ormOf(client, dialect, options));
  });
}

function ormOf(client: Client, dialect: Dialect, options: { readonly isolationLevel?: unknown } | undefined): Orm {
  const isHandle = isTransaction(client);
  return {
    isHandle,
    withoutSavepoints: client.$transaction ? undefined : 'Prisma before 7.5',
    isolationLevel: options?.isolationLevel,
    onlyConnection: dialect === 'sqlite' ? client : undefined,
    begin(body) {
      async function inside(tx: Client): Promise<void> {
        dialects.set(tx, dialect);
        const query = (text: string): PromiseLike<unknown> => tx.$queryRawUnsafe(text);
        const checkAlive = dialect === 'mysql' ? undefined : await watchForAbort(dialect, isHandle, query);
        await body({ handle: tx, checkAlive });
      }
      const needsMarker = dialect === 'mysql' && !isHandle;
      return client.$transaction!(
        (tx) => (needsMarker && tx.$transaction ? inMarker(tx, inside) : inside(tx)),
        options,
      );
    },
  };
}

/**
 * Only the loss of a savepoint shows that MySQL has rolled back. Prisma cannot send a SAVEPOINT there as a raw query,
 * so the function runs in a nested transaction, whose release then fails.
 */
async function inMarker(tx: Client, inside: (tx: Client) => Promise<void>): Promise<void> {
  let running: Promise<void> | undefined;
  try {
    // A failure leaves by way of the outer transaction, which saves a ROLLBACK TO.
    await tx.$transaction!((inner) => (running = inside(inner)).catch(() => undefined));
  } catch (cause) {
    await running;
    throw abortedError({ cause });
  }
  await running;
}
