// NestJS's mapped types, such as `PartialType`, make a class that does not extend the original. They only copy
// class-transformer's metadata to it. So an enum field of such a class can be found only through its transform.
import { shared, type Field } from '../../src/adapter-kit.js';
import { foreignKeys } from '../other-versions.js';
import { storage } from './internals.js';

export const fieldsByTransform = shared('fields by transform', new WeakMap<object, Field>());

/** The fields whose transforms are registered on this class itself. Of several for one key, the first is the nearest. */
export function copiedFields(type: unknown): Field[] {
  const transformsByKey = storage._transformMetadatas.get(type)?.values() ?? [];
  return [...transformsByKey].flatMap((transforms) =>
    transforms.flatMap(({ transformFn }) => fieldsByTransform.get(transformFn) ?? []).slice(0, 1),
  );
}

/** The keys whose transforms were copied to this class from an enum field of another version of the library. */
export function copiedForeignKeys(type: unknown): string[] {
  const transformsByKey = [...(storage._transformMetadatas.get(type) ?? [])];
  return transformsByKey
    .filter(([key, transforms]) => transforms.some(({ transformFn }) => isForeign(key, transformFn)))
    .map(([key]) => key);
}

function isForeign(key: string, transform: object): boolean {
  if (fieldsByTransform.has(transform)) return false;
  // A transform is one function in all its copies, and the first class to have it is the one that declared it.
  for (const [type, transformsByKey] of storage._transformMetadatas) {
    if (!transformsByKey.get(key)?.some(({ transformFn }) => transformFn === transform)) continue;
    return foreignKeys((type as { prototype: object }).prototype).includes(key);
  }
  return false;
}
