import { invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { isPlainObject } from '../inspect/plain-object.js';
import type { Roster } from './roster.js';

/** What messages call a native enum that was given no `name`. */
export const UNNAMED = 'enum member';

export function isNativeValue(value: unknown): boolean {
  return ['string', 'number', 'bigint', 'symbol'].includes(typeof value);
}

/** Lists a native enum, a constant object or an array of strings. `place` says where it was given. */
export function nativeRoster(source: unknown, place: string): Roster {
  const byName = Array.isArray(source) ? membersOfList(source, place) : membersOfObject(source, place);
  if (!byName.size) invalid(place, 'the enum has no members. Declare at least one.');

  const names: string[] = [];
  const ordinals = new Map<unknown, number>();
  for (const [name, member] of byName) {
    // Of names that share a value, the first is the member's own.
    if (ordinals.has(member)) continue;
    ordinals.set(member, names.length);
    names.push(name);
  }
  const members = Object.freeze(names.map((name) => byName.get(name)));
  const values = members.map((member) => (typeof member === 'bigint' ? String(member) : member));
  return { name: UNNAMED, names: Object.freeze(names), members, values, byName, ordinals, aliases: [] };
}

function membersOfList(list: readonly unknown[], place: string): Map<string, unknown> {
  const byName = new Map<string, unknown>();
  for (const name of list) {
    if (typeof name !== 'string') invalid(place, `the list holds ${describe(name)}. List strings only.`);
    if (byName.has(name)) invalid(place, `the list holds ${describe(name)} twice. List each name once.`);
    byName.set(name, name);
  }
  return byName;
}

function membersOfObject(source: unknown, place: string): Map<string, unknown> {
  if (!isEnumObject(source)) invalid(place, whyNoEnum(source));
  const byName = new Map<string, unknown>();
  for (const [name, value] of Object.entries(source)) {
    // Functions come from a namespace that is merged with the enum.
    if (typeof value === 'function' || isReverseEntry(source, name, value)) continue;
    if (!isNativeValue(value)) {
      invalid(place, `the member ${name} is ${describe(value)}. Give it a string, a number, a bigint or a symbol.`);
    }
    byName.set(name, value);
  }
  return byName;
}

/** protobufjs keeps the reverse entries on a prototype of their own, which belongs to no class. */
function isEnumObject(source: unknown): source is Record<string, unknown> {
  if (isPlainObject(source)) return true;
  const prototype: unknown = typeof source === 'object' && source && Object.getPrototypeOf(source);
  return isPlainObject(prototype) && !Object.hasOwn(prototype, 'constructor');
}

/** TypeScript adds `{ 0: 'LOW' }` beside `{ LOW: 0 }`. */
function isReverseEntry(source: Record<string, unknown>, key: string, value: unknown): boolean {
  return typeof value === 'string' && typeof source[value] === 'number' && String(source[value]) === key;
}

function whyNoEnum(source: unknown): string {
  if (source === undefined) return 'the enum is undefined. Look for an import cycle, or a const enum.';
  const remedy = 'Pass an Enum class, a native enum, a constant object, a list of strings or a codec.';
  if (isClass(source)) return `the class ${source.name} does not extend Enum. ${remedy}`;
  return `${describe(source)} is not an enum. ${remedy}`;
}

/** Only a class has a `prototype` that is read-only. */
export function isClass(source: unknown): source is { readonly name: string } {
  return typeof source === 'function' && Object.getOwnPropertyDescriptor(source, 'prototype')?.writable === false;
}
