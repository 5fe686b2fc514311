// The parts of a Prisma client that this adapter uses.
import { definitionError, describe, shared } from '../../src/adapter-kit.js';
import type { Dialect } from '../sql/dialect.js';

export type Row = Record<string, unknown>;

export interface Model {
  /** The fields that are not relations. */
  readonly fields: Readonly<Record<string, { readonly modelName: string } | undefined>>;
  findFirst(args: object): PromiseLike<Row | null>;
  findUnique(args: object): PromiseLike<Row | null>;
  update(args: object): PromiseLike<Row>;
  updateMany(args: object): PromiseLike<{ readonly count: number }>;
}

export interface Client {
  readonly $connect?: unknown;
  /** Before Prisma 7.5, a transaction's client lacks it. */
  $transaction?(fn: (tx: Client) => Promise<unknown>, options?: object): Promise<unknown>;
  $queryRawUnsafe(text: string): PromiseLike<Row[]>;
}

export function clientOf(given: unknown, place: string): Client {
  if (typeof (given as Partial<Client> | null | undefined)?.$queryRawUnsafe === 'function') return given as Client;
  throw definitionError(place, `the client is ${describe(given)}. Give a PrismaClient, or a transaction's client.`);
}

export function isTransaction(client: Client): boolean {
  return client.$connect === undefined;
}

/** The dialect of each client that has been asked, or that `transaction` has made. */
export const dialects = shared('Prisma dialects', new WeakMap<Client, Dialect>());

/** A client does not say which database it serves. The three answer this comparison with true, 1 and 0. */
export async function dialectOf(client: Client): Promise<Dialect> {
  if (!dialects.has(client)) {
    const [row] = await client.$queryRawUnsafe("SELECT '1' = 1 AS answer");
    dialects.set(client, row!.answer === true ? 'postgres' : Number(row!.answer) ? 'mysql' : 'sqlite');
  }
  return dialects.get(client)!;
}
