// NestJS's mapped types, such as `PartialType`, make a class that does not extend the original. They only copy
// class-transformer's metadata to it. So an enum field of such a class can be found only through its transform.
import type { Field } from '../../src/adapter-kit.js';
import { storage } from './internals.js';

export const fieldsByTransform = new WeakMap<object, Field>();

/** The fields whose transforms are registered on this class itself. Of several for one key, the first is the nearest. */
export function copiedFields(type: unknown): Field[] {
  const transformsByKey = storage._transformMetadatas.get(type)?.values() ?? [];
  return [...transformsByKey].flatMap((transforms) =>
    transforms.flatMap(({ transformFn }) => fieldsByTransform.get(transformFn) ?? []).slice(0, 1),
  );
}
