// Follows dotted paths such as `items.0.status`.
import { mongoose, type Document, type Fields } from './internals.js';

/** `['a', 'a.b']` for `'a.b.c'`. */
export function parentsOf(path: string): string[] {
  const keys = path.split('.');
  return keys.slice(1).map((_, i) => keys.slice(0, i + 1).join('.'));
}

/** The innermost document or subdocument on a path, and the rest of the path. */
export function locate(document: Document, fullPath: string): { owner: Document; path: string } {
  const keys = fullPath.split('.');
  let found = { owner: document, path: fullPath };
  let value: unknown = document;
  for (const [i, key] of keys.slice(0, -1).entries()) {
    value = childOf(value, key);
    if (value instanceof mongoose.Document) found = { owner: value, path: keys.slice(i + 1).join('.') };
  }
  return found;
}

/** The value at a path, without getters. */
export function valueAt(root: unknown, path: string): unknown {
  return path.split('.').reduce(childOf, root);
}

function childOf(parent: unknown, key: string): unknown {
  if (parent instanceof mongoose.Document) return parent._doc[key];
  if (parent instanceof Map) return parent.get(key);
  // An array that was loaded through `$elemMatch` has one item, which the update calls `$`.
  return (parent as Fields | null | undefined)?.[key === '$' ? 0 : key];
}
