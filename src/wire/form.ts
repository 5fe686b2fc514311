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
export function spell(roster: Roster, name: string, options: WireOptions): string {
  const renamed: unknown = options.rename ? options.rename(name) : name;
  if (typeof renamed !== 'string') {
    invalid(roster.name, `rename gives ${describe(renamed)} for ${name}. Return a string.`);
  }
  return options.case ? cases[options.case](renamed) : renamed;
}

/** The form of each member, in declaration order. */
export function formsOf(roster: Roster, options: WireOptions): readonly Form[] {
  if (options.as !== 'value') return Object.freeze(roster.names.map((name) => spell(roster, name, options)));
  return Object.freeze(declaredValues(roster, "as: 'value'"));
}

/** `need` is the call or option that cannot do without them. */
export function declaredValues(roster: Roster, need: string): readonly Form[] {
  if (roster.values.length) return roster.values as Form[];
  return invalid(roster.name, `${need} needs declared values. Name their property, as in seal({ value: 'code' }).`);
}

/** Whether every form is a 32-bit integer. */
export function fitsIntegerColumn(forms: readonly Form[]): boolean {
  return forms.every((form) => typeof form === 'number' && form === (form | 0));
}
