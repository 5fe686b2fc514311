import { invalid } from '../errors/definition.js';
import { raise } from '../errors/enum-error.js';
import { UnknownMemberError } from '../errors/unknown-member-error.js';
import { describe } from '../inspect/describe.js';
import { isEnumClass } from '../roster/brand.js';
import { listOf } from '../text/phrases.js';
import type { Form } from '../wire/form.js';
import { explainWrongType } from '../wire/input-refusal.js';
import type { Mapping } from '../wire/mapping.js';
import { notName } from '../wire/members.js';
import { notSealed } from '../wire/registry.js';
import type { Sealable } from './enrolment.js';

/** The statics of `Enum` that find members, made for one enum. */
export interface Lookups {
  readonly values: () => readonly unknown[];
  readonly names: () => readonly string[];
  readonly fromName: (name: unknown) => unknown;
  readonly tryFromName: (name: unknown) => unknown;
  readonly fromOrdinal: (ordinal: unknown) => unknown;
  readonly fromValue: (value: unknown) => unknown;
  readonly findBy: (property: PropertyKey, value: unknown) => unknown;
  readonly parse: (input: unknown) => unknown;
  readonly tryParse: (input: unknown) => unknown;
  readonly is: (value: unknown) => boolean;
}

const lookupsByClass = new WeakMap<object, Lookups>();

export function lookupsOf(type: unknown): Lookups {
  const lookups = lookupsByClass.get(type as object);
  if (lookups) return lookups;
  if (isEnumClass(type)) notSealed(type);
  return invalid('Enum', 'a lookup was called without its class. Take it from the class after seal() has run.');
}

/** A method that all enums share must first find out whose it is, which costs as much as the lookup itself. */
export function bindLookups(type: Sealable, base: Sealable, mapping: Mapping): void {
  const lookups = createLookups(mapping);
  lookupsByClass.set(type, lookups);
  if (Reflect.get(type, 'fromName') === Reflect.get(base, 'fromName')) {
    Object.defineProperty(type, 'fromName', { value: lookups.fromName, writable: true });
  }
}

function createLookups(mapping: Mapping): Lookups {
  const { members, names, byName, ordinals, read } = mapping;
  // For names in source code, which are interned, an object is quicker than a Map.
  const index = Object.create(null) as Record<string, unknown>;
  for (const [i, name] of names.entries()) index[name] = members[i];
  const byValue = new Map(mapping.values.map((value, i) => [value, members[i]]));
  // Engines index a frozen array more slowly.
  const byOrdinal = [...members];

  return {
    values: () => members,
    names: () => names,
    fromName: (name) => (typeof name === 'string' ? index[name] : undefined) ?? notName(mapping, name),
    tryFromName: (name) => byName.get(name),
    fromOrdinal: (ordinal) =>
      (typeof ordinal === 'number' ? byOrdinal[ordinal] : undefined) ?? notOrdinal(mapping, ordinal),
    fromValue: (value) => byValue.get(value) ?? notValue(mapping, value),
    findBy: (property, value) => members.find((member) => Reflect.get(member as object, property) === value),
    parse: (input) => read(input) ?? raise(mapping.refusal(input)),
    tryParse: (input) => read(input),
    is: (value) => ordinals.has(value),
  };
}

function notOrdinal({ name, names }: Mapping, ordinal: unknown): never {
  const explanation = `${describe(ordinal)} is not an ordinal of ${name}. Pass a whole number from 0 to ${names.length - 1}.`;
  throw new UnknownMemberError(name, ordinal, [...names.keys()], { explanation });
}

function notValue(mapping: Mapping, value: unknown): never {
  const { name } = mapping;
  const values = mapping.values as readonly Form[];
  if (!values.length)
    invalid(name, `fromValue() needs declared values. Name their property, as in seal({ value: 'code' }).`);
  const explanation =
    explainWrongType(name, value, values) ??
    `${describe(value)} is not the value of any ${name}. Accepted: ${listOf(values)}.`;
  throw new UnknownMemberError(name, value, values, { explanation });
}
