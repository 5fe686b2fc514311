// `PartialType` and its kin make a class that inherits nothing. They copy class-transformer's metadata to it,
// so a transform is the only trace of the field that it came from.
import type { Field } from '../field.js';
import { storage } from './internals.js';

export const fieldsByTransform = new WeakMap<object, Field>();

/** The fields whose transforms this very class holds. Where a field has several, the nearest was copied first. */
export function copiedFields(type: unknown): Field[] {
  const transformsByKey = storage._transformMetadatas.get(type)?.values() ?? [];
  return [...transformsByKey].flatMap((transforms) =>
    transforms.flatMap(({ transformFn }) => fieldsByTransform.get(transformFn) ?? []).slice(0, 1),
  );
}
