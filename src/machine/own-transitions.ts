// A machine's option `transitions`, for an enum that has none of its own.
import { mappingOf } from '../codec/mapping-of.js';
import { checkSharedValues } from '../enrich/checks.js';
import { enrichedEnums } from '../enrich/registry.js';
import { isEnumClass } from '../enum-info/brand.js';
import { declaredMember } from '../enum-info/enum-info.js';
import { definitionError } from '../errors/definition.js';
import { UnknownMemberError } from '../errors/unknown-member-error.js';
import { wholeEnum, type Mapping } from '../mapping/mapping.js';
import { corruptValueError } from '../mapping/members.js';
import { describe } from '../messages/describe.js';
import { isList, isPlainObject, ownData } from '../objects.js';
import { nextStatesOf } from './next-states.js';

/** The same enum, as if it had declared these transitions. */
export function withTransitions(mapping: Mapping, transitions: unknown): Mapping {
  if (nextStatesOf(mapping)) {
    throw definitionError(mapping.name, 'the enum has transitions of its own. Leave out the option "transitions".');
  }
  const lists = isEnumClass(transitions) ? listsOfClass(mapping, transitions) : listsOfTable(mapping, transitions);
  // A subset leaves out the transitions to its other members, as it does for an enum's own.
  return { ...mapping, next: lists.map((targets) => [...new Set(targets)].filter((to) => mapping.ordinals.has(to))) };
}

function listsOfTable(mapping: Mapping, table: unknown): unknown[][] {
  if (!isPlainObject(table)) {
    const remedy = "Give a table, as in { OPEN: ['DONE'], DONE: [] }, or a class that enrich made from this enum.";
    throw definitionError(mapping.name, `the option "transitions" is ${describe(table)}. ${remedy}`);
  }
  const whole = wholeEnum(mapping);
  for (const name of Object.keys(table)) declaredMember(whole, name, 'the transitions');
  checkSharedValues(mapping, table, 'transitions');
  return mapping.names.map((name) => {
    const targets = table[name];
    if (isList(targets)) return targets.map((to) => declaredMember(whole, to, `the transitions of ${name}`));
    throw definitionError(mapping.name, `the option "transitions" has no list for ${name}. Give [] for a final state.`);
  });
}

function listsOfClass(mapping: Mapping, type: object): unknown[][] {
  const enriched = mappingOf(type, 'stateMachine');
  const { names, members } = wholeEnum(mapping);
  const isFromThisEnum =
    enrichedEnums.has(enriched.names) &&
    enriched.names.length === names.length &&
    names.every((name, i) => originalValueOf(enriched.byName.get(name)) === members[i]);
  if (!isFromThisEnum) {
    throw definitionError(enriched.name, 'enrich did not make this class from the enum of the machine. Give a table.');
  }
  const next = nextStatesOf(enriched);
  if (!next) throw definitionError(enriched.name, 'it has no transitions. Give them in the options of enrich.');
  return mapping.names.map((name) => next.get(enriched.byName.get(name))!.map(originalValueOf));
}

function originalValueOf(member: unknown): unknown {
  return member && ownData(member, 'value');
}

/** The error for a subject whose field holds something other than a state. */
export function notStateError(mapping: Mapping, value: unknown, field: string): Error {
  const isEnriched = enrichedEnums.has(wholeEnum(mapping).names);
  if (!isEnriched || !mapping.members.some((member) => originalValueOf(member) === value)) {
    return corruptValueError(mapping, value, field);
  }
  const remedy = `Build the machine on the original enum, with the option transitions: ${mapping.name}.`;
  const explanation = `${describe(value)} is a value of the enum that ${mapping.name} was made from. ${remedy}`;
  return new UnknownMemberError(mapping.name, value, mapping.names, {
    path: field,
    code: 'CORRUPT_VALUE',
    explanation,
  });
}
