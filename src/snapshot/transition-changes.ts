import { describe } from '../messages/describe.js';
import { groupBy } from '../objects.js';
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

/** The states that have no way out, although a state that they stand for had one. */
function newDeadEnds({ successors }: Comparison, earlier: NamedTransition[], later: NamedTransition[]): string[] {
  const hadWayOut = statesWithWayOut(earlier);
  const hasWayOut = statesWithWayOut(later);
  const ledElsewhere = new Set(
    earlier
      .filter(({ from, to }) => successors.get(from) !== successors.get(to))
      .map(({ from }) => successors.get(from)),
  );

  // Merging a state into a final one makes no new dead end. If the result has a new name, nothing says which of the
  // old states it continues, so it counts as the final one only if the others led nowhere else.
  function wasFinal(state: string, oldNames: string[]): boolean {
    if (oldNames.includes(state)) return !hadWayOut.has(state);
    return oldNames.some((name) => !hadWayOut.has(name)) && !ledElsewhere.has(state);
  }
  return [...groupBy(successors.keys(), (name) => successors.get(name)!)]
    .filter(([state, oldNames]) => !hasWayOut.has(state) && !wasFinal(state, oldNames))
    .map(([state]) => state);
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
