import { invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import type { Roster } from '../roster/roster.js';
import { cases } from '../text/spelling.js';
import type { WireOptions } from './options.js';

/** What one member is written as. */
export type Form = string | number;

export function isForm(value: unknown): value is Form {
  return typeof value === 'string' || Number.isFinite(value);
}

/** How a name is written under the options. */
export function spell(name: string, options: WireOptions): string {
  return options.case ? cases[options.case](name) : name;
}

/** The form of each member, in declaration order. */
export function formsOf(roster: Roster, options: WireOptions): readonly Form[] {
  if (options.as !== 'value') return Object.freeze(roster.names.map((name) => spell(name, options)));
  if (!roster.values.length) {
    invalid(roster.name, `as: 'value' needs declared values. Name their property, as in seal({ value: 'code' }).`);
  }
  return Object.freeze(
    roster.values.map((value, i) => {
      if (isForm(value)) return value;
      const problem = `the value of ${roster.names[i]} is ${describe(value)}, which JSON cannot hold.`;
      return invalid(roster.name, `${problem} Give it a string or a finite number, or write names.`);
    }),
  );
}
