import { overridesNextStates, type Enum } from '../enum/enum.js';
import { definitionError } from '../errors/definition.js';
import { wholeEnum, type Mapping } from '../mapping/mapping.js';
import { describe } from '../messages/describe.js';
import { isList } from '../objects.js';

/** The states that may follow each state. */
export type NextStates = ReadonlyMap<unknown, readonly unknown[]>;

/**
 * An enum's transitions, or `undefined` if it has none. An overridden `nextStates` takes precedence over the declared
 * transitions, as it does for `canTransitionTo`. For a subset, the other members are left out.
 */
export function nextStatesOf(mapping: Mapping): NextStates | undefined {
  const { members, next } = mapping;
  if (members.some(overridesNextStates)) return new Map(members.map((from) => [from, askMember(mapping, from)]));
  return next && new Map(members.map((from, i) => [from, next[i]!]));
}

function askMember(mapping: Mapping, member: unknown): unknown[] {
  const targets: unknown = (member as Enum).nextStates();
  const { ordinals } = wholeEnum(mapping);
  if (!isList(targets) || !targets.every((to) => ordinals.has(to))) {
    const problem = `nextStates() of ${describe(member)} returned something other than a list of its enum's members.`;
    throw definitionError(mapping.name, `${problem} Return the members themselves, not their names.`);
  }
  return [...new Set(targets)].filter((to) => mapping.ordinals.has(to));
}
