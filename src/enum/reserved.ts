import { invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';

/** Refuses a member's field that would hide a part of `Enum`. */
export function refuseReservedField(enumName: string, key: string): never {
  invalid(enumName, `a member's field ${describe(key)} would hide the one that every Enum has. Rename the field.`);
}

/** Refuses a member's name that would hide a static of `Enum`, or of any class. */
export function refuseReservedName(enumName: string, name: string): never {
  const remedy = `Declare it as ${describe(name.toUpperCase())} and write it with case: 'lower', or use enumOf([…]).`;
  invalid(enumName, `${describe(name)} is a reserved word, since the class has a static of that name. ${remedy}`);
}
