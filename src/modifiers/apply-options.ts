// Each modifier wraps a mapping. `Enum` needs none of them, so a bundle that imports only `Enum` leaves them out.
import { checkChoice, checkOptionNames, definitionError } from '../errors/definition.js';
import { createMapping, wholeEnum, type Mapping } from '../mapping/mapping.js';
import { checkRename, optionNames, type WireOptions } from '../mapping/options.js';
import { isSerializable } from '../mapping/serialized.js';
import { describe } from '../messages/describe.js';
import { withBigints } from './bigints.js';
import { withFlags } from './flags.js';
import { notesOf } from './notes.js';
import { withOpen } from './open.js';
import { withSubset } from './subset.js';

/** Makes a mapping whose options override those of `base`, with the modifiers that the options ask for. */
export function applyOptions(base: Mapping, given: WireOptions): Mapping {
  checkOptionNames(given?.name ?? base.name, given, optionNames());
  const { only, except, ...options } = { ...given };
  if (options.rename !== undefined) checkRename(base.name, options.rename);
  const whole = withBigints(createMapping(wholeEnum(base), options));
  checkSerializable(whole);
  checkOpen(whole);

  const isSubset = base.subset || only !== undefined || except !== undefined;
  const mapping = isSubset ? withSubset(whole, base, { ...given }) : whole;
  // Called for its checks, so that a mistake shows where the options are declared.
  if (options.descriptions ?? options.deprecated) notesOf(mapping);
  if (mapping.options.flags) return withFlags(mapping);
  return mapping.options.open ? withOpen(mapping) : mapping;
}

/** `seal()` has checked the values of an `Enum` class, but a plain enum may hold a symbol or NaN. */
function checkSerializable({ name, names, serialized }: Mapping): void {
  const i = serialized.findIndex((value) => !isSerializable(value));
  if (i < 0) return;
  const problem = `the value of ${names[i]} is ${describe(serialized[i])}, which JSON cannot hold.`;
  throw definitionError(name, `${problem} Give it a string or a finite number, or write names.`);
}

function checkOpen({ name, options }: Mapping): void {
  if (options.open !== undefined) checkChoice(name, 'open', options.open, [true, false]);
  if (!options.open) return;
  if (options.fallback !== undefined) {
    throw definitionError(name, 'open keeps an unknown value, and fallback replaces it. Give one of them.');
  }
  if (options.flags && options.as !== 'value') {
    throw definitionError(name, "a list of names cannot keep an unknown bit. Add as: 'value' to open flags.");
  }
}
