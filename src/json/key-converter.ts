import { checkKnownMembersOnly, readKeys, writeKeys } from '../codec/keys.js';
import { mappingOf } from '../codec/mapping-of.js';
import { nameOf } from '../enum-info/enum-info.js';
import { definitionError } from '../errors/definition.js';
import { raise } from '../errors/enum-error.js';
import type { Mapping } from '../mapping/mapping.js';
import { corruptValueError } from '../mapping/members.js';
import type { SerializedValue } from '../mapping/serialized.js';
import { formatPath } from '../messages/phrases.js';
import { eachItem, type Converter } from './converter.js';

/** Converts the keys of a dictionary, or of each in a list, and leaves the values as they are. */
export function keyConverter(source: unknown): Converter {
  const mapping = mappingOf(source, 'The keys of recordOf');
  checkKnownMembersOnly(mapping, 'recordOf', 'a key');
  const byKey = membersByKey(mapping);

  function write(record: object, path: string | undefined): object {
    const memberOf = (key: string): unknown => byKey.get(key) ?? raise(corruptValueError(mapping, key, path));
    const entries = Object.entries(record).map(([key, item]) => [memberOf(key), item] as const);
    return writeKeys(mapping, entries, path);
  }

  function read(record: object, path: string | undefined): object {
    const entries = [...readKeys(mapping, record, path)];
    return Object.fromEntries(entries.map(([member, item]) => [keyOf(mapping, member), item]));
  }

  const convert: Converter = (value, walk) => {
    if (typeof value !== 'object' || !value) return value;
    if (Array.isArray(value)) return eachItem(value, convert, walk);
    return (walk.writing ? write : read)(value, formatPath(walk.path));
  };
  return convert;
}

/** The key that a member has in memory. */
function keyOf(mapping: Mapping, member: unknown): string {
  return typeof member === 'object' ? nameOf(mapping, member) : (member as SerializedValue).toString();
}

function membersByKey(mapping: Mapping): Map<string, unknown> {
  const byKey = new Map(mapping.members.map((member) => [keyOf(mapping, member), member]));
  if (byKey.size < mapping.members.length || mapping.members.some((member) => typeof member === 'symbol')) {
    throw definitionError(mapping.name, 'its members cannot be told apart as keys, which are text. Use an EnumMap.');
  }
  return byKey;
}
