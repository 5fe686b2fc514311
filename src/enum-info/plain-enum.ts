// A plain enum is one whose members are primitives: a TypeScript enum, a constant object or an array of strings.
import { definitionError } from '../errors/definition.js';
import { describe, labels } from '../messages/describe.js';
import { isPlainObject } from '../objects.js';
import type { EnumInfo } from './enum-info.js';

/** What messages call a plain enum that was given no `name` option. */
export const UNNAMED = 'enum member';

export function isPlainMember(value: unknown): boolean {
  return ['string', 'number', 'bigint', 'symbol'].includes(typeof value);
}

/** Lists the members of a plain enum. `place` says where the enum was given, for errors. */
export function plainEnumInfo(source: unknown, place: string): EnumInfo {
  const byName = Array.isArray(source) ? membersOfList(source, place) : membersOfObject(source, place);
  if (!byName.size) throw definitionError(place, 'the enum has no members. Declare at least one.');

  const names: string[] = [];
  const ordinals = new Map<unknown, number>();
  for (const [name, member] of byName) {
    // Keys that share a value are one member, which is named after the first key.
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
    if (typeof name !== 'string') {
      const remedy = labels.has(name as object) ? 'Pass the enum itself, not its members.' : 'List strings only.';
      throw definitionError(place, `the list holds ${describe(name)}. ${remedy}`);
    }
    if (byName.has(name)) throw definitionError(place, `the list holds ${describe(name)} twice. List each name once.`);
    byName.set(name, name);
  }
  return byName;
}

function membersOfObject(source: unknown, place: string): Map<string, unknown> {
  if (!isEnumObject(source)) throw definitionError(place, explainNotEnum(source));
  const byName = new Map<string, unknown>();
  for (const [name, value] of Object.entries(source)) {
    // Functions come from a namespace that is merged with the enum.
    if (typeof value === 'function' || isReverseMapping(source, name, value)) continue;
    if (!isPlainMember(value)) {
      const remedy = 'Give it a string, a number, a bigint or a symbol.';
      throw definitionError(place, `the member ${name} is ${describe(value)}. ${remedy}`);
    }
    byName.set(name, value);
  }
  return byName;
}

function isEnumObject(source: unknown): source is Record<string, unknown> {
  if (isPlainObject(source)) return true;
  // An enum from protobufjs inherits its reverse mappings from a plain object.
  const prototype: unknown = typeof source === 'object' && source && Object.getPrototypeOf(source);
  return isPlainObject(prototype) && !Object.hasOwn(prototype, 'constructor');
}

/** TypeScript adds `{ 0: 'LOW' }` beside `{ LOW: 0 }`. */
function isReverseMapping(source: Record<string, unknown>, key: string, value: unknown): boolean {
  return typeof value === 'string' && typeof source[value] === 'number' && String(source[value]) === key;
}

function explainNotEnum(source: unknown): string {
  if (source === undefined) return 'the enum is undefined. Look for an import cycle, or a const enum.';
  const remedy = 'Pass an Enum class, a TypeScript enum, a constant object, a list of strings or a codec.';
  if (isClass(source)) return `the class ${source.name} does not extend Enum. ${remedy}`;
  return `${describe(source)} is not an enum. ${remedy}`;
}

/** Tells a class from other functions: only a class has a read-only `prototype`. */
export function isClass(source: unknown): source is { readonly name: string } {
  return typeof source === 'function' && Object.getOwnPropertyDescriptor(source, 'prototype')?.writable === false;
}
