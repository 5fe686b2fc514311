import { describe } from '../messages/describe.js';
import { breaking, safe, type Comparison, type Finding } from './comparison.js';
import type { MemberSnapshot } from './format.js';
import { RUN_SQL } from './member-changes.js';

/** A transition between states that are given by name. It has an `event` if it belongs to a machine. */
interface NamedTransition {
  readonly from: string;
  readonly to: string;
  readonly event?: string;
}

/** What has changed in the transitions and events. A renamed state is the same state. */
export function transitionChanges(comparison: Comparison): Finding[] {
  const { before, after, successors } = comparison;
  const [earlier, later] = [transitionsIn(before), transitionsIn(after)];
  const carried = earlier.map((transition) => ({
    ...transition,
    from: successors.get(transition.from) ?? transition.from,
    to: successors.get(transition.to) ?? transition.to,
  }));
  const was = new Set(carried.map(phrase));
  const is = new Set(later.map(phrase));
  const added = [...is].filter((transition) => !was.has(transition));
  const removed = [...was].filter((transition) => !is.has(transition));

  const remedy = 'Restore a transition from it, or move those rows first.';
  return [
    ...newDeadEnds(comparison, earlier, later).map((name) => breaking(`${name} no longer has a way out. ${remedy}`)),
    ...added.map((transition) => safe(`${transition} is new. ${RUN_SQL}`)),
    ...removed.map((transition) => safe(`${transition} is gone. Check that nothing still asks for it. ${RUN_SQL}`)),
  ];
}

/** The states that have lost their last way out. A merged state is not counted, since it now is the other state. */
function newDeadEnds(comparison: Comparison, earlier: NamedTransition[], later: NamedTransition[]): string[] {
  const hadWayOut = statesWithWayOut(earlier);
  const hasWayOut = statesWithWayOut(later);
  return [...comparison.successors]
    .filter(([name, successor]) => hadWayOut.has(name) && !hasWayOut.has(successor) && !comparison.isMerged(name))
    .map(([, successor]) => successor);
}

function statesWithWayOut(transitions: NamedTransition[]): Set<string> {
  return new Set(transitions.filter(({ from, to }) => from !== to).map(({ from }) => from));
}

function transitionsIn(members: ReadonlyMap<string, MemberSnapshot>): NamedTransition[] {
  return [...members].flatMap(([from, { next = [], events = {} }]) => [
    ...next.map((to) => ({ from, to })),
    ...Object.entries(events).flatMap(([event, targets]) => targets.map((to) => ({ from, to, event }))),
  ]);
}

function phrase({ from, to, event }: NamedTransition): string {
  return `${event === undefined ? 'The transition' : `The event ${describe(event)}`} from ${from} to ${to}`;
}
