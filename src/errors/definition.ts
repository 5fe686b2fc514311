import { describe } from '../messages/describe.js';
import { listOf } from '../messages/phrases.js';
import { isList } from '../objects.js';
import { EnumDefinitionError } from './enum-error.js';

/** The error for a wrong declaration. `place` says where the mistake is. `problem` says what it is and what to do. */
export function definitionError(place: string, problem: string): EnumDefinitionError {
  return new EnumDefinitionError(`${place}: ${problem}`);
}

/** Throws unless an option has one of the allowed values. */
export function checkChoice(place: string, option: string, given: unknown, choices: readonly unknown[]): void {
  if (choices.includes(given)) return;
  throw definitionError(place, `the option "${option}" cannot be ${describe(given)}. Use one of: ${listOf(choices)}.`);
}

/** Throws for text or a list where an object belongs. Otherwise its first index would be reported as a wrong key. */
export function checkKeyed(place: string, what: string, given: unknown, keys: readonly string[]): void {
  const isIndexed = (typeof given === 'string' || isList(given)) && given.length > 0;
  if (!isIndexed || keys.includes('0')) return;
  throw definitionError(place, `${what} cannot be ${describe(given)}. Give an object with keys from: ${listOf(keys)}.`);
}

/** Throws for a misspelt option, which plain JavaScript would ignore. */
export function checkOptionNames(place: string, options: object | undefined, known: readonly string[]): void {
  checkKeyed(place, 'the options', options, known);
  for (const key in options) {
    if (known.includes(key)) continue;
    throw definitionError(place, `there is no option ${describe(key)}. Use one of: ${listOf(known)}.`);
  }
}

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
