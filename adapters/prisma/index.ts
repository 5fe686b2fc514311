/**
 * Transactions and a conditional update for state machines, on Prisma 6 and 7. It imports nothing from Prisma.
 *
 * @module enumerion/prisma
 */
export { compareAndSet, type CompareAndSetOptions } from './compare-and-set.js';
export { transaction } from './transaction.js';
