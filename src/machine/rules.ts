import { checkOptionNames, invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { declaredMember, nameOf } from '../roster/roster.js';
import type { Mapping } from '../wire/mapping.js';
import { ordinalOf } from '../wire/members.js';
import { checkCallback } from './definition.js';

type Check = (subject: object, argument: unknown) => unknown;

interface Rule {
  readonly from?: unknown;
  readonly to: unknown;
  readonly permit?: Check;
  readonly guard?: Check;
}

/** One rule of an event, from one of its states. */
export interface Route {
  /** For messages. */
  readonly label: string;
  readonly event: string;
  readonly from: unknown;
  readonly to: unknown;
  readonly permit: Check | undefined;
  readonly guard: Check | undefined;
}

/** Checks an event's rules against the enum, and lists their routes in the order they are tried. */
export function routesOf(mapping: Mapping, event: string, rules: unknown): Route[] {
  const place = `Event ${describe(event)}`;
  const routes: Route[] = [];
  // The states from which a rule always passes, so that no later one is reached.
  const decided = new Set<unknown>();

  for (const rule of [rules].flat() as Rule[]) {
    checkRule(place, rule);
    const { permit, guard } = rule;
    const to = declaredMember(mapping, rule.to, `the "to" of event ${describe(event)}`);
    const starts =
      'from' in rule ? listedStarts(mapping, event, rule.from) : impliedStarts(mapping, place, to, decided);

    for (const from of starts) {
      const label = `${place} from ${nameOf(mapping, from)} to ${rule.to as string}`;
      if (!tableAllows(mapping, from, to)) {
        invalid(label, `the transitions of ${mapping.name} forbid this move. Add it to them, or change the event.`);
      }
      if (decided.has(from)) {
        const problem = 'this rule can never run, since an earlier one from that state has no guard.';
        invalid(label, `${problem} Guard the earlier rule, or put it last.`);
      }
      if (!permit && !guard) decided.add(from);
      routes.push({ label, event, from, to, permit, guard });
    }
  }
  if (!routes.length) invalid(place, 'it applies to no state. Give it a "from" and a "to".');
  return routes;
}

function checkRule(place: string, rule: Rule): void {
  if (typeof rule !== 'object' || !rule) invalid(place, `a rule is ${describe(rule)}. Give it a "from" and a "to".`);
  checkOptionNames(place, rule, ['from', 'to', 'permit', 'guard']);
  // One that is present but undefined, as after a bad import, must not let everything pass.
  for (const key of ['permit', 'guard'] as const) {
    if (key in rule) checkCallback(place, `its ${key}`, rule[key]);
  }
}

function listedStarts(mapping: Mapping, event: string, names: unknown): Set<unknown> {
  const where = `the "from" of event ${describe(event)}`;
  const starts = new Set<unknown>();
  for (const name of [names].flat()) {
    const state = declaredMember(mapping, name, where);
    if (starts.has(state)) {
      invalid(mapping.name, `${nameOf(mapping, state)} is in ${where} twice. List each state once.`);
    }
    starts.add(state);
  }
  return starts;
}

/** A rule with no `from` takes every state that may lead to its target, and that earlier rules have left open. */
function impliedStarts(mapping: Mapping, place: string, to: unknown, decided: ReadonlySet<unknown>): unknown[] {
  const leading = mapping.members.filter((from) => (mapping.next ? tableAllows(mapping, from, to) : from !== to));
  const target = nameOf(mapping, to);
  if (!leading.length) invalid(place, `no state may lead to ${target}. Add a transition to it, or change the event.`);
  const open = leading.filter((from) => !decided.has(from));
  if (!open.length) {
    const problem = `the rule to ${target} can never run, since earlier rules with no guard take all its states.`;
    invalid(place, `${problem} Guard those, or remove it.`);
  }
  return open;
}

function tableAllows(mapping: Mapping, from: unknown, to: unknown): boolean {
  return !mapping.next || mapping.next[ordinalOf(mapping, from)]!.includes(to);
}
