// A `@Type` discriminator compares the raw input with each subtype's name, and otherwise builds the base class.
// An enum field accepts more spellings than that one, so a client could skip a subtype's validation.
import type { TypeHelpOptions, TypeOptions } from 'class-transformer';
import { describe, isPlainObject, shared, type Field } from '../../src/adapter-kit.js';
import { EnumError } from '../../src/index.js';
import { fromUrl, originOf } from '../origin.js';
import { patchMethod } from '../patch.js';
import { storage, type TypeMetadata } from './internals.js';
import { memberNamedBy, rememberDiscriminators } from './subtype-names.js';

type Holder = Record<string, unknown>;

/** The enum fields that have been declared so far. */
interface Declared {
  readonly at: (prototype: object) => ReadonlyMap<string, Field>;
  readonly count: () => number;
}

const choosers = shared('type functions that choose by member', new WeakSet<object>());

/** Makes every discriminator, whether it is declared before or after this call, choose its subtype by member. */
export function patchDiscriminators(declared: Declared): void {
  onEveryValue(storage._typeMetadatas, (byKey) => onEveryValue(byKey, (metadata) => patchType(metadata, declared)));
}

/** Visits the values that a map has now, and those that it is given later. */
function onEveryValue<K, V>(map: Map<K, V>, visit: (value: V) => void): void {
  patchMethod('_typeMetadatas', map, 'set', (set) => {
    for (const value of map.values()) visit(value);
    return (key, value) => {
      visit(value);
      return set.call(map, key, value);
    };
  });
}

/** class-transformer uses the type function's result when no name matches. So that function chooses the subtype. */
function patchType(metadata: TypeMetadata, declared: Declared): void {
  const { typeFunction, reflectedType, options } = metadata;
  // A mapped type copies a function that is already patched.
  if (!options?.discriminator?.subTypes || (typeFunction && choosers.has(typeFunction))) return;

  const { discriminator } = options;
  // Most discriminators are not enums, so the answer is remembered until a subtype or a field is added.
  let known = { base: undefined as unknown, subtypes: -1, declarations: -1, isEnum: false };
  function isEnum(base: unknown): boolean {
    const { property, subTypes } = discriminator;
    if (known.base !== base || known.subtypes !== subTypes.length || known.declarations !== declared.count()) {
      const types = [base, ...subTypes.map(({ value }) => value)];
      const hasEnumKey = types.some((type) => isEnumKey(type, property, declared));
      known = { base, subtypes: subTypes.length, declarations: declared.count(), isEnum: hasEnumKey };
    }
    return known.isEnum;
  }

  metadata.typeFunction = (place) => {
    const base = typeFunction ? typeFunction(place) : reflectedType;
    if (!isEnum(base)) return base;
    rememberDiscriminators(place, discriminator.property);
    const subtypes = inputsAt(place).flatMap((input) => subtypesFor(input, base, options, declared));
    const chosen = new Set(subtypes.map((subtype) => subtype ?? base));
    if (chosen.size <= 1) return [...chosen][0] ?? base;
    const problem = Array.isArray(place?.object)
      ? 'a list inside the list holds different subtypes. Send one flat list.'
      : 'it was sent under two keys, as two different subtypes. Send it once.';
    throw new EnumError('MALFORMED_INPUT', `${metadata.propertyName}: ${problem}`);
  };
  choosers.add(metadata.typeFunction);
}

/** The object that a type function is being asked about. Under `@Expose({ name })`, it may be under either key. */
function inputsAt(place: TypeHelpOptions | undefined): Holder[] {
  // A plain `newObject` means that class-transformer is writing, and then it does not use the result.
  if (!place || isPlainObject(place.newObject)) return [];
  const { object, property, newObject } = place as { object: Holder; property?: string; newObject: object };
  // For an item of a list there is no property, and `object` is the item.
  // If that item is a list too, class-transformer gives one type to everything in it.
  const inputs: unknown[] =
    property === undefined
      ? [object].flat(Infinity)
      : keysOf(newObject.constructor, property).map((key) => object[key]);
  return inputs.filter((input): input is Holder => typeof input === 'object' && input !== null);
}

/** The keys of the input that a property is filled from. Under `@Expose({ name })`, its own name still works. */
function keysOf(type: unknown, property: string): string[] {
  const exposedName = storage.findExposeMetadata(type, property)?.options?.name;
  return exposedName === undefined ? [property] : [property, exposedName];
}

/** For each key that the discriminator is sent under, its subtype, or `undefined` for the base class. */
function subtypesFor(input: Holder, base: unknown, options: TypeOptions, declared: Declared): unknown[] {
  const { property, subTypes } = options.discriminator!;
  const candidates = subTypes.flatMap(({ name, value: type }) => {
    const field = fieldReadFrom(base, property, declared) ?? fieldReadFrom(type, property, declared);
    return field && !field.each ? [{ name, type, field }] : [];
  });
  const keys = new Set(candidates.flatMap(({ type, field }) => [property, ...keysOf(type, field.key)]));
  const sent = [...keys].filter((key) => input[key] !== undefined && input[key] !== null);
  if (!sent.length) return [undefined];

  return sent.map((key) => {
    const raw = input[key];
    const byMember = candidates.filter(({ name, field }) => {
      const member = memberFrom(input, raw, field);
      return member !== undefined && member === memberNamedBy(field, name);
    });
    // class-transformer takes an exact name, whatever the type function returns.
    const exact = key === property ? candidates.find(({ name }) => name === raw) : undefined;
    if (exact && byMember.length && !byMember.includes(exact) && options.keepDiscriminatorProperty) {
      const problem = `${describe(raw)} names one subtype, but is read as the member of another.`;
      throw new EnumError('MALFORMED_INPUT', `${key}: ${problem} Send the member's serialized value.`);
    }
    return (exact ?? byMember[0])?.type;
  });
}

/** Whether this key is an enum field's own name or its exposed name. */
function isEnumKey(type: unknown, key: string, declared: Declared): boolean {
  return (
    typeof type === 'function' &&
    (declared.at(type.prototype as object).has(key) || !!fieldReadFrom(type, key, declared))
  );
}

/** The enum field of a class that is filled from this key of the input. */
function fieldReadFrom(type: unknown, key: string, declared: Declared): Field | undefined {
  if (typeof type !== 'function') return undefined;
  const property = storage.findExposeMetadataByCustomName(type, key)?.propertyName ?? key;
  return declared.at(type.prototype as object).get(property);
}

/** The member that `toInstance` will put in the field. */
function memberFrom(input: Holder, raw: unknown, field: Field): unknown {
  const origin = originOf(field, input, raw);
  if (origin === 'program') return raw;
  return field.mapping().read(origin === 'url' ? fromUrl(field, raw) : raw);
}
