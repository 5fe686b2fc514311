import { EnumMap } from '../src/collections/enum-map.js';
import { EnumSet } from '../src/collections/enum-set.js';
import { EnumError, raise, type EnumErrorCode } from '../src/errors/enum-error.js';
import { describe } from '../src/inspect/describe.js';
import { isPlainObject } from '../src/inspect/plain-object.js';
import { extendPath, type Key } from '../src/text/path.js';
import { readKeys, writeKeys } from '../src/wire/keys.js';
import { formatMember, parseInput } from '../src/wire/members.js';
import type { Field } from './field.js';

/** Reads input into what the field holds. */
export function readField(field: Field, input: unknown, path: string = field.key): unknown {
  if (input === undefined || input === null) return input;
  const mapping = field.mapping();
  if (!field.each) return parseInput(mapping, input, path);
  if (field.each === 'keys') return new EnumMap(field.source(), readKeys(mapping, input, path));

  const read = (item: unknown, key: Key): unknown =>
    mapping.read(item) ?? raise(mapping.refusal(item, { path: extendPath(path, key) }));
  if (field.each === 'record') return mapRecord(input, read, path, 'MALFORMED_INPUT');
  const members = isCollection(input) ? Array.from(input, read) : [parseInput(mapping, input, path)];
  return collect(field, members);
}

/** Writes what the field holds as plain data. */
export function writeField(field: Field, value: unknown, path: string = field.key): unknown {
  if (value === undefined || value === null) return value;
  const mapping = field.mapping();
  if (!field.each) return formatMember(mapping, value, path);
  if (field.each === 'keys') {
    return writeKeys(mapping, value instanceof Map ? value : notHolder(path, value, 'an EnumMap'), path);
  }

  const write = (item: unknown, key: Key): unknown =>
    mapping.write(item) ?? formatMember(mapping, item, extendPath(path, key));
  if (field.each === 'record') return mapRecord(value, write, path, 'CORRUPT_VALUE');
  return Array.from(isCollection(value) ? value : notHolder(path, value, 'a list or a set'), write);
}

function notHolder(path: string, value: unknown, holder: string): never {
  const problem = `${describe(value)} is not ${holder}, which the option "each" promises.`;
  throw new EnumError('CORRUPT_VALUE', `${path}: ${problem} Assign one, or drop the option.`);
}

/** Takes members that the program holds into the field, without reading them. */
export function adoptField(field: Field, value: unknown): unknown {
  return isCollection(value) ? collect(field, [...value]) : copyField(field, value);
}

/** Copies the container and keeps the members. Reading them again could change them, as in `enum { A = 'B', B = 'A' }`. */
export function copyField(field: Field, value: unknown): unknown {
  if (value instanceof Map && field.each === 'keys') return new EnumMap(field.source(), value);
  if (Array.isArray(value)) return [...(value as unknown[])];
  if (value instanceof Set) return new Set(value);
  return isPlainObject(value) ? { ...value } : value;
}

/** Whether the value is what reading would have left in the field. It builds no error, so it is cheap to ask. */
export function holdsMembers(field: Field, value: unknown): boolean {
  if (value === undefined || value === null) return true;
  const { write } = field.mapping();
  const isMember = (item: unknown): boolean => write(item) !== undefined;
  if (!field.each) return isMember(value);
  if (field.each === 'keys') return value instanceof Map && [...value.keys()].every(isMember);
  if (field.each === 'record') return isPlainObject(value) && Object.values(value).every(isMember);
  return isCollection(value) && [...value].every(isMember);
}

/** Whether the field travels as an object. */
export function isKeyed(field: Field): boolean {
  return field.each === 'record' || field.each === 'keys';
}

/** Puts members in the container that the field declares. */
function collect(field: Field, members: unknown[]): unknown {
  if (field.each === 'enumSet') return EnumSet.from(field.source(), members);
  return field.each === 'set' ? new Set(members) : members;
}

function isCollection(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set || value instanceof EnumSet;
}

function mapRecord(
  record: unknown,
  convert: (item: unknown, key: Key) => unknown,
  path: string,
  code: EnumErrorCode,
): object {
  if (!isPlainObject(record)) {
    throw new EnumError(
      code,
      `${path}: ${describe(record)} is not a record. Give an object with a member under each key.`,
    );
  }
  return Object.fromEntries(Object.entries(record).map(([key, item]) => [key, convert(item, key)]));
}
