/**
 * Columns that hold serialized values, and transactions and a conditional update for state machines.
 *
 * @module enumerion/typeorm
 */
import './supported.js';
export { compareAndSet, type CompareAndSetOptions } from './compare-and-set.js';
export { enumColumn, type EnumColumnOptions } from './enum-column.js';
export { transaction } from './transaction.js';
