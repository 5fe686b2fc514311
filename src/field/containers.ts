// Helpers for the arrays, sets and records that a field may keep its members in.
import { EnumSet } from '../collections/enum-set.js';
import { EnumError, type EnumErrorCode } from '../errors/enum-error.js';
import { describe } from '../messages/describe.js';
import { isPlainObject } from '../objects.js';

export function isListOrSet(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set || value instanceof EnumSet;
}

/** Converts each value of a record. If it is not a record, the error has the given code. */
export function mapRecord(
  record: unknown,
  convert: (item: unknown, key: string) => unknown,
  path: string,
  code: EnumErrorCode,
): object {
  if (!isPlainObject(record)) {
    const remedy = 'Give an object with a member under each key.';
    throw new EnumError(code, `${path}: ${describe(record)} is not a record. ${remedy}`);
  }
  return Object.fromEntries(Object.entries(record).map(([key, item]) => [key, convert(item, key)]));
}

export function wrongContainerError(path: string, value: unknown, wanted: string): EnumError {
  const problem = `${describe(value)} is not ${wanted}, which the option "each" promises.`;
  return new EnumError('CORRUPT_VALUE', `${path}: ${problem} Assign one, or drop the option.`);
}
