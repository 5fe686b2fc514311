import { mappingOf } from '../wire/mapping-of.js';
import type { EnumSource, MemberOf, NameOf } from '../wire/types.js';
import { availableTo } from './available.js';
import { decide } from './choosing.js';
import type { Definition } from './definition.js';
import type { MachineDefinition, PayloadArguments, PermitContext } from './definition-types.js';
import { firing } from './firing.js';
import { distinctEdges, graphs } from './graph.js';
import { MoveTable } from './moves.js';
import type { Subject } from './step.js';
import type { WorkflowNeeding } from './types.js';

/**
 * Builds a machine of named events, guards and hooks over an enum. The state lives in a field of your own objects.
 *
 * @example
 * ```ts
 * const flow = stateMachine(OrderStatus, {
 *   field: 'status',
 *   events: {
 *     pay: {
 *       to: 'PAID',
 *       guard: ({ total }: Order, paid: number) => paid >= total || 'underpaid',
 *     },
 *     cancel: { from: ['PENDING', 'PAID'], to: 'CANCELLED' },
 *   },
 * });
 * await flow.fire(order, 'pay', 100);
 * ```
 */
export function stateMachine<
  const S extends EnumSource,
  F extends string,
  const E extends object,
  T extends Record<F, MemberOf<S>> = Record<F, MemberOf<S>>,
  CP = unknown,
  CH = unknown,
>(
  source: S,
  definition: MachineDefinition<MemberOf<S>, NameOf<S>, F, T, E, CP, CH>,
): WorkflowNeeding<
  PermitContext<E> & CH,
  T,
  MemberOf<S>,
  NameOf<S>,
  { [K in keyof E & string]: PayloadArguments<E[K]> }
>;
export function stateMachine(source: unknown, given: object): unknown {
  const definition = { ...given } as Definition;
  const mapping = mappingOf(source, 'stateMachine');
  const table = new MoveTable(mapping, definition);
  const graph = { mapping, edges: distinctEdges(table.moves) };
  const { fire, fireSync } = firing(table, definition);

  function withContext(context: unknown): object {
    const machine = {
      with: withContext,
      fire: (subject: Subject, event: string, payload: unknown) => fire(subject, event, payload, context),
      fireSync: (subject: Subject, event: string, payload: unknown) => fireSync(subject, event, payload, context),
      async can(subject: Subject, event: string, payload: unknown): Promise<boolean> {
        const choice = table.find(subject, event);
        return !!choice && (await decide(choice, subject, payload, context)).verdict === true;
      },
      available: (subject: Subject, payloads?: object) => availableTo(table, subject, payloads, context),
      eventsFrom: (state: unknown) => table.eventsFrom(state),
      statesFor: (event: string) => table.statesFor(event),
    };
    graphs.set(machine, graph);
    return machine;
  }
  return withContext(undefined);
}
