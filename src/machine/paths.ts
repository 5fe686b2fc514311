import { mappingOfMember } from '../codec/mapping-of.js';
import type { MemberBrand } from '../enum-info/brand.js';
import { notMemberError } from '../mapping/members.js';
import { graphOf, targetsByState, type Graph } from './graph.js';
import type { AnyMachine } from './types.js';

/**
 * The shortest legal path between two states, with both ends included, or `undefined` if there is none.
 *
 * @throws {@link EnumDefinitionError} if the enum declares no transitions.
 * @example
 * ```ts
 * pathBetween(OrderStatus.PENDING, OrderStatus.SHIPPED);
 * // [PENDING, PAID, SHIPPED]
 * ```
 */
export function pathBetween<M extends MemberBrand>(from: M, to: M): M[] | undefined;
/** The same, by a machine's events. Use this for a TypeScript enum. Guards are not called. */
export function pathBetween<V>(from: NoInfer<V>, to: NoInfer<V>, machine: AnyMachine<V>): V[] | undefined;
export function pathBetween(from: unknown, to: unknown, machine?: object): unknown[] | undefined {
  const graph = graphContaining(from, machine, 'pathBetween');
  const paths = shortestPaths(from, graph);
  if (!graph.mapping.ordinals.has(to)) throw notMemberError(graph.mapping, to);
  return paths.get(to);
}

/**
 * The states that no legal path from `start` reaches, in declaration order.
 *
 * @throws {@link EnumDefinitionError} if the enum declares no transitions.
 * @example
 * ```ts
 * unreachableFrom(OrderStatus.PAID); // [PENDING]
 * ```
 */
export function unreachableFrom<M extends MemberBrand>(start: M): M[];
/** The same, by a machine's events. Guards are not called. */
export function unreachableFrom<V>(start: NoInfer<V>, machine: AnyMachine<V>): V[];
export function unreachableFrom(start: unknown, machine?: object): unknown[] {
  const graph = graphContaining(start, machine, 'unreachableFrom');
  const paths = shortestPaths(start, graph);
  return graph.mapping.members.filter((state) => !paths.has(state));
}

function graphContaining(state: unknown, machine: object | undefined, call: string): Graph {
  if (machine) return graphOf(machine, call);
  const { members } = mappingOfMember(state, call, 'a machine as the last argument');
  return graphOf(members[0] as object, call);
}

/** A breadth-first search, which gives a shortest path to each state that can be reached. */
function shortestPaths(start: unknown, graph: Graph): Map<unknown, unknown[]> {
  if (!graph.mapping.ordinals.has(start)) throw notMemberError(graph.mapping, start);
  const targets = targetsByState(graph);

  const paths = new Map([[start, [start]]]);
  for (const [state, path] of paths) {
    for (const to of targets.get(state)!) if (!paths.has(to)) paths.set(to, [...path, to]);
  }
  return paths;
}
