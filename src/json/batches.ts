import { WRITING, type Converter, type Walk } from './converter.js';
import { hasToJSON } from './nesting.js';
import { writeJson } from './text.js';

const BATCH = 500;

export function isLongList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > BATCH && !hasToJSON(value);
}

/** Converts 500 rows at a time. Each row is copied, and copies that are dropped soon are cheap to garbage-collect. */
export function writeInBatches(rows: readonly unknown[], convert: Converter): string {
  // This throws if the shape does not allow a list at all, as with a mask of flags.
  convert([], { ...WRITING, path: [] });
  const walk: Walk = { ...WRITING, path: [0] };
  let text = '';
  for (let start = 0; start < rows.length; start += BATCH) {
    const batch = rows.slice(start, start + BATCH);
    for (let i = 0; i < batch.length; i++) {
      walk.path[0] = start + i;
      batch[i] = convert(batch[i], walk);
    }
    text += (start ? ',' : '') + writeJson(batch, undefined).slice(1, -1);
  }
  return `[${text}]`;
}
