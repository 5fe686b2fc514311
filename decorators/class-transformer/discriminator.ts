// A `@Type` discriminator compares the raw input with each subtype's name, and otherwise builds the base class.
// An enum field accepts more spellings than that one, so a client could skip a subtype's validation.
import type { TypeHelpOptions, TypeOptions } from 'class-transformer';
import { describe, isPlainObject, shared, type Field } from '../../src/adapter-kit.js';
import { EnumError } from '../../src/index.js';
import { isParsedByGraphQL } from '../parsed-by-graphql.js';
import { fromUrl, isFromUrl } from '../url-text.js';
import { storage, type TypeMetadata } from './internals.js';
import { memberNamedBy, rememberDiscriminators } from './subtype-names.js';

type Holder = Record<string, unknown>;
type FieldsOf = (prototype: object) => ReadonlyMap<string, Field>;

const patched = shared('patched for discriminators', new WeakSet<object>());

/** Makes every discriminator, whether it is declared before or after this call, choose its subtype by member. */
export function patchDiscriminators(fieldsOf: FieldsOf): void {
  if (patched.has(storage._typeMetadatas)) return;
  patched.add(storage._typeMetadatas);
  onEveryValue(storage._typeMetadatas, (byKey) => onEveryValue(byKey, (metadata) => patchType(metadata, fieldsOf)));
}

/** Visits the values that a map has now, and those that it is given later. */
function onEveryValue<K, V>(map: Map<K, V>, visit: (value: V) => void): void {
  for (const value of map.values()) visit(value);
  const set = map.set.bind(map);
  map.set = (key, value) => {
    visit(value);
    return set(key, value);
  };
}

/** class-transformer uses the type function's result when no name matches. So that function chooses the subtype. */
function patchType(metadata: TypeMetadata, fieldsOf: FieldsOf): void {
  const { typeFunction, reflectedType, options } = metadata;
  // A mapped type copies a function that is already patched.
  if (!options?.discriminator?.subTypes || (typeFunction && patched.has(typeFunction))) return;

  metadata.typeFunction = (place) => {
    const base = typeFunction ? typeFunction(place) : reflectedType;
    rememberDiscriminators(place, options.discriminator!.property);
    const subtypes = inputsAt(place).flatMap((input) => subtypesFor(input, base, options, fieldsOf));
    const chosen = new Set(subtypes.map((subtype) => subtype ?? base));
    if (chosen.size <= 1) return [...chosen][0] ?? base;
    const problem = Array.isArray(place?.object)
      ? 'a list inside the list holds different subtypes. Send one flat list.'
      : 'it was sent under two keys, as two different subtypes. Send it once.';
    throw new EnumError('MALFORMED_INPUT', `${metadata.propertyName}: ${problem}`);
  };
  patched.add(metadata.typeFunction);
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
function subtypesFor(input: Holder, base: unknown, options: TypeOptions, fieldsOf: FieldsOf): unknown[] {
  const { property, subTypes } = options.discriminator!;
  const candidates = subTypes.flatMap(({ name, value: type }) => {
    const field = fieldReadFrom(base, property, fieldsOf) ?? fieldReadFrom(type, property, fieldsOf);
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

/** The enum field of a class that is filled from this key of the input. */
function fieldReadFrom(type: unknown, key: string, fieldsOf: FieldsOf): Field | undefined {
  if (typeof type !== 'function') return undefined;
  const property = storage.findExposeMetadataByCustomName(type, key)?.propertyName ?? key;
  return fieldsOf(type.prototype as object).get(property);
}

/** The member that `toInstance` will put in the field. */
function memberFrom(input: Holder, raw: unknown, field: Field): unknown {
  const isFromProgram = !isPlainObject(input) || isParsedByGraphQL(field);
  if (isFromProgram && field.holdsMembers(raw)) return raw;
  return field.mapping().read(isFromUrl(input) ? fromUrl(field, raw) : raw);
}
