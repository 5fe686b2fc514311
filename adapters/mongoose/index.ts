/**
 * Mongoose paths that store serialized values, and transactions and a conditional update for state machines.
 *
 * @module enumerion/mongoose
 */
import './supported.js';
export { compareAndSet, type CompareAndSetOptions } from './compare-and-set.js';
export { enumPath, type EnumPath, type EnumPathOptions } from './enum-path.js';
export { transaction } from './transaction.js';
