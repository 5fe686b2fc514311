// How the compiler infers a machine's subject, payloads and context from its definition.
import type { StepContext, StepFacts } from './step.js';

type Verdict = boolean | string | PromiseLike<boolean | string>;

/** One move of an event, between states given by name. `T` is the subject. */
export interface EventRule<N extends string = string, T = never> {
  /** The state, or states, where the rule applies. Without it: wherever the enum allows the target. */
  readonly from?: N | readonly N[];
  /** The state it leads to. */
  readonly to: N;
  /** Who may fire it. It runs before the guard, and answers as a guard does. The second parameter is the context. */
  readonly permit?: (subject: T, context: never) => Verdict;
  /** Only `true` passes; a string is the reason for refusing. The second parameter's type is the event's payload. */
  readonly guard?: (subject: T, payload: never) => Verdict;
}

/** Each event has one rule, or a list of which the first to pass is taken. */
type Events<Rule> = Record<string, Rule | readonly Rule[]>;

/** Gives a permit with no annotation the context `C`. Another may ask for a different one, so `Checked` judges them. */
interface InferringRule<N extends string, T, C> extends Omit<EventRule<N, T>, 'permit'> {
  readonly permit?: ((subject: T, context: C) => Verdict) | CallableFunction;
}

type Checked<E, T> = [Permits<E>] extends [NonNullable<EventRule<string, T>['permit']>]
  ? unknown
  : Events<Pick<EventRule<string, T>, 'permit'>>;

type RulesOf<R> = R extends readonly (infer Rule)[] ? Rule : R;

type Permits<E> = PermitOf<RulesOf<E[keyof E]>>;

type PermitOf<Rule> = Rule extends { permit: infer Permit } ? Permit : never;

/** What satisfies every permit of the events `E`. */
export type PermitContext<E> = [Permits<E>] extends [never]
  ? unknown
  : [Permits<E>] extends [(subject: never, context: infer C) => unknown]
    ? C
    : unknown;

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

/** A step whose `payload` narrows with its `event`. */
type EventStep<T, V, E, C> = StepFacts<T, V> &
  StepContext<C> &
  { [K in keyof E & string]: { readonly event: K; readonly payload: Payload<PayloadArguments<E[K]>> } }[keyof E &
    string];

type Payload<A> = A extends [] ? undefined : A extends unknown[] ? A[0] : never;

/**
 * The definition of a machine. Its callbacks run in the order permit, guard, `before`, `commit`, `onExit`, `onEnter`,
 * `after`. `CP` is the context that the permits are annotated with, and `CH` that of the other callbacks.
 */
export interface MachineDefinition<V, N extends string, F extends string, T, E, CP, CH> extends Hooks<
  N,
  EventStep<T, V, E, NoInfer<SoFar<CP> & PermitContext<E>> & SoFar<CH>>,
  CH
> {
  /** The subject's property that holds its state. */
  readonly field: F;
  /** The events, by name. */
  readonly events: E & Events<InferringRule<N, T, CP & NoInfer<CH>>> & NoInfer<Checked<E, T>>;
}

/** While the compiler checks a call such as `compareAndSet(…)`, what it has yet to infer stands as `never`. */
type SoFar<C> = [C] extends [never] ? unknown : C;

/** The second part is always `unknown`. It lets the compiler infer `C`, which it cannot do through the first. */
type HooksByState<N extends string, S, C> = { readonly [K in N]?: (step: S) => unknown } & ([N] extends [never]
  ? Record<string, (step: StepContext<C>) => unknown>
  : unknown);

interface Hooks<N extends string, S, C> {
  /** Runs after the guard. A failure leaves the subject untouched. */
  readonly before?: (step: S) => unknown;
  /** Stores the move, just before the field is assigned. `false` means that someone else moved it first. */
  readonly commit?: (step: S) => boolean | PromiseLike<boolean>;
  /** Runs after the assignment, by the state that was left. */
  readonly onExit?: HooksByState<N, S, C>;
  /** Runs after `onExit`, by the state that was entered. */
  readonly onEnter?: HooksByState<N, S, C>;
  /** Runs last, and is called for one subject's moves in the order they happened. */
  readonly after?: (step: S) => unknown;
}
