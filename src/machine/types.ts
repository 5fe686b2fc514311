/** Moves subjects of type `T` between states `V`, named `N`. `P` gives each event's payload as a list of arguments. */
export interface StateMachine<T, V, N extends string, P extends Record<string, unknown[]>> {
  /** Makes the move and resolves to the new state. A failure up to and including `commit` changes nothing. */
  readonly fire: <K extends keyof P & string>(subject: T, event: K, ...payload: P[K]) => Promise<V>;
  /** The same, for callbacks that return no promise. */
  readonly fireSync: <K extends keyof P & string>(subject: T, event: K, ...payload: P[K]) => V;
  /** Whether the event applies to the subject's state, and a rule's permit and guard pass. Nothing else runs. */
  readonly can: <K extends keyof P & string>(subject: T, event: K, ...payload: P[K]) => Promise<boolean>;
  /** The events that apply to a state, whatever their guards would say. */
  readonly eventsFrom: (state: V | N) => (keyof P & string)[];
}

/** What `stateMachine` returns: a {@link StateMachine} that also takes a context `C`, and lists what may be done. */
export interface Workflow<
  T,
  V,
  N extends string,
  P extends Record<string, unknown[]>,
  C = unknown,
> extends StateMachine<T, V, N, P> {
  /** The same machine, with a context for its permits and steps. It is cheap, so call it for each request. */
  readonly with: (context: C) => Workflow<T, V, N, P, C>;
  /** The events that apply to the subject's state, in declaration order. Only permits and guards run. */
  readonly available: (
    subject: T,
    payloads?: { readonly [K in keyof P]?: P[K][number] | undefined },
  ) => Promise<Action<V, keyof P & string>[]>;
  /** The states where the event applies, in declaration order. */
  readonly statesFor: (event: keyof P & string) => V[];
}

/** A {@link Workflow} whose callbacks need a context, before `with` has given it one. */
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

/** No subject has this type, so the compiler shows it. */
type NeedsContext<Result> = (
  subject: 'this machine needs a context: call with(context) first',
  ...rest: unknown[]
) => Result;

export type WorkflowNeeding<C, T, V, N extends string, P extends Record<string, unknown[]>> = undefined extends C
  ? Workflow<T, V, N, P, C>
  : UnboundWorkflow<T, V, N, P, C>;

/** One event, as `available` lists it. */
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
