import { invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { declaredMember, nameOf, type Roster } from '../roster/roster.js';
import { isForm, spell, type Form } from './form.js';
import type { WireOptions } from './options.js';

/** The member for each input that is read as it stands. */
export type ExactIndex = ReadonlyMap<unknown, unknown>;

/** Adds the spellings in the order of the reading rules, so that the first rule to give a key keeps it. */
export function indexExactly(roster: Roster, forms: readonly Form[], options: WireOptions): ExactIndex {
  const index = new Map<unknown, unknown>();

  /** A courtesy, which an earlier rule may override. */
  function offer(key: unknown, member: unknown): void {
    if (!index.has(key)) index.set(key, member);
  }

  /** A promise, which no other member may share. */
  function claim(key: Form, member: unknown): void {
    offer(key, member);
    if (index.get(key) === member) return;
    const rivals = `${nameOf(roster, index.get(key))} and ${nameOf(roster, member)}`;
    invalid(roster.name, `${rivals} would both be read from ${describe(key)}. Change a name, an alias or the case.`);
  }

  for (const [i, member] of roster.members.entries()) {
    if (typeof member === 'object') offer(member, member);
    claim(forms[i]!, member);
  }
  if (options.as !== 'value') {
    for (const [name, member] of roster.byName) claim(spell(roster, name as string, options), member);
  }
  if (!options.strict) {
    for (const [name, member] of roster.byName) offer(name, member);
  }
  for (const [alias, member] of aliasesOf(roster)) claim(alias, member);
  if (!options.strict) {
    for (const [i, value] of roster.values.entries()) offer(value, roster.members[i]);
    for (const [i, value] of roster.values.entries()) if (isForm(value)) offer(String(value), roster.members[i]);
  }
  return index;
}

/** Every alias, with its member. */
export function aliasesOf(roster: Roster): [alias: Form, member: unknown][] {
  return roster.aliases.flatMap(([name, spellings]) =>
    [spellings].flat().map((alias): [Form, unknown] => {
      const member = declaredMember(roster, name, 'the aliases');
      if (!isForm(alias)) invalid(roster.name, `an alias of ${name} is ${describe(alias)}. Give a list of strings.`);
      return [alias, member];
    }),
  );
}
