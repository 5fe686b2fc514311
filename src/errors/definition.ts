import { describe } from '../inspect/describe.js';
import { listOf } from '../text/phrases.js';
import { EnumDefinitionError } from './enum-error.js';

/** Refuses a definition. `place` says where the mistake is; `problem` says what it is, and then what to do. */
export function invalid(place: string, problem: string): never {
  throw new EnumDefinitionError(`${place}: ${problem}`);
}

export function checkChoice(place: string, option: string, given: unknown, choices: readonly unknown[]): void {
  if (choices.includes(given)) return;
  invalid(place, `the option "${option}" cannot be ${describe(given)}. Use one of: ${listOf(choices)}.`);
}

/** Refuses a misspelt option, which plain JavaScript would ignore. */
export function checkOptionNames(place: string, options: object | undefined, known: readonly string[]): void {
  for (const key in options) {
    if (!known.includes(key)) invalid(place, `there is no option ${describe(key)}. Use one of: ${listOf(known)}.`);
  }
}
