// Before it writes an object, class-transformer overwrites its discriminator field with the subtype's name.
import type { Field } from '../../src/adapter-kit.js';
import { storage } from './internals.js';

/** If the field holds a subtype's name, puts the member back. It returns whether it did. */
export function restoreDiscriminator(field: Field, holder: Record<string, unknown>): boolean {
  const name = holder[field.key];
  const member = field.mapping().find(name);
  if (member === undefined || !isSubtypeName(holder.constructor, field.key, name)) return false;
  holder[field.key] = member;
  return true;
}

function isSubtypeName(type: unknown, key: string, name: unknown): boolean {
  for (const typesByKey of storage._typeMetadatas.values()) {
    for (const { options } of typesByKey.values()) {
      if (options?.discriminator?.property !== key) continue;
      if (options.discriminator.subTypes.some((subtype) => subtype.value === type && subtype.name === name)) {
        return true;
      }
    }
  }
  return false;
}
