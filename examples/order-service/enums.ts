// What `npm run enums` compares with enums.lock.json.
import { enumOf } from 'enumerion';
import { Priority } from '../orders/model.js';

export { OrderStatus, Shipping } from '../orders/model.js';
export { OrderEvent } from './move.js';
export { flow } from './workflow.js';
export const priority = enumOf(Priority);
