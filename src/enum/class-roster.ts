import { invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { ownData } from '../inspect/plain-object.js';
import { declaredMember, type Roster } from '../roster/roster.js';
import { isForm } from '../wire/form.js';
import { instancesOf, type Sealable } from './enrolment.js';
import { refuseReservedField, refuseReservedName } from './reserved.js';
import type { SealOptions } from './types.js';

/** Lists and checks the members of a class. Nothing is changed yet. */
export function classRoster(type: Sealable, base: Sealable, name: string, options: SealOptions): Roster {
  const members = instancesOf(type);
  if (!members.length) invalid(name, 'seal() found no members. Call it below the static fields that hold them.');
  const ordinals = new Map<unknown, number>(members.map((member, i) => [member, i]));
  const names = namesOf(type, base, name, ordinals);
  checkFields(members, base, name);

  const roster: Roster = {
    name,
    names,
    members,
    values: options.value ? valuesOf(members, names, options.value, name) : [],
    byName: new Map(names.map((key, i) => [key, members[i]])),
    ordinals,
    aliases: Object.entries(options.aliases ?? {}),
  };
  return { ...roster, next: options.transitions && transitionsOf(roster, options.transitions) };
}

/** The static fields that hold members, second names included. */
export function memberFields(type: Sealable, ordinals: Roster['ordinals']): string[] {
  return Object.getOwnPropertyNames(type).filter((key) => ordinals.has(ownData(type, key)));
}

function namesOf(type: Sealable, base: Sealable, enumName: string, ordinals: Roster['ordinals']): string[] {
  const firstField = new Map<unknown, string>();
  for (const key of memberFields(type, ordinals)) {
    if (Object.hasOwn(base, key)) refuseReservedName(enumName, key);
    const member = ownData(type, key);
    if (!firstField.has(member)) firstField.set(member, key);
  }
  return [...ordinals].map(
    ([member, i]) =>
      firstField.get(member) ??
      invalid(enumName, `instance number ${i + 1} is in no static field, so it has no name. Assign it to one.`),
  );
}

function checkFields(members: readonly object[], base: Sealable, enumName: string): void {
  for (const key of members.flatMap(Object.keys)) {
    if (Object.hasOwn(base.prototype, key)) refuseReservedField(enumName, key);
  }
}

function valuesOf(members: readonly object[], names: string[], property: string, enumName: string): unknown[] {
  const nameByValue = new Map<unknown, string>();
  return names.map((name, i) => {
    const value = (members[i] as Record<string, unknown>)[property];
    const holding = `${describe(value)} in the property ${describe(property)}`;
    if (!isForm(value)) invalid(enumName, `${name} has ${holding}. Give it a string or a finite number.`);
    const rival = nameByValue.get(value);
    if (rival !== undefined) invalid(enumName, `${rival} and ${name} both have ${holding}. Give each its own value.`);
    nameByValue.set(value, name);
    return value;
  });
}

function transitionsOf(roster: Roster, transitions: Record<string, unknown>): unknown[][] {
  for (const name in transitions) declaredMember(roster, name, 'the transitions');
  return roster.names.map((name) => {
    const targets = transitions[name];
    if (!Array.isArray(targets)) {
      invalid(roster.name, `the transitions have no list for ${name}. List what may follow it, or [] if nothing may.`);
    }
    return targets.map((target) => declaredMember(roster, target, `the transitions of ${name}`));
  });
}
