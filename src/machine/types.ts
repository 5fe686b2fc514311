/** One move of an event, between states given by name. `T` is the subject. */
export interface EventRule<N extends string = string, T = never> {
  /** The state, or states, where the event applies. */
  readonly from: N | readonly N[];
  /** The state it leads to. */
  readonly to: N;
  /** Only `true` passes; a string is the reason for refusing. The second parameter's type is the event's payload. */
  readonly guard?: (subject: T, payload: never) => boolean | string | PromiseLike<boolean | string>;
}

/** Each event has one rule, or a list where its target depends on the state. */
type Events<N extends string, T> = Record<string, EventRule<N, T> | readonly EventRule<N, T>[]>;

type RulesOf<R> = R extends readonly (infer Rule)[] ? Rule : R;

type GuardArguments<Rule> = Rule extends { guard: (subject: never, ...rest: infer A) => unknown }
  ? A extends []
    ? never
    : A
  : never;

/** The arguments after the event's name: what satisfies each of its guards. */
export type PayloadArguments<R> = R extends unknown
  ? [GuardArguments<RulesOf<R>>] extends [never]
    ? []
    : Intersection<GuardArguments<RulesOf<R>>>
  : never;

type Intersection<U> = (U extends unknown ? (part: U) => void : never) extends (all: infer I extends unknown[]) => void
  ? I
  : never;

/** What `commit` and the hooks are told. `T` is the subject and `V` a state. */
export interface Step<T = object, V = unknown> {
  /** The object that is moving. */
  readonly subject: T;
  /** The event's name. */
  readonly event: string;
  /** The state it is leaving. */
  readonly from: V;
  /** The state it is entering. */
  readonly to: V;
  /** What was passed after the event's name. */
  readonly payload: unknown;
}

/** A step whose `payload` narrows with its `event`. */
type EventStep<T, V, E> = Step<T, V> &
  { [K in keyof E & string]: { readonly event: K; readonly payload: Payload<PayloadArguments<E[K]>> } }[keyof E &
    string];

type Payload<A> = A extends [] ? undefined : A extends unknown[] ? A[0] : never;

/** The definition of a machine. Its callbacks run in the order guard, `before`, `commit`, `onExit`, `onEnter`, `after`. */
export interface MachineDefinition<V, N extends string, F extends string, T, E> {
  /** The subject's property that holds its state. */
  readonly field: F;
  /** The events, by name. */
  readonly events: E & Events<N, T>;
  /** Runs after the guard. A failure leaves the subject untouched. */
  readonly before?: (step: EventStep<T, V, E>) => unknown;
  /** Stores the move, just before the field is assigned. `false` means that someone else moved it first. */
  readonly commit?: (step: EventStep<T, V, E>) => boolean | PromiseLike<boolean>;
  /** Runs after the assignment, by the state that was left. */
  readonly onExit?: { readonly [K in N]?: (step: EventStep<T, V, E>) => unknown };
  /** Runs after `onExit`, by the state that was entered. */
  readonly onEnter?: { readonly [K in N]?: (step: EventStep<T, V, E>) => unknown };
  /** Runs last. */
  readonly after?: (step: EventStep<T, V, E>) => unknown;
}

/** Moves subjects of type `T` between states `V`, named `N`. `P` gives each event's payload as a list of arguments. */
export interface StateMachine<T, V, N extends string, P extends Record<string, unknown[]>> {
  /** Makes the move and resolves to the new state. A failure up to and including `commit` changes nothing. */
  readonly fire: <K extends keyof P & string>(subject: T, event: K, ...payload: P[K]) => Promise<V>;
  /** The same, for callbacks that return no promise. */
  readonly fireSync: <K extends keyof P & string>(subject: T, event: K, ...payload: P[K]) => V;
  /** Whether the event applies to the subject's state and its guard passes. Nothing else runs. */
  readonly can: <K extends keyof P & string>(subject: T, event: K, ...payload: P[K]) => Promise<boolean>;
  /** The events that apply to a state, whatever their guards would say. */
  readonly eventsFrom: (state: V | N) => (keyof P & string)[];
}

/** Any machine over states `V`. */
export interface AnyMachine<V = unknown> {
  /** Identifies a machine and the type of its states. */
  readonly fireSync: (...args: never) => V;
}
