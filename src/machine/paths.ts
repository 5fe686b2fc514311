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
 * @category Other functions and classes
 */
export function pathBetween<M extends MemberBrand>(from: M, to: M): M[] | undefined;
/** The same, by a machine's events. Use this for a TypeScript enum. Guards are not called. */
export function pathBetween<V>(from: NoInfer<V>, to: NoInfer<V>, machine: AnyMachine<V>): V[] | undefined;
export function pathBetween(from: unknown, to: unknown, machine?: object): unknown[] | undefined {
  const graph = graphContaining(from, machine, 'pathBetween');
  const previous = searchFrom(from, graph);
  if (!graph.mapping.ordinals.has(to)) throw notMemberError(graph.mapping, to);
  if (!previous.has(to)) return undefined;
  const path = [to];
  for (let state = to; state !== from; state = previous.get(state)) path.push(previous.get(state));
  return path.reverse();
}

/**
 * The states that no legal path from `start` reaches, in declaration order.
 *
 * @throws {@link EnumDefinitionError} if the enum declares no transitions.
 * @example
 * ```ts
 * unreachableFrom(OrderStatus.PAID); // [PENDING]
 * ```
 * @category Other functions and classes
 */
export function unreachableFrom<M extends MemberBrand>(start: M): M[];
/** The same, by a machine's events. Guards are not called. */
export function unreachableFrom<V>(start: NoInfer<V>, machine: AnyMachine<V>): V[];
export function unreachableFrom(start: unknown, machine?: object): unknown[] {
  const graph = graphContaining(start, machine, 'unreachableFrom');
  const reached = searchFrom(start, graph);
  return graph.mapping.members.filter((state) => !reached.has(state));
}

function graphContaining(state: unknown, machine: object | undefined, call: string): Graph {
  if (machine) return graphOf(machine, call);
  const { members } = mappingOfMember(state, call, 'a machine as the last argument');
  return graphOf(members[0] as object, call);
}

/** A breadth-first search, which gives each state that can be reached, with the state before it on a shortest path. */
function searchFrom(start: unknown, graph: Graph): Map<unknown, unknown> {
  if (!graph.mapping.ordinals.has(start)) throw notMemberError(graph.mapping, start);
  const targets = targetsByState(graph);

  const previous = new Map<unknown, unknown>([[start, undefined]]);
  for (const state of previous.keys()) {
    for (const to of targets.get(state)!) if (!previous.has(to)) previous.set(to, state);
  }
  return previous;
}
