// Before it writes or copies an object, class-transformer overwrites the object's discriminator field with the first
// name that its class is listed under. That name is not a member, and a class may be listed under several names.
import type { TypeHelpOptions } from 'class-transformer';
import { isPlainObject, mappingOf, shared, type Field, type Mapping } from '../../src/adapter-kit.js';
import { storage } from './internals.js';

type Holder = Record<string, unknown>;

const lenientMappings = new WeakMap<Field, Mapping>();
/** What each object's discriminator held just before class-transformer could overwrite it. */
const earlierValues = shared('discriminators before writing', new WeakMap<object, { key: string; value: unknown }>());

/** A subtype's name may be any spelling of a member, even if the field is `strict` about its input. */
export function memberNamedBy(field: Field, name: unknown): unknown {
  let lenient = lenientMappings.get(field);
  if (!lenient) {
    lenient = mappingOf(field.codec(), field.key, { strict: false });
    lenientMappings.set(field, lenient);
  }
  return lenient.find(name);
}

/** Records the discriminator `key` of the instance, or each instance of the list, that is about to be converted. */
export function rememberDiscriminators(place: TypeHelpOptions | undefined, key: string): void {
  if (place?.property === undefined) return;
  for (const holder of [place.object[place.property] as unknown].flat()) {
    if (typeof holder !== 'object' || holder === null || isPlainObject(holder)) continue;
    earlierValues.set(holder, { key, value: (holder as Holder)[key] });
  }
}

/** If the field holds a subtype's name, puts the member back. It returns whether it did. */
export function restoreDiscriminator(field: Field, holder: Holder): boolean {
  const earlier = earlierValues.get(holder);
  if (earlier?.key !== field.key) return false;
  earlierValues.delete(holder);
  const name = holder[field.key];
  if (name === earlier.value && field.holdsMembers(name)) return false;

  const names = subtypeNamesOf(holder.constructor, field.key);
  if (!names.includes(name)) return false;
  // Keep the object's own member if its class is listed for that member. Otherwise the subtype's name decides.
  const wasListed = names.some((other) => memberNamedBy(field, other) === earlier.value);
  const member = (wasListed ? earlier.value : undefined) ?? memberNamedBy(field, name);
  if (member === undefined) return false;
  holder[field.key] = member;
  return true;
}

function subtypeNamesOf(type: unknown, key: string): unknown[] {
  return [...storage._typeMetadatas.values()]
    .flatMap((typesByKey) => [...typesByKey.values()])
    .flatMap(({ options }) => (options?.discriminator?.property === key ? options.discriminator.subTypes : []))
    .filter((subtype) => subtype.value === type)
    .map((subtype) => subtype.name);
}
