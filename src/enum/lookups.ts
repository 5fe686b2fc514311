import { raise } from '../errors/enum-error.js';
import { UnknownMemberError } from '../errors/unknown-member-error.js';
import { describe } from '../inspect/describe.js';
import { listOf } from '../text/phrases.js';
import { declaredValues } from '../wire/form.js';
import { explainWrongType } from '../wire/input-refusal.js';
import type { Mapping } from '../wire/mapping.js';
import { notName } from '../wire/members.js';
import { notSealed } from '../wire/registry.js';
import type { Sealable } from './enrolment.js';

/** The statics of `Enum` that find members, made for one enum. */
export type Lookups = {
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
};

const lookupsByClass = new WeakMap<object, Lookups>();

export function lookupsOf(type: unknown): Lookups {
  return lookupsByClass.get(type as object) ?? notSealed((type as Sealable | undefined) ?? { name: 'Enum' });
}

/** Gives the class lookups of its own. They work detached, and need not first find out whose they are. */
export function bindLookups(type: Sealable, base: Sealable, mapping: Mapping): void {
  const lookups = createLookups(mapping);
  lookupsByClass.set(type, lookups);
  for (const [key, lookup] of Object.entries(lookups)) {
    const declared: unknown = Reflect.get(type, key);
    if (typeof declared !== 'function') continue;
    const value: unknown = declared === Reflect.get(base, key) ? lookup : declared.bind(type);
    Object.defineProperty(type, key, { value, writable: true, configurable: true });
  }
}

function createLookups(mapping: Mapping): Lookups {
  const { members, names, byName, ordinals, read } = mapping;
  // Engines search a frozen array more slowly.
  const list = [...members] as Record<PropertyKey, unknown>[];

  const tryParse = finder(mapping.forms, list, read);

  return {
    values: () => members,
    names: () => names,
    fromName: finder(names, list, (name) => notName(mapping, name)),
    tryFromName: (name) => byName.get(name),
    fromOrdinal: finder([...list.keys()], list, (ordinal) => notOrdinal(mapping, ordinal)),
    fromValue: finder(mapping.values, list, (value) => notValue(mapping, value)),
    findBy: (property, value) => list.find((member) => member[property] === value),
    parse: (input) => tryParse(input) ?? raise(mapping.refusal(input)),
    tryParse,
    is: (value) => ordinals.has(value),
  };
}

type Find = (key: unknown) => unknown;

/** Finds each member by its key. An object is quicker than a `Map`, but takes 1 for '1', so there are two. */
function finder(keys: readonly unknown[], members: readonly unknown[], otherwise: Find): Find {
  const byText = Object.create(null) as Record<string, unknown>;
  const byNumber = Object.create(null) as Record<number, unknown>;
  for (const [i, key] of keys.entries()) (typeof key === 'string' ? byText : byNumber)[key as number] = members[i];
  return (key) =>
    (typeof key === 'string' ? byText[key] : typeof key === 'number' ? byNumber[key] : undefined) ?? otherwise(key);
}

function notOrdinal({ name, names }: Mapping, ordinal: unknown): never {
  const explanation = `${describe(ordinal)} is not an ordinal of ${name}. Pass a whole number from 0 to ${names.length - 1}.`;
  throw new UnknownMemberError(name, ordinal, [...names.keys()], { explanation });
}

function notValue(mapping: Mapping, value: unknown): never {
  const { name } = mapping;
  const values = declaredValues(mapping, 'fromValue()');
  const explanation =
    explainWrongType(name, value, values) ??
    `${describe(value)} is not the value of any ${name}. Accepted: ${listOf(values)}.`;
  throw new UnknownMemberError(name, value, values, { explanation });
}
