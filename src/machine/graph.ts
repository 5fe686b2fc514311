// The states and transitions of an enum or a machine, without guards or hooks.
import { codecOf } from '../codec/codec.js';
import { mappingOf } from '../codec/mapping-of.js';
import { shared } from '../copies/shared.js';
import { definitionError } from '../errors/definition.js';
import type { Mapping } from '../mapping/mapping.js';
import { nextStatesOf, type NextStates } from './next-states.js';

interface Edge {
  readonly from: unknown;
  readonly to: unknown;
  readonly event?: string;
}

export interface Graph {
  readonly mapping: Mapping;
  readonly edges: readonly Edge[];
}

/** The graph of each machine. */
export const graphs = shared('graphs', new WeakMap<object, Graph>());

/** Removes duplicates, which arise when two rules of one event join the same states. */
export function distinctEdges(edges: readonly Edge[]): Edge[] {
  const seenByStart = new Map<unknown, Edge[]>();
  return edges.filter((edge) => {
    const seen = seenByStart.get(edge.from) ?? [];
    if (seen.some(({ to, event }) => to === edge.to && event === edge.event)) return false;
    seen.push(edge);
    seenByStart.set(edge.from, seen);
    return true;
  });
}

/** The graph of a machine, or of an enum's transitions. `call` is the function that the user called, for errors. */
export function graphOf(source: object, call: string): Graph {
  const graph = graphs.get(source);
  if (graph) return graph;
  const mapping = mappingOf(source, call);
  const next = nextStatesOf(mapping);
  if (!next) {
    const remedy = 'Add them, as in seal({ transitions: { … } }), or pass a machine.';
    throw definitionError(mapping.name, `${call}() needs transitions. ${remedy}`);
  }
  return { mapping, edges: [...next].flatMap(([from, targets]) => targets.map((to) => ({ from, to }))) };
}

/** The states that each state leads to. */
export function targetsByState({ mapping, edges }: Graph): Map<unknown, unknown[]> {
  const targets = new Map(mapping.members.map((state): [unknown, unknown[]] => [state, []]));
  for (const { from, to } of edges) targets.get(from)!.push(to);
  return targets;
}

/** The enum of a machine's states. Any other source is returned as it is. */
export function statesOf(source: object): object {
  const graph = graphs.get(source);
  return graph ? codecOf(graph.mapping) : source;
}

/**
 * The states that may follow each member of `states`, by a machine's events or else by the enum's transitions.
 * It is `undefined` if the enum has no transitions. If `states` is a subset, the other members are left out.
 */
export function successorsOf(source: object, states: Mapping): NextStates | undefined {
  const { members, ordinals } = states;
  const graph = graphs.get(source);
  const targets = graph ? targetsByState(graph) : nextStatesOf(states);
  return targets && new Map(members.map((from) => [from, targets.get(from)!.filter((to) => ordinals.has(to))]));
}
