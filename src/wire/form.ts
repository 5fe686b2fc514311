import { invalid } from '../errors/definition.js';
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
  return Object.freeze(declaredValues(roster, "as: 'value'"));
}

/** `need` is the call or option that cannot do without them. */
export function declaredValues(roster: Roster, need: string): readonly Form[] {
  if (roster.values.length) return roster.values as Form[];
  return invalid(roster.name, `${need} needs declared values. Name their property, as in seal({ value: 'code' }).`);
}
