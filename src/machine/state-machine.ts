import { IllegalTransitionError } from '../errors/illegal-transition-error.js';
import { TransitionConflictError, TransitionHookError } from '../errors/transition-errors.js';
import { UnknownMemberError } from '../errors/unknown-member-error.js';
import { describe } from '../inspect/describe.js';
import { nameOf } from '../roster/roster.js';
import { listOf } from '../text/phrases.js';
import { mappingOf } from '../wire/mapping-of.js';
import { corrupt, notName } from '../wire/members.js';
import type { EnumSource, MemberOf, NameOf } from '../wire/types.js';
import { graphs } from './graph.js';
import { movesOf, type Definition, type Move } from './moves.js';
import type { MachineDefinition, PayloadArguments, StateMachine, Step } from './types.js';
import { checkCommit, checkGuard, checkReady, refuseAsync, settled } from './verdicts.js';

type Subject = Record<string, unknown>;

// By field name and not by machine, so that two machines cannot move one field at once.
const locks = new Map<string, WeakSet<object>>();

/**
 * Builds a machine of named events, guards and hooks over an enum. The state lives in a field of your own objects.
 *
 * @example
 * ```ts
 * const flow = stateMachine(OrderStatus, {
 *   field: 'status',
 *   events: {
 *     pay: { from: 'PENDING', to: 'PAID', guard: (order: Order, amount: number) => amount >= order.total || 'underpaid' },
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
>(
  source: S,
  definition: MachineDefinition<MemberOf<S>, NameOf<S>, F, T, E>,
): StateMachine<T, MemberOf<S>, NameOf<S>, { [K in keyof E & string]: PayloadArguments<E[K]> }>;
export function stateMachine(source: unknown, given: object): unknown {
  const definition = { ...given } as Definition;
  const mapping = mappingOf(source, 'stateMachine');
  const moves = movesOf(mapping, definition);
  const { field, before, commit } = definition;
  const busy = locks.get(field) ?? new WeakSet();
  locks.set(field, busy);
  const table = new Map(mapping.members.map((state) => [state, new Map<string, Move>()]));
  for (const move of moves) table.get(move.from)!.set(move.event, move);
  const events = Object.keys(definition.events);

  function find(subject: Subject, event: string): Move | undefined {
    const state = (subject as Subject | undefined)?.[field];
    const move = (table.get(state) ?? corrupt(mapping, state, field)).get(event);
    if (!move && !events.includes(event)) throw new UnknownMemberError('event', event, [...events]);
    return move;
  }

  /** Finds the move, and refuses it while another is under way. */
  function begin(subject: Subject, event: string): Move {
    const move = find(subject, event);
    if (busy.has(subject)) throw new TransitionConflictError(`Event ${describe(event)}`);
    if (move) return move;
    const from = subject[field];
    const open = [...table.get(from)!.values()];
    throw new IllegalTransitionError(
      `Event ${describe(event)} does not apply in the state ${nameOf(mapping, from)}. Allowed: ${listOf(open.map((other) => other.event))}.`,
      from,
      moves.find((other) => other.event === event)?.to,
      [...new Set(open.map((other) => other.to))],
    );
  }

  const machine = {
    async fire(subject: Subject, event: string, payload: unknown): Promise<unknown> {
      const move = begin(subject, event);
      const { from, to, guard } = move;
      const step: Step = { subject, event, from, to, payload };
      busy.add(subject);
      try {
        checkGuard(move, await guard(subject, payload));
        await before?.(step);
        checkReady(move, subject, field);
        if (commit) checkCommit(move, await commit(step));
        subject[field] = to;
      } finally {
        busy.delete(subject);
      }
      try {
        for (const hook of move.hooks) await hook(step);
      } catch (cause) {
        throw new TransitionHookError(move.label, cause);
      }
      return to;
    },

    fireSync(subject: Subject, event: string, payload: unknown): unknown {
      const move = begin(subject, event);
      const { from, to, guard } = move;
      const step: Step = { subject, event, from, to, payload };
      if (move.async) refuseAsync(move);
      busy.add(subject);
      try {
        checkGuard(move, settled(move, guard(subject, payload)));
        settled(move, before?.(step));
        checkReady(move, subject, field);
        if (commit) checkCommit(move, settled(move, commit(step)));
        subject[field] = to;
      } finally {
        busy.delete(subject);
      }
      try {
        for (const hook of move.hooks) settled(move, hook(step));
      } catch (cause) {
        throw new TransitionHookError(move.label, cause);
      }
      return to;
    },

    can: async (subject: Subject, event: string, payload: unknown): Promise<boolean> =>
      (await find(subject, event)?.guard(subject, payload)) === true,

    eventsFrom: (state: unknown): string[] => [
      ...(table.get(state) ?? table.get(mapping.byName.get(state)) ?? notName(mapping, state)).keys(),
    ],
  };
  graphs.set(machine, { mapping, edges: moves });
  return machine;
}
