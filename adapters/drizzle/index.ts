/**
 * Drizzle columns that hold serialized values, and transactions and a conditional update for state machines.
 *
 * @module enumerion/drizzle
 */
import './supported.js';
export { compareAndSet, type CompareAndSetOptions } from './compare-and-set.js';
export { enumType, type EnumTypeOptions } from './enum-type.js';
export { transaction } from './transaction.js';
