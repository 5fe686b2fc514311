import { invalid } from '../errors/definition.js';
import type { MemberBrand } from '../roster/brand.js';
import type { Mapping } from '../wire/mapping.js';
import { mappingOf, mappingOfMember } from '../wire/mapping-of.js';
import { notMember } from '../wire/members.js';
import type { AnyMachine } from './types.js';

interface Edge {
  readonly from: unknown;
  readonly to: unknown;
  readonly event?: string;
}

export interface Graph {
  readonly mapping: Mapping;
  readonly edges: readonly Edge[];
}

export const graphs = new WeakMap<object, Graph>();

/** Two rules of one event may join the same states, and are then one edge. */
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

/** The graph of a machine, or of an enum's table. */
export function graphOf(source: object, call: string): Graph {
  const graph = graphs.get(source);
  if (graph) return graph;
  const mapping = mappingOf(source, call);
  const { name, members, next } = mapping;
  if (!next) {
    invalid(name, `${call}() needs transitions. Add them, as in seal({ transitions: { … } }), or pass a machine.`);
  }
  return { mapping, edges: next.flatMap((targets, i) => targets.map((to) => ({ from: members[i], to }))) };
}

function graphAround(start: unknown, machine: object | undefined, call: string): Graph {
  if (machine) return graphOf(machine, call);
  const { members } = mappingOfMember(start, call, 'a machine as the last argument');
  return graphOf(members[0] as object, call);
}

/** The states that each state leads to. */
export function targetsByState({ mapping, edges }: Graph): Map<unknown, unknown[]> {
  const targets = new Map(mapping.members.map((state): [unknown, unknown[]] => [state, []]));
  for (const { from, to } of edges) targets.get(from)!.push(to);
  return targets;
}

/** Breadth first, so each state's path is a shortest one. */
function pathsFrom(start: unknown, graph: Graph): Map<unknown, unknown[]> {
  if (!graph.mapping.ordinals.has(start)) notMember(graph.mapping, start);
  const targets = targetsByState(graph);

  const paths = new Map([[start, [start]]]);
  for (const [state, path] of paths) {
    for (const to of targets.get(state)!) if (!paths.has(to)) paths.set(to, [...path, to]);
  }
  return paths;
}

/**
 * The shortest legal path, with both ends, or `undefined` when there is none.
 *
 * @example
 * ```ts
 * pathBetween(OrderStatus.PENDING, OrderStatus.SHIPPED);
 * // [PENDING, PAID, SHIPPED]
 * ```
 */
export function pathBetween<M extends MemberBrand>(from: M, to: M): M[] | undefined;
/** The same by a machine's events, which is how a native enum has paths. Guards are not asked. */
export function pathBetween<V>(from: NoInfer<V>, to: NoInfer<V>, machine: AnyMachine<V>): V[] | undefined;
export function pathBetween(from: unknown, to: unknown, machine?: object): unknown[] | undefined {
  const graph = graphAround(from, machine, 'pathBetween');
  const paths = pathsFrom(from, graph);
  if (!graph.mapping.ordinals.has(to)) notMember(graph.mapping, to);
  return paths.get(to);
}

/**
 * The states that no legal path from `start` reaches, in declaration order.
 *
 * @example
 * ```ts
 * unreachableFrom(OrderStatus.PAID); // [PENDING]
 * ```
 */
export function unreachableFrom<M extends MemberBrand>(start: M): M[];
/** The same by a machine's events. Guards are not asked. */
export function unreachableFrom<V>(start: NoInfer<V>, machine: AnyMachine<V>): V[];
export function unreachableFrom(start: unknown, machine?: object): unknown[] {
  const graph = graphAround(start, machine, 'unreachableFrom');
  const paths = pathsFrom(start, graph);
  return graph.mapping.members.filter((state) => !paths.has(state));
}
