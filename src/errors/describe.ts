import { clip } from './enum-error.js';

/** `OrderStatus.PAID` for each sealed member, so that naming one reads none of its properties. */
export const labels = new WeakMap<object, string>();

/** Names any value for a message without running code of its own. */
export function describe(input: unknown): string {
  if (typeof input === 'string') return JSON.stringify(clip(input, 60));
  return labels.get(input as object) ?? (Object(input) === input ? 'a list or object' : String(input));
}
