import type { MemberBrand } from '../enum/types.js';
import { invalid } from '../errors/enum-error.js';
import { ordinalOf } from '../wire/table.js';
import { wireOf, wireOfMember } from '../wire/wire-of.js';
import type { Wire } from '../wire/wire.js';
import type { AnyMachine } from './types.js';

interface Edge {
  readonly from: unknown;
  readonly to: unknown;
  readonly event?: string;
}

type Graph = readonly [Wire, readonly Edge[]];

export const graphs = new WeakMap<object, Graph>();

/** The graph of a machine, or of an enum's table. */
export function graphOf(source: object): Graph {
  const graph = graphs.get(source);
  if (graph) return graph;
  const wire = wireOf(source, 'graph');
  const { name, values, next = invalid(name, 'no transitions; give them to seal(), or use a machine') } = wire;
  return [wire, next.flatMap((targets, i) => targets.map((to) => ({ from: values[i], to })))];
}

/** Breadth first, so each state's path is a shortest one. */
function pathsFrom(start: unknown, machine: object | undefined): [Wire, Map<unknown, unknown[]>] {
  if (!machine) wireOfMember(start);
  const [wire, edges] = graphOf(machine ?? (start as object));
  ordinalOf(wire, start);
  const paths = new Map([[start, [start]]]);
  for (const [state, path] of paths) {
    for (const { from, to } of edges) if (from === state && !paths.has(to)) paths.set(to, [...path, to]);
  }
  return [wire, paths];
}

/**
 * The shortest legal path, with both ends, or `undefined` when there is none.
 *
 * @example
 * ```ts
 * pathBetween(OrderStatus.PENDING, OrderStatus.SHIPPED); // [PENDING, PAID, SHIPPED]
 * ```
 */
export function pathBetween<M extends MemberBrand>(from: M, to: M): M[] | undefined;
/** The same by a machine's events, which is how a native enum has paths. Guards are not asked. */
export function pathBetween<V>(from: NoInfer<V>, to: NoInfer<V>, machine: AnyMachine<V>): V[] | undefined;
export function pathBetween(from: unknown, to: unknown, machine?: object): unknown[] | undefined {
  const [wire, paths] = pathsFrom(from, machine);
  ordinalOf(wire, to);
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
  const [wire, paths] = pathsFrom(start, machine);
  return wire.values.filter((state) => !paths.has(state));
}
