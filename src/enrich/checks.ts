// Checks the arguments of `enrich` against the original enum, which a code generator may have changed.
import { declaredMember, nameOf, type EnumInfo } from '../enum-info/enum-info.js';
import { definitionError } from '../errors/definition.js';
import { describe } from '../messages/describe.js';
import { listOf } from '../messages/phrases.js';
import { isList, isPlainObject } from '../objects.js';

/** Checks that there is an object of data for each key of the enum, and for no other key. */
export function checkData(original: EnumInfo, data: unknown): asserts data is Record<string, object> {
  const { name, byName } = original;
  if (!isPlainObject(data)) {
    throw definitionError(
      name,
      `the data is ${describe(data)}. Give an object with an entry for each key of the enum.`,
    );
  }
  const missing = [...byName.keys()].filter((key) => !Object.hasOwn(data, key as string));
  if (missing.length) throw definitionError(name, `there is no data for ${listOf(missing)}. Add an entry for each.`);

  for (const [key, entry] of Object.entries(data)) {
    declaredMember(original, key, 'the data');
    if (!isPlainObject(entry)) {
      throw definitionError(name, `the data of ${key} is ${describe(entry)}. Give it an object literal, or {}.`);
    }
    if (Object.hasOwn(entry, 'value')) {
      throw definitionError(
        name,
        `the data of ${key} has a field "value", which enrich sets itself. Rename the field.`,
      );
    }
  }
}

/** Keys that share a value are one member. If their entries differed, one entry would be lost. */
export function checkSharedValues(original: EnumInfo, entries: Record<string, unknown>, what: string): void {
  for (const [key, value] of original.byName as ReadonlyMap<string, unknown>) {
    const firstName = nameOf(original, value);
    if (!Object.hasOwn(entries, key) || isSameData(entries[key], entries[firstName])) continue;
    const problem = `${firstName} and ${key} have the same value, so they are one member.`;
    throw definitionError(original.name, `${problem} Give them the same ${what}.`);
  }
}

function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!(isPlainObject(a) && isPlainObject(b)) && !(isList(a) && isList(b))) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length && entries.every(([key, item]) => isSameData(item, Reflect.get(b, key)))
  );
}
