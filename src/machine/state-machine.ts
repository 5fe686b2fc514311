import { mappingOf } from '../codec/mapping-of.js';
import type { EnumSource, MemberOf, NameOf } from '../codec/types.js';
import type { Unrecognized } from '../modifiers/unrecognized.js';
import { availableTo } from './available.js';
import { readDefinition } from './definition.js';
import type { EventsOf, MachineDefinition, OpenSubject, PayloadArguments, PermitContext } from './definition-types.js';
import { createFire, type Scope } from './fire.js';
import { distinctEdges, graphs } from './graph.js';
import { askGuards } from './guards.js';
import { withTransitions } from './own-transitions.js';
import type { Subject } from './step.js';
import { TransitionTable } from './transition-table.js';
import type { MachineNeeding } from './types.js';
import { logOf } from './unit-log.js';

/**
 * Builds a machine of named events, guards and hooks over an enum. The state lives in a field of your own objects.
 *
 * These cases are rare:
 *
 * - A rule with no `from` skips the states that an earlier rule takes without a check.
 * - No event applies to an `Unrecognized`. `can` is false for it, and `fire` throws an `IllegalTransitionError`.
 * - Write a wrapper of a guard as `(subject, payload) => guard(subject, payload)`, so that `available` sees that it
 *   needs a payload. A parameter with a default value does not count.
 * - The definition may be a class instance, whose methods are then the callbacks. Keep its other fields `#private`.
 * - An overridden `nextStates` is called once for each member, here, so its result must not change later.
 * - Each permit may have its own type for the context. Among the hooks, one type must include all the others.
 * - If the field's setter throws after `commit`, the row has the new state and the subject has the old one.
 * - A callback whose promise never settles keeps its subject locked.
 * - Calls of `after` start in the order of the transitions, but one does not wait for the one before.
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
  T extends Record<F, MemberOf<S> | Unrecognized> = Record<F, MemberOf<S>>,
  CP = unknown,
  CH = unknown,
>(
  source: S,
  definition: MachineDefinition<MemberOf<S>, NameOf<S>, F, T, E, CP, CH>,
): MachineNeeding<
  PermitContext<E> & CH,
  T | OpenSubject<T, F, MemberOf<S>>,
  MemberOf<S>,
  NameOf<S>,
  { [K in keyof EventsOf<E, NameOf<S>> & string]: PayloadArguments<EventsOf<E, NameOf<S>>[K]> },
  [keyof E] extends [never] ? MemberOf<S> : never
>;
export function stateMachine(source: unknown, given: object): unknown {
  const states = mappingOf(source, 'stateMachine');
  const definition = readDefinition(states, given);
  // `undefined`, as after a bad import, is an error. Ignoring it would allow more than was meant.
  const mapping = 'transitions' in definition ? withTransitions(states, definition.transitions) : states;
  const table = new TransitionTable(mapping, definition);
  const graph = { mapping, edges: distinctEdges(table.transitions) };
  const { fire, fireSync } = createFire(table, definition);

  function machineIn(scope: Scope): object {
    const { context, unit } = scope;
    const machine = {
      with: (context: unknown) => machineIn({ context, unit }),
      within: (work: unknown) => machineIn({ context, unit: logOf(work, 'within') }),
      fire: (subject: Subject, event: unknown, payload: unknown) =>
        fire(subject, table.eventFor(event), payload, scope),
      fireSync: (subject: Subject, event: unknown, payload: unknown) =>
        fireSync(subject, table.eventFor(event), payload, scope),
      async can(subject: Subject, event: unknown, payload: unknown): Promise<boolean> {
        const candidates = table.find(subject, table.eventFor(event));
        return !!candidates && (await askGuards(candidates, subject, payload, context)).answer === true;
      },
      available: (subject: Subject, payloads?: object) => availableTo(table, subject, payloads, context),
      eventsFrom: (state: unknown) => table.eventsFrom(state),
      statesFor: (event: string) => table.statesFor(event),
    };
    graphs.set(machine, graph);
    return machine;
  }
  return machineIn({ context: undefined, unit: undefined });
}
