import { definitionError } from '../errors/definition.js';
import type { EnumDefinitionError } from '../errors/enum-error.js';
import { describe } from '../messages/describe.js';

/** For a member's field that would hide a property of `Enum`, such as `ordinal`. */
export function reservedFieldError(enumName: string, key: string): EnumDefinitionError {
  const problem = `a member's field ${describe(key)} would hide the one that every Enum has.`;
  return definitionError(enumName, `${problem} Rename the field.`);
}

/** For a member's name that would hide a static property of the class, such as `values` or `length`. */
export function reservedNameError(enumName: string, name: string): EnumDefinitionError {
  const problem = `${describe(name)} is a reserved word, since the class has a static of that name.`;
  const remedy = `Declare it as ${describe(name.toUpperCase())} and write it with case: 'lower', or use enumOf([…]).`;
  return definitionError(enumName, `${problem} ${remedy}`);
}
