import { checkKeyed, definitionError, reservedFieldError, reservedNameError } from '../errors/definition.js';
import { declaredMember, type EnumInfo } from '../enum-info/enum-info.js';
import { isSerializable } from '../mapping/serialized.js';
import { describe } from '../messages/describe.js';
import { ownData } from '../objects.js';
import { copyOptions } from './freeze.js';
import { instancesOf, type EnumConstructor } from './instances.js';
import type { SealOptions } from './types.js';

type Ordinals = EnumInfo['ordinals'];

/**
 * Lists and checks the members of a class, without changing anything. `base` is `Enum` itself.
 * `secondNames` are more static fields that count as names, like the keys of a TypeScript enum that share a value.
 */
export function classInfo(
  type: EnumConstructor,
  base: EnumConstructor,
  name: string,
  options: SealOptions,
  secondNames: readonly string[],
): EnumInfo {
  const members = instancesOf(type);
  if (!members.length) {
    throw definitionError(name, 'seal() found no members. Call it below the static fields that hold them.');
  }
  const ordinals = new Map<unknown, number>(members.map((member, i) => [member, i]));
  const names = namesOf(type, base, name, ordinals);
  checkFields(members, base, name);
  checkKeyed(name, 'the option "aliases"', options.aliases, names);
  checkKeyed(name, 'the option "transitions"', options.transitions, names);

  const info: EnumInfo = {
    name,
    names,
    members,
    values: options.value ? valuesOf(members, names, options.value, name) : [],
    byName: new Map([...names, ...secondNames].map((key) => [key, ownData(type, key)])),
    ordinals,
    aliases: Object.entries(copyOptions(options.aliases) ?? {}),
    coercesToWire: options.coerce === 'wire',
  };
  return { ...info, next: options.transitions && transitionsOf(info, options.transitions) };
}

/** The static fields that hold members. A member may be in several, such as `PENDING` and `DEFAULT`. */
export function memberFields(type: EnumConstructor, ordinals: Ordinals): string[] {
  return Object.getOwnPropertyNames(type).filter((key) => ordinals.has(ownData(type, key)));
}

/** A member is named after the first static field that holds it. */
function namesOf(type: EnumConstructor, base: EnumConstructor, enumName: string, ordinals: Ordinals): string[] {
  const firstField = new Map<unknown, string>();
  for (const key of memberFields(type, ordinals)) {
    if (Object.hasOwn(base, key)) throw reservedNameError(enumName, key);
    const member = ownData(type, key);
    if (!firstField.has(member)) firstField.set(member, key);
  }
  return [...ordinals].map(([member, i]) => {
    const name = firstField.get(member);
    if (name !== undefined) return name;
    const problem = `instance number ${i + 1} is in no static field, so it has no name.`;
    throw definitionError(enumName, `${problem} Assign it to one.`);
  });
}

function checkFields(members: readonly object[], base: EnumConstructor, enumName: string): void {
  for (const key of members.flatMap(Object.keys)) {
    if (Object.hasOwn(base.prototype, key)) throw reservedFieldError(enumName, key);
  }
}

function valuesOf(members: readonly object[], names: string[], property: string, enumName: string): unknown[] {
  const nameByValue = new Map<unknown, string>();
  return names.map((name, i) => {
    const value = (members[i] as Record<string, unknown>)[property];
    const found = `${describe(value)} in the property ${describe(property)}`;
    if (!isSerializable(value)) {
      throw definitionError(enumName, `${name} has ${found}. Give it a string or a finite number.`);
    }
    const earlier = nameByValue.get(value);
    if (earlier !== undefined) {
      throw definitionError(enumName, `${earlier} and ${name} both have ${found}. Give each its own value.`);
    }
    nameByValue.set(value, name);
    return value;
  });
}

function transitionsOf(info: EnumInfo, transitions: Record<string, unknown>): unknown[][] {
  for (const name in transitions) declaredMember(info, name, 'the transitions');
  return info.names.map((name) => {
    const targets = transitions[name];
    if (!Array.isArray(targets)) {
      const remedy = 'List what may follow it, or [] if nothing may.';
      throw definitionError(info.name, `the transitions have no list for ${name}. ${remedy}`);
    }
    return [...new Set(targets.map((target) => declaredMember(info, target, `the transitions of ${name}`)))];
  });
}
