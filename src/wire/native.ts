import { isPlainObject } from '../errors/checks.js';
import { describe } from '../errors/describe.js';
import { invalid } from '../errors/enum-error.js';
import type { Table } from './table.js';

/** What messages call a native enum that was given no `name`. */
export const UNNAMED = 'enum member';

export function isNativeValue(value: unknown): boolean {
  return ['string', 'number', 'symbol'].includes(typeof value);
}

/** Lists a native enum, a constant object or an array of strings. `owner` says where it was given. */
export function nativeTable(source: unknown, owner: string): Table {
  const byName = new Map<string, unknown>();
  const ordinals = new Map<unknown, number>();
  const names: string[] = [];
  for (const [name, value] of entriesOf(source, owner)) {
    if (typeof name !== 'string' || byName.has(name)) invalid(owner, `list distinct strings, not ${describe(name)}`);
    if (!isNativeValue(value)) invalid(owner, `${name} is ${describe(value)}; use a string, a number or a symbol`);
    byName.set(name, value);
    if (!ordinals.has(value)) ordinals.set(value, names.push(name) - 1);
  }
  if (!names.length) invalid(owner, 'the enum has no members; declare one');
  const values = Object.freeze(names.map((name) => byName.get(name)));
  return { name: UNNAMED, names: Object.freeze(names), values, codes: values, byName, ordinals, aliases: [] };
}

function entriesOf(source: unknown, owner: string): [unknown, unknown][] {
  if (Array.isArray(source)) return Array.from(source, (name) => [name, name]);
  if (!isPlainObject(source)) {
    invalid(owner, `${describe(source)} is no enum${source === undefined ? '; look for an import cycle' : ''}`);
  }
  const isReverse = (key: string, value: unknown): boolean =>
    typeof value === 'string' && typeof source[value] === 'number' && String(source[value]) === key;
  // Functions come from a namespace that is merged with the enum.
  return Object.entries(source).filter(([key, value]) => typeof value !== 'function' && !isReverse(key, value));
}
