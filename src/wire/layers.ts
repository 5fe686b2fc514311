// The options that an `Enum` class cannot have by itself. Each wraps a mapping, so a bundle with `Enum` alone has none.
import { checkChoice, checkOptionNames, invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { withBigints } from './bigints.js';
import { withFlags } from './flags.js';
import { isForm } from './form.js';
import { createMapping, type Mapping } from './mapping.js';
import { notesOf } from './notes.js';
import { withOpen } from './open.js';
import { ENUM_OPTIONS, type WireOptions } from './options.js';
import { narrow } from './subset.js';

/** Lays options over a mapping, and over the options that it has already. */
export function layOptions(base: Mapping, given: WireOptions): Mapping {
  checkOptionNames(given?.name ?? base.name, given, [...ENUM_OPTIONS, 'open', 'only', 'except']);
  const { only, except, ...options } = { ...given };
  if (options.rename !== undefined && typeof options.rename !== 'function') {
    invalid(base.name, `rename is ${describe(options.rename)}. Give a function, as in (name) => 'STATUS_' + name.`);
  }
  const whole = withBigints(createMapping(base.subset?.whole ?? base, options));
  checkWritable(whole);
  checkOpenness(whole);

  const isNarrowed = base.subset || only !== undefined || except !== undefined;
  const single = isNarrowed ? narrow(whole, base, { ...given }) : whole;
  if (options.descriptions ?? options.deprecated) notesOf(single);
  if (single.options.flags) return withFlags(single);
  return single.options.open ? withOpen(single) : single;
}

/** An `Enum` class has checked its values; a native enum may hold any. */
function checkWritable({ name, names, forms }: Mapping): void {
  const i = forms.findIndex((form) => !isForm(form));
  if (i < 0) return;
  const problem = `the value of ${names[i]} is ${describe(forms[i])}, which JSON cannot hold.`;
  invalid(name, `${problem} Give it a string or a finite number, or write names.`);
}

function checkOpenness({ name, options }: Mapping): void {
  if (options.open !== undefined) checkChoice(name, 'open', options.open, [true, false]);
  if (!options.open) return;
  if (options.fallback !== undefined) {
    invalid(name, 'open keeps an unknown value, and fallback replaces it. Give one of them.');
  }
  if (options.flags && options.as !== 'value') {
    invalid(name, "a list of names cannot keep an unknown bit. Add as: 'value' to open flags.");
  }
}
