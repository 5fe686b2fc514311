import { describe } from '../inspect/describe.js';
import { breaking, safe, type Comparison, type Finding } from './comparison.js';
import type { MemberSnapshot } from './format.js';
import { RUN_SQL } from './member-changes.js';

/** A transition of an enum's table, or with `event` a move of a machine. */
interface NamedMove {
  readonly from: string;
  readonly to: string;
  readonly event?: string;
}

/** What has changed in the transitions and events. A renamed state is the same state. */
export function moveChanges(comparison: Comparison): Finding[] {
  const { before, after, successors } = comparison;
  const [earlier, later] = [movesIn(before), movesIn(after)];
  const carried = earlier.map((move) => ({
    ...move,
    from: successors.get(move.from) ?? move.from,
    to: successors.get(move.to) ?? move.to,
  }));
  const was = new Set(carried.map(phrase));
  const is = new Set(later.map(phrase));
  const added = [...is].filter((move) => !was.has(move));
  const removed = [...was].filter((move) => !is.has(move));

  const remedy = 'Restore a move from it, or move those rows first.';
  return [
    ...newDeadEnds(comparison, earlier, later).map((name) => breaking(`${name} no longer has a way out. ${remedy}`)),
    ...added.map((move) => safe(`${move} is new. ${RUN_SQL}`)),
    ...removed.map((move) => safe(`${move} is gone. Check that nothing still asks for it. ${RUN_SQL}`)),
  ];
}

/** A merged state is meant to behave as the one it went into, so it is not counted. */
function newDeadEnds(comparison: Comparison, earlier: NamedMove[], later: NamedMove[]): string[] {
  const hadWayOut = statesWithWayOut(earlier);
  const hasWayOut = statesWithWayOut(later);
  return [...comparison.successors]
    .filter(([name, successor]) => hadWayOut.has(name) && !hasWayOut.has(successor) && !comparison.isMerged(name))
    .map(([, successor]) => successor);
}

function statesWithWayOut(moves: NamedMove[]): Set<string> {
  return new Set(moves.filter(({ from, to }) => from !== to).map(({ from }) => from));
}

function movesIn(members: ReadonlyMap<string, MemberSnapshot>): NamedMove[] {
  return [...members].flatMap(([from, { next = [], events = {} }]) => [
    ...next.map((to) => ({ from, to })),
    ...Object.entries(events).flatMap(([event, targets]) => targets.map((to) => ({ from, to, event }))),
  ]);
}

function phrase({ from, to, event }: NamedMove): string {
  return `${event === undefined ? 'The transition' : `The event ${describe(event)}`} from ${from} to ${to}`;
}
