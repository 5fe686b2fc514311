import type { Unrecognized } from '../modifiers/unrecognized.js';
import type { UnitOfWork } from './unit-of-work.js';

/**
 * Changes the state of your objects by named events.
 *
 * @typeParam T - The type of the subject, which is the object that holds the state.
 * @typeParam V - The type of the states.
 * @typeParam N - The union of their names.
 * @typeParam P - The payload of each event, as a list of arguments.
 * @typeParam M - What may stand for an event's name: the states, in a machine without `events`.
 * @category Types
 */
export interface StateMachine<T, V, N extends string, P extends Record<string, unknown[]>, M = never> {
  /**
   * Makes the event's transition, and resolves to the new state. A failure up to and including `commit` changes nothing.
   * A machine without `events` takes the next state or its name. Text that could be either is taken as a name.
   *
   * @throws {@link IllegalTransitionError} if the event does not apply in the subject's state.
   * @throws {@link TransitionRefusedError} if a permit or guard refuses.
   * @throws {@link TransitionConflictError} if another call changed the state first.
   * @throws {@link TransitionHookError} if a hook fails after the state has changed.
   * @example
   * ```ts
   * await flow.fire(order, 'pay', { amount: 40 });
   * ```
   */
  readonly fire: <K extends keyof P & string>(subject: T, event: K | M, ...payload: P[K]) => Promise<V>;
  /**
   * Like `fire`, for a machine whose callbacks are all synchronous.
   *
   * @throws {@link EnumDefinitionError} if a callback returns a promise.
   */
  readonly fireSync: <K extends keyof P & string>(subject: T, event: K | M, ...payload: P[K]) => V;
  /**
   * Whether the event applies in the subject's state, and the permit and guards of one rule pass. No hook runs.
   *
   * @example
   * ```ts
   * await flow.can(order, 'ship'); // false until it is paid
   * ```
   */
  readonly can: <K extends keyof P & string>(subject: T, event: K | M, ...payload: P[K]) => Promise<boolean>;
  /** The events that apply to a state, whatever their guards would say. */
  readonly eventsFrom: (state: V | N) => (keyof P & string)[];
}

/**
 * A {@link StateMachine} that also takes a context `C`, and lists what may be done.
 *
 * @category Types
 */
export interface Workflow<
  T,
  V,
  N extends string,
  P extends Record<string, unknown[]>,
  C = unknown,
  M = never,
> extends StateMachine<T, V, N, P, M> {
  /** The same machine, with a context to pass to its permits and hooks. It is cheap, so call it for each request. */
  readonly with: (context: C) => Workflow<T, V, N, P, C, M>;
  /**
   * Lists the events that apply in the subject's state, and says whether each is allowed. No hook runs.
   *
   * @example
   * ```ts
   * const actions = await flow.available(order, { pay: { amount: 40 } });
   * ```
   */
  readonly available: (
    subject: T,
    payloads?: { readonly [K in keyof P]?: P[K][number] | undefined },
  ) => Promise<Action<V, keyof P & string>[]>;
  /** The states where the event applies, in declaration order. */
  readonly statesFor: (event: keyof P & string) => V[];
}

/**
 * A {@link Workflow} whose callbacks need a context, before `with` has given it one.
 *
 * @category Helper types
 */
export interface UnboundWorkflow<T, V, N extends string, P extends Record<string, unknown[]>, C> extends Pick<
  Workflow<T, V, N, P, C>,
  'with' | 'eventsFrom' | 'statesFor'
> {
  /** Call `with` first. */
  readonly fire: NeedsContext<Promise<V>>;
  /** Call `with` first. */
  readonly fireSync: NeedsContext<V>;
  /** Call `with` first. */
  readonly can: NeedsContext<Promise<boolean>>;
  /** Call `with` first. */
  readonly available: NeedsContext<Promise<Action<V>[]>>;
}

/** The subject's type is an error message, so that the compiler prints it for any call. */
type NeedsContext<Result> = (
  subject: 'this machine needs a context: call with(context) first',
  ...rest: unknown[]
) => Result;

/**
 * What `stateMachine` returns: a {@link Workflow} that can also take part in a {@link UnitOfWork}.
 *
 * @category Types
 */
export interface Machine<
  T,
  V,
  N extends string,
  P extends Record<string, unknown[]>,
  C = unknown,
  M = never,
> extends Workflow<T, V, N, P, C, M> {
  /**
   * The same machine, with a context to pass to its permits and hooks. It is cheap, so call it for each request.
   * If the context is a handle from `transaction`, or has one as its own property, the machine joins that transaction.
   */
  readonly with: (context: C) => Machine<T, V, N, P, C, M>;
  /**
   * The same machine, with its transitions recorded in a unit of work. It combines with `with` in either order.
   *
   * @throws {@link EnumError} if `work` is not a unit of work.
   * @example
   * ```ts
   * await UnitOfWork.run((work) => flow.within(work).fire(order, 'cancel'));
   * ```
   */
  readonly within: (work: UnitOfWork) => Machine<T, V, N, P, C, M>;
  /** The events that apply to a state, whatever their guards would say. None applies to an {@link Unrecognized}. */
  readonly eventsFrom: (state: V | N | Unrecognized) => (keyof P & string)[];
}

/**
 * A {@link Machine} whose callbacks need a context, before `with` has given it one.
 *
 * @category Helper types
 */
export interface UnboundMachine<
  T,
  V,
  N extends string,
  P extends Record<string, unknown[]>,
  C,
  M = never,
> extends UnboundWorkflow<T, V, N, P, C> {
  /** The same machine, with the context that it needs. */
  readonly with: (context: C) => Machine<T, V, N, P, C, M>;
  /** The same machine, with its transitions recorded in a unit of work. It still needs a context. */
  readonly within: (work: UnitOfWork) => UnboundMachine<T, V, N, P, C, M>;
  /** The events that apply to a state, whatever their guards would say. None applies to an {@link Unrecognized}. */
  readonly eventsFrom: (state: V | N | Unrecognized) => (keyof P & string)[];
}

export type MachineNeeding<C, T, V, N extends string, P extends Record<string, unknown[]>, M> = undefined extends C
  ? Machine<T, V, N, P, C, M>
  : UnboundMachine<T, V, N, P, C, M>;

/**
 * One event, as `available` lists it.
 *
 * @category Types
 */
export interface Action<V = unknown, Event extends string = string> {
  /** The event's name. */
  readonly event: Event;
  /** Where it would lead. If all its rules refuse, the target of the first. */
  readonly to: V;
  /** `undefined` where a guard needs a payload that was not given. */
  readonly allowed: boolean | undefined;
  /** The first reason that a permit or guard gave, if the event is refused. */
  readonly reason?: string;
}

/** Any machine over states `V`. */
export interface AnyMachine<V = unknown> {
  /** Identifies a machine and the type of its states. */
  readonly fireSync: (...args: never) => V;
}
