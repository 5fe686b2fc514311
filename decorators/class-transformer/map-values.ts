// class-transformer ignores `toJSON`, so it would copy every field of a member that is among the values of a map.
import { isPlainObject } from '../../src/adapter-kit.js';
import { isEnumMap, isMemberOrSet } from '../other-versions.js';

/**
 * A copy in which members and their collections are serialized, at any depth.
 * Class instances are left for class-transformer, which applies their own decorators.
 */
export function withMembersWritten(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (isMemberOrSet(value)) return value.toJSON();
  // The data may contain itself, which class-transformer allows under `enableCircularCheck`.
  if (copies.has(value)) return copies.get(value);

  if (Array.isArray(value) || value instanceof Set) {
    const list: unknown[] = [];
    copies.set(value, list);
    for (const item of value) list.push(withMembersWritten(item, copies));
    return list;
  }
  const entries = entriesOf(value);
  if (!entries) return value;
  const record = {};
  copies.set(value, record);
  for (const [key, item] of entries) {
    // Defined and not assigned, because the key may be `__proto__`.
    Object.defineProperty(record, key, { value: withMembersWritten(item, copies), enumerable: true });
  }
  return record;
}

function entriesOf(value: unknown): Iterable<[string, unknown]> | undefined {
  if (isEnumMap(value)) return Object.entries(value.toJSON());
  if (value instanceof Map) return value as Map<string, unknown>;
  return isPlainObject(value) ? Object.entries(value) : undefined;
}
