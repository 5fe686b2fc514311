import { describe } from '../../../src/adapter-kit.js';
import { EnumError } from '../../../src/index.js';

/** Runs a statement, and gives the named columns of its rows as text. NULL becomes the empty text. */
export type Select = <const Key extends string>(sql: string, keys: readonly Key[]) => Promise<Record<Key, string>[]>;

/** Wraps the user's function. Drivers differ in the case of keys, and in whether a count is a number, bigint or text. */
export function selectWith(query: (sql: string) => unknown): Select {
  if (typeof query !== 'function') throw queryError(`is ${describe(query)}`);
  return async <Key extends string>(sql: string, keys: readonly Key[]) => {
    const rows = await query(sql);
    if (!Array.isArray(rows)) throw queryError(`gave ${describe(rows)}`);
    return rows.map((row) => Object.fromEntries(keys.map((key) => [key, cellOf(row, key)])) as Record<Key, string>);
  };
}

function cellOf(row: unknown, key: string): string {
  if (typeof row !== 'object' || row === null || Array.isArray(row)) throw queryError(`gave ${describe(row)} as a row`);
  const cell = Object.entries(row).find(([name]) => lettersOf(name) === lettersOf(key));
  if (!cell) throw queryError(`gave a row without the column "${key}"`);
  const value: unknown = cell[1];
  if (value === null || value === undefined) return '';
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return String(value);
  throw queryError(`gave ${describe(value)} for the text in the column "${key}"`);
}

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[ _]/g, '');
}

function queryError(problem: string): EnumError {
  const remedy =
    'Pass a function that runs one statement and gives a list of rows, each an object. ' +
    'With pg, return result.rows. With mysql2, return result[0].';
  return new EnumError('INVALID_ARGUMENT', `checkColumn: the third argument ${problem}. ${remedy}`);
}
