import { shared } from '../copies/shared.js';
import { isList } from '../objects.js';
import { clip } from './one-line.js';

/** The label of each sealed member, such as `OrderStatus.PAID`, so that a message need not read its properties. */
export const labels = shared('labels', new WeakMap<object, string>());

/** Describes any value for a message, without calling its getters or its `toString`. */
export function describe(input: unknown): string {
  if (typeof input === 'string') return JSON.stringify(clip(input, 60));
  if (typeof input === 'bigint') return `${clip(String(input), 60)}n`;
  if (typeof input === 'function') return 'a function';
  if (typeof input !== 'object' || input === null) return String(input);
  return labels.get(input) ?? (isList(input) ? 'a list' : 'an object');
}
