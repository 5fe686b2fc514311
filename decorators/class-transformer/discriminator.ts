// A `@Type` discriminator compares the raw input with each subtype's name, and otherwise builds the base class.
// An enum field accepts more spellings than that one, so a client could skip a subtype's validation.
// And before it writes an object, class-transformer overwrites the discriminator field with the subtype's name.
import type { TypeHelpOptions, TypeOptions } from 'class-transformer';
import { describe, isPlainObject, mappingOf, shared, type Field, type Mapping } from '../../src/adapter-kit.js';
import { EnumError } from '../../src/index.js';
import { isParsedByGraphQL } from '../parsed-by-graphql.js';
import { fromUrl, isFromUrl } from '../url-text.js';
import { storage, type TypeMetadata } from './internals.js';

type Holder = Record<string, unknown>;
type FieldsOf = (prototype: object) => ReadonlyMap<string, Field>;

const patched = shared('patched for discriminators', new WeakSet<object>());
const lenientMappings = new WeakMap<Field, Mapping>();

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
    const subtypes = inputsAt(place).flatMap((input) => subtypesFor(input, base, options, fieldsOf));
    const chosen = new Set(subtypes.map((subtype) => subtype ?? base));
    if (chosen.size <= 1) return [...chosen][0] ?? base;
    const problem = 'it was sent under two keys, as two different subtypes. Send it once.';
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
  if (property === undefined) return [object];
  const inputs = keysOf(newObject.constructor, property).map((key) => object[key]);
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

/** A subtype's name may be any spelling of a member, even if the field is `strict` about its input. */
function memberNamedBy(field: Field, name: unknown): unknown {
  let lenient = lenientMappings.get(field);
  if (!lenient) {
    lenient = mappingOf(field.codec(), field.key, { strict: false });
    lenientMappings.set(field, lenient);
  }
  return lenient.find(name);
}

/** If the field holds a subtype's name, puts the member back. It returns whether it did. */
export function restoreDiscriminator(field: Field, holder: Holder): boolean {
  const name = holder[field.key];
  if (!isSubtypeName(holder.constructor, field.key, name)) return false;
  const member = memberNamedBy(field, name);
  if (member === undefined) return false;
  holder[field.key] = member;
  return true;
}

function isSubtypeName(type: unknown, key: string, name: unknown): boolean {
  for (const typesByKey of storage._typeMetadatas.values()) {
    for (const { options } of typesByKey.values()) {
      if (options?.discriminator?.property !== key) continue;
      if (options.discriminator.subTypes.some((subtype) => subtype.value === type && subtype.name === name)) {
        return true;
      }
    }
  }
  return false;
}
