// Turns the rules that a machine declares into its transitions.
import { declaredMember, nameOf } from '../enum-info/enum-info.js';
import { checkOptionNames, definitionError } from '../errors/definition.js';
import type { Mapping } from '../mapping/mapping.js';
import { describe } from '../messages/describe.js';
import {
  checkCallback,
  copyOptions,
  hooksByState,
  noEventsError,
  type Callback,
  type Definition,
} from './definition.js';
import { nextStatesOf, type NextStates } from './next-states.js';

export type PermitOrGuard = (subject: object, argument: unknown) => unknown;

/** What the user declares for an event. It may apply in several states. */
interface Rule {
  readonly from?: unknown;
  readonly to: unknown;
  readonly permit?: PermitOrGuard;
  readonly guard?: PermitOrGuard;
}

/** One rule, applied in one state. */
export interface Transition {
  /** What messages call it. */
  readonly label: string;
  readonly event: string;
  readonly from: unknown;
  readonly to: unknown;
  readonly permit: PermitOrGuard | undefined;
  readonly guard: PermitOrGuard | undefined;
  /** `onExit` and `onEnter`, where they exist. */
  readonly hooks: readonly Callback[];
}

/** Checks a machine's rules against its enum, and lists the transitions in the order that they are tried. */
export function transitionsOf(mapping: Mapping, definition: Definition): Transition[] {
  const onExit = hooksByState(mapping, definition, 'onExit');
  const onEnter = hooksByState(mapping, definition, 'onEnter');
  const hooksOf = (from: unknown, to: unknown): Callback[] =>
    [onExit.get(from), onEnter.get(to)].flatMap((hook) => hook ?? []);
  const next = nextStatesOf(mapping);
  return Object.entries(definition.events ?? eventsByTarget(mapping, next)).flatMap(([event, rules]) =>
    transitionsOfEvent(mapping, next, event, [rules].flat(), hooksOf),
  );
}

/** For a machine without `events`: one event for each state that another leads to, named after that state. */
function eventsByTarget(mapping: Mapping, next: NextStates | undefined): Record<string, Rule> {
  if (!next) throw noEventsError(mapping.name);
  const starts = new Map(mapping.members.map((state): [unknown, string[]] => [state, []]));
  for (const [from, targets] of next) {
    for (const to of targets) starts.get(to)!.push(nameOf(mapping, from));
  }
  const rules = [...starts].map(([to, from]) => ({ from, to: nameOf(mapping, to) }));
  return Object.fromEntries(rules.filter(({ from }) => from.length).map((rule) => [rule.to, rule]));
}

function transitionsOfEvent(
  mapping: Mapping,
  next: NextStates | undefined,
  event: string,
  rules: readonly unknown[],
  hooksOf: (from: unknown, to: unknown) => Callback[],
): Transition[] {
  const place = `Event ${describe(event)}`;
  const transitions: Transition[] = [];
  // The states in which a rule with no permit or guard applies. A later rule would never be reached there.
  const taken = new Set<unknown>();

  for (const given of rules) {
    const rule = readRule(place, given);
    const { permit, guard } = rule;
    const to = declaredMember(mapping, rule.to, `the "to" of event ${describe(event)}`);
    const starts =
      'from' in rule ? listedStarts(mapping, event, rule.from) : impliedStarts(mapping, next, place, to, taken);

    for (const from of starts) {
      const label = `${place} from ${nameOf(mapping, from)} to ${rule.to as string}`;
      if (next && !next.get(from)!.includes(to)) {
        const problem = `the transitions of ${mapping.name} do not allow it.`;
        throw definitionError(label, `${problem} Add it to them, or change the event.`);
      }
      if (taken.has(from)) {
        const problem = 'this rule can never run, since an earlier one from that state has no guard.';
        throw definitionError(label, `${problem} Guard the earlier rule, or put it last.`);
      }
      if (!permit && !guard) taken.add(from);
      transitions.push({ label, event, from, to, permit, guard, hooks: hooksOf(from, to) });
    }
  }
  if (!transitions.length) throw definitionError(place, 'it applies to no state. Give it a "from" and a "to".');
  return transitions;
}

const RULE_OPTIONS = ['from', 'to', 'permit', 'guard'];

function readRule(place: string, given: unknown): Rule {
  if (typeof given !== 'object' || !given) {
    throw definitionError(place, `a rule is ${describe(given)}. Give it a "from" and a "to".`);
  }
  checkOptionNames(place, given, RULE_OPTIONS);
  const rule = copyOptions(given, RULE_OPTIONS) as unknown as Rule;
  // `guard: undefined`, as after a bad import, is an error. Ignoring it would let every call pass.
  for (const key of ['permit', 'guard'] as const) {
    if (key in rule) checkCallback(place, `its ${key}`, rule[key]);
  }
  return rule;
}

function listedStarts(mapping: Mapping, event: string, names: unknown): Set<unknown> {
  const where = `the "from" of event ${describe(event)}`;
  const starts = new Set<unknown>();
  for (const name of [names].flat()) {
    const state = declaredMember(mapping, name, where);
    if (starts.has(state)) {
      throw definitionError(mapping.name, `${nameOf(mapping, state)} is in ${where} twice. List each state once.`);
    }
    starts.add(state);
  }
  return starts;
}

/** A rule with no `from` applies in every state that may lead to its target, unless an earlier rule has taken it. */
function impliedStarts(
  mapping: Mapping,
  next: NextStates | undefined,
  place: string,
  to: unknown,
  taken: ReadonlySet<unknown>,
): unknown[] {
  const leading = mapping.members.filter((from) => (next ? next.get(from)!.includes(to) : from !== to));
  const target = nameOf(mapping, to);
  if (!leading.length) {
    throw definitionError(place, `no state may lead to ${target}. Add a transition to it, or change the event.`);
  }
  const starts = leading.filter((from) => !taken.has(from));
  if (starts.length) return starts;
  const problem = `the rule to ${target} can never run, since earlier rules with no guard take all its states.`;
  throw definitionError(place, `${problem} Guard those, or remove it.`);
}
