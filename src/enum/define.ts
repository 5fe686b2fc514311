import { definitionError, reservedNameError } from '../errors/definition.js';
import { describe } from '../messages/describe.js';
import { isPlainObject, ownData } from '../objects.js';

/** Gives the class that `Enum.define` has made its name, and a static field for each member. */
export function declareMembers(type: new (data: object) => object, enumName: string, declared: unknown): void {
  Object.defineProperty(type, 'name', { value: enumName });
  for (const [name, data] of entriesOf(declared)) {
    if (typeof name !== 'string') {
      throw definitionError(enumName, `the list of names holds ${describe(name)}. List strings only.`);
    }
    if (ownData(type, name) instanceof type) {
      throw definitionError(enumName, `${describe(name)} is listed twice. List each name once.`);
    }
    if (Object.hasOwn(type, name)) throw reservedNameError(enumName, name);
    if (!isPlainObject(data)) {
      const remedy = 'Give it an object literal, such as { code: 1 }.';
      throw definitionError(enumName, `the data of ${name} is ${describe(data)}. ${remedy}`);
    }
    Object.defineProperty(type, name, { value: new type(data), enumerable: true });
  }
}

function entriesOf(declared: unknown): [name: unknown, data: unknown][] {
  if (Array.isArray(declared)) return declared.map((name) => [name, {}]);
  return Object.entries(Object(declared) as object);
}
