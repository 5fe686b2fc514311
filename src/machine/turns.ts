// Lets the transactions that share one connection run one after another.
import { shared } from '../copies/shared.js';
import { transactionError } from './open-transaction.js';

// Every runtime has these, but the language's own types do not.
declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

const TIMEOUT_SECONDS = 5;

interface Queue {
  readonly waiting: Set<{ readonly resolve: () => void; readonly reject: (error: Error) => void }>;
  timer?: unknown;
}

/** A connection has a queue while a transaction has the turn. */
const queues = shared('connection queues', new WeakMap<object, Queue>());

/** Gives `undefined` if the turn is free. Call `passTurn` after having the turn. */
export function takeTurn(connection: object): Promise<void> | undefined {
  const queue = queues.get(connection);
  if (!queue) return void queues.set(connection, { waiting: new Set() });
  if (!queue.waiting.size) startTimer(queue);
  return new Promise((resolve, reject) => queue.waiting.add({ resolve, reject }));
}

export function passTurn(connection: object): void {
  const queue = queues.get(connection)!;
  clearTimeout(queue.timer);
  const [next] = queue.waiting;
  if (!next) return void queues.delete(connection);
  queue.waiting.delete(next);
  // The time starts again, so that a long queue of quick transactions does not fail.
  if (queue.waiting.size) startTimer(queue);
  next.resolve();
}

function startTimer(queue: Queue): void {
  queue.timer = setTimeout(() => {
    for (const { reject } of queue.waiting) reject(timeoutError());
    queue.waiting.clear();
  }, TIMEOUT_SECONDS * 1000);
}

/** One short wait for a transaction that the ORM began by itself, since that takes no turn. */
export function pause(waitingSince: number): Promise<void> {
  if (Date.now() - waitingSince > TIMEOUT_SECONDS * 1000) throw timeoutError();
  return new Promise((resolve) => setTimeout(resolve, 2));
}

function timeoutError(): Error {
  const problem = `another transaction has held the only connection for ${TIMEOUT_SECONDS} seconds.`;
  const remedy = "If this call is inside that transaction, pass it that transaction's handle instead of the database.";
  return transactionError('transaction', `${problem} ${remedy}`);
}
