import { clip } from '../text/one-line.js';

/** `OrderStatus.PAID` for each sealed member, so that naming one reads none of its properties. */
export const labels = new WeakMap<object, string>();

/** Names any value for a message, without calling its getters or its `toString`. */
export function describe(input: unknown): string {
  if (typeof input === 'string') return JSON.stringify(clip(input, 60));
  if (typeof input === 'bigint') return `${clip(String(input), 60)}n`;
  if (typeof input === 'function') return 'a function';
  if (typeof input !== 'object' || input === null) return String(input);
  return labels.get(input) ?? (isList(input) ? 'a list' : 'an object');
}

/** As `Array.isArray`, which throws on a revoked proxy. */
export function isList(input: unknown): input is unknown[] {
  try {
    return Array.isArray(input);
  } catch {
    return false;
  }
}
