import { checkSameLoad } from '../enum-info/lookalike.js';
import { raise } from '../errors/enum-error.js';
import { UnknownMemberError } from '../errors/unknown-member-error.js';
import { explainWrongType, inputError } from '../mapping/input-error.js';
import type { Mapping } from '../mapping/mapping.js';
import { memberNamed, tryRead } from '../mapping/members.js';
import { mappings, notSealedError } from '../mapping/registry.js';
import { declaredValues } from '../mapping/serialized.js';
import { describe } from '../messages/describe.js';
import { listOf } from '../messages/phrases.js';
import type { EnumConstructor } from './instances.js';

/** One enum's implementations of the static methods that find members. */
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
  const lookups = lookupsByClass.get(type as object);
  return lookups ?? raise(notSealedError((type as EnumConstructor | undefined) ?? { name: 'Enum' }));
}

/** Binds the lookups to the class, so that `names.map(Status.parse)` works. A lookup that the class overrides is kept. */
export function bindLookups(type: EnumConstructor, base: EnumConstructor, mapping: Mapping): void {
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
  // Copied, because engines search a frozen array more slowly.
  const list = [...members] as Record<PropertyKey, unknown>[];

  return {
    values: () => members,
    names: () => names,
    fromName: finder(names, list, (name) => memberNamed(mapping, name)),
    tryFromName: (name) => byName.get(name),
    fromOrdinal: finder([...list.keys()], list, (ordinal) => raise(notOrdinalError(mapping, ordinal))),
    fromValue: finder(mapping.values, list, (value) => raise(notValueError(mapping, value))),
    findBy: (property, value) => findBy(list, property, value),
    parse: finder(mapping.serialized, list, (input) => read(input) ?? raise(inputError(mapping, input))),
    tryParse: finder(mapping.serialized, list, (input) => tryRead(mapping, input)),
    is: (value) => ordinals.has(value),
  };
}

function findBy(members: readonly Record<PropertyKey, unknown>[], property: PropertyKey, value: unknown): unknown {
  const found = members.find((member) => member[property] === value);
  // The property may hold the members of another enum, whose module may have run twice.
  const valueEnum = found ? undefined : mappings.get(value as object);
  if (valueEnum) for (const member of members) checkSameLoad(valueEnum, member[property]);
  return found;
}

type Find = (key: unknown) => unknown;

/** Makes a function that finds a member by its key, and calls `otherwise` for any other key. */
function finder(keys: readonly unknown[], members: readonly unknown[], otherwise: Find): Find {
  // An object is quicker than a `Map`. It cannot tell 1 from '1', so strings and numbers each get their own.
  const byText = Object.create(null) as Record<string, unknown>;
  const byNumber = Object.create(null) as Record<number, unknown>;
  for (const [i, key] of keys.entries()) (typeof key === 'string' ? byText : byNumber)[key as number] = members[i];
  return (key) =>
    (typeof key === 'string' ? byText[key] : typeof key === 'number' ? byNumber[key] : undefined) ?? otherwise(key);
}

function notOrdinalError({ name, names }: Mapping, ordinal: unknown): UnknownMemberError {
  const explanation = `${describe(ordinal)} is not an ordinal of ${name}. Pass a whole number from 0 to ${names.length - 1}.`;
  return new UnknownMemberError(name, ordinal, [...names.keys()], { explanation });
}

function notValueError(mapping: Mapping, value: unknown): UnknownMemberError {
  const { name } = mapping;
  const values = declaredValues(mapping, 'fromValue()');
  const explanation =
    explainWrongType(name, value, values) ??
    `${describe(value)} is not the value of any ${name}. Accepted: ${listOf(values)}.`;
  return new UnknownMemberError(name, value, values, { explanation });
}
