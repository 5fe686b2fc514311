import { compareAndSet, transaction } from 'enumerion/prisma';

// The adapter names no type of Prisma's, so the shape of a client will do. test/integrations checks a generated one.
interface Models {
  task: {
    fields: { id: object; level: object; note: object };
    updateMany(args: { data: { note?: string } }): Promise<{ count: number }>;
  };
}
interface Client extends Models {
  $transaction<R>(fn: (tx: Models) => Promise<R>, options?: { timeout?: number }): Promise<R>;
}

export const commitTo = (prisma: Client) => compareAndSet(prisma, 'task', 'level');
export const commitWithOptions = compareAndSet((step: { context: Models }) => step.context, 'task', 'level', {
  set: () => ({ note: '' }),
  reload: ['note'],
});
export const stepParts = (step: Parameters<typeof commitWithOptions>[0]) => ({ ...step });
export const inTransaction = (prisma: Client) => transaction(prisma, (tx, work) => ({ tx, work }), { timeout: 1 });
