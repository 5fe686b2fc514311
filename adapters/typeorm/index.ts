/**
 * Columns that hold serialized values, and a conditional update for state machines.
 *
 * @module enumerion/typeorm
 */
import './supported.js';
export { compareAndSet, type CompareAndSetOptions } from './compare-and-set.js';
export { enumColumn, type EnumColumnOptions } from './enum-column.js';
