import { invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { isPlainObject, ownData } from '../inspect/plain-object.js';
import { refuseReservedName } from './reserved.js';

/** Gives a new class its name, and a static field for each member. */
export function declareMembers(type: new (data: object) => object, enumName: string, declared: unknown): void {
  Object.defineProperty(type, 'name', { value: enumName });
  for (const [name, data] of entriesOf(declared)) {
    if (typeof name !== 'string') invalid(enumName, `the list of names holds ${describe(name)}. List strings only.`);
    if (ownData(type, name) instanceof type) {
      invalid(enumName, `${describe(name)} is listed twice. List each name once.`);
    }
    if (Object.hasOwn(type, name)) refuseReservedName(enumName, name);
    if (!isPlainObject(data)) {
      invalid(enumName, `the data of ${name} is ${describe(data)}. Give it an object literal, such as { code: 1 }.`);
    }
    Object.defineProperty(type, name, { value: new type(data), enumerable: true });
  }
}

function entriesOf(declared: unknown): [name: unknown, data: unknown][] {
  if (Array.isArray(declared)) return declared.map((name) => [name, {}]);
  return Object.entries(Object(declared) as object);
}
