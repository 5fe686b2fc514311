import { mappingOf } from '../codec/mapping-of.js';
import type { EnumSource, MemberOf, NameOf } from '../codec/types.js';
import { availableTo } from './available.js';
import type { Definition } from './definition.js';
import type { MachineDefinition, PayloadArguments, PermitContext } from './definition-types.js';
import { createFire } from './fire.js';
import { distinctEdges, graphs } from './graph.js';
import { askGuards } from './guards.js';
import type { Subject } from './step.js';
import { TransitionTable } from './transition-table.js';
import type { WorkflowNeeding } from './types.js';

/**
 * Builds a machine of named events, guards and hooks over an enum. The state lives in a field of your own objects.
 *
 * @throws {@link EnumDefinitionError} if a rule can never run, or the enum's transitions forbid it.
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
  const table = new TransitionTable(mapping, definition);
  const graph = { mapping, edges: distinctEdges(table.transitions) };
  const { fire, fireSync } = createFire(table, definition);

  function withContext(context: unknown): object {
    const machine = {
      with: withContext,
      fire: (subject: Subject, event: string, payload: unknown) => fire(subject, event, payload, context),
      fireSync: (subject: Subject, event: string, payload: unknown) => fireSync(subject, event, payload, context),
      async can(subject: Subject, event: string, payload: unknown): Promise<boolean> {
        const candidates = table.find(subject, event);
        return !!candidates && (await askGuards(candidates, subject, payload, context)).answer === true;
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
