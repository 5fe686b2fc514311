// A `@Type` discriminator compares the raw input with each subtype's name, and otherwise builds the base class.
// An enum field accepts more spellings than that one, so a client could skip a subtype's validation.
// And before it writes an object, class-transformer overwrites the discriminator field with the subtype's name.
import type { TypeHelpOptions } from 'class-transformer';
import { isPlainObject, mappingOf, shared, type Field, type Mapping } from '../../src/adapter-kit.js';
import { EnumError } from '../../src/index.js';
import { isParsedByGraphQL } from '../parsed-by-graphql.js';
import { fromUrl, isFromUrl } from '../url-text.js';
import { storage, type Discriminator, type TypeMetadata } from './internals.js';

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
  const discriminator = options?.discriminator;
  // A mapped type copies a function that is already patched.
  if (!discriminator?.subTypes || (typeFunction && patched.has(typeFunction))) return;

  metadata.typeFunction = (place) => {
    const base = typeFunction ? typeFunction(place) : reflectedType;
    const chosen = new Set(inputsAt(place).map((input) => subtypeFor(input, base, discriminator, fieldsOf) ?? base));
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
  const exposedName = storage.findExposeMetadata(newObject.constructor, property)?.options?.name;
  const inputs: unknown[] = [object[property], object[exposedName ?? property]];
  return inputs.filter((input): input is Holder => typeof input === 'object' && input !== null);
}

/** The subtype whose name stands for the member that the enum field will read from this input. */
function subtypeFor(input: Holder, base: unknown, discriminator: Discriminator, fieldsOf: FieldsOf): unknown {
  const { property, subTypes } = discriminator;
  const raw = input[property];
  if (raw === undefined || raw === null) return undefined;

  const candidates = subTypes.flatMap(({ name, value: type }) => {
    const field = fieldReadFrom(base, property, fieldsOf) ?? fieldReadFrom(type, property, fieldsOf);
    return field && !field.each ? [{ name, type, field }] : [];
  });
  const chosen =
    candidates.find(({ name }) => name === raw) ??
    candidates.find(({ name, field }) => {
      const member = memberFrom(input, raw, field);
      return member !== undefined && member === memberNamedBy(field, name);
    });
  return chosen?.type;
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
