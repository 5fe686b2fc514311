// How the compiler infers a machine's subject, payloads and context from its definition.
import type { Unrecognized } from '../modifiers/unrecognized.js';
import type { StepContext, StepFacts } from './step.js';

type Answer = boolean | string | PromiseLike<boolean | string>;

/** One rule of an event. It gives the states by name. `T` is the type of the subject. */
export interface EventRule<N extends string = string, T = never> {
  /**
   * The state, or states, in which the rule applies.
   *
   * @default Every state that the enum allows to lead to `to`
   */
  readonly from?: N | readonly N[];
  /** The state it leads to. */
  readonly to: N;
  /** Decides who may fire the event, given the context from `with`. It runs before the guard, and answers like one. */
  readonly permit?: (subject: T, context: never) => Answer;
  /**
   * Decides whether the transition may happen. Return `true` to allow it, and `false` or a reason to refuse.
   * The type of the second parameter becomes the type of the event's payload.
   */
  readonly guard?: (subject: T, payload: never) => Answer;
}

/** Each event has one rule, or a list of which the first to pass is taken. */
type Events<Rule> = Record<string, Rule | readonly Rule[]>;

/** The declared events `E`. If there are none, each state is an event. */
export type EventsOf<E, N extends string> = E & ([keyof E] extends [never] ? { [K in N]: { to: K } } : unknown);

/** If no callback says more about the subject than that it has the field, the field may also hold an unknown value. */
export type OpenSubject<T, F extends string, V> = [keyof T] extends [F] ? Record<F, V | Unrecognized> : never;

/** Gives an unannotated permit the context `C`. Annotated permits may each differ, so `Checked` checks them instead. */
interface InferringRule<N extends string, T, C> extends Omit<EventRule<N, T>, 'permit'> {
  readonly permit?: ((subject: T, context: C) => Answer) | CallableFunction;
}

type Checked<E, T> = [Permits<E>] extends [NonNullable<EventRule<string, T>['permit']>]
  ? unknown
  : Events<Pick<EventRule<string, T>, 'permit'>>;

type RulesOf<R> = R extends readonly (infer Rule)[] ? Rule : R;

type Permits<E> = PermitOf<RulesOf<E[keyof E]>>;

type PermitOf<Rule> = Rule extends { permit: infer Permit } ? Permit : never;

/** The context type that satisfies every permit of the events `E`. */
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

/** The arguments of `fire` after the event's name. They must satisfy every guard of the event. */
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
 * The definition of a machine. Its callbacks run in this order: a rule's permit and guard, the machine's `guard`,
 * `before`, `commit`, `onExit`, `onEnter`, `after` and `afterCommit`.
 * `CP` is the context that the permits are annotated with, and `CH` that of the other callbacks.
 */
export interface MachineDefinition<V, N extends string, F extends string, T, E, CP, CH> extends Hooks<
  N,
  EventStep<T, V, NoInfer<EventsOf<E, N>>, NoInfer<InferredSoFar<CP> & PermitContext<E>> & InferredSoFar<CH>>,
  CH
> {
  /** The subject's property that holds its state. */
  readonly field: CheckedField<F, NoInfer<RuleSubject<E>>, NoInfer<V>>;
  /**
   * The transitions, for an enum that has none of its own. Give the names that may follow each state, as in `seal()`,
   * or a class that `enrich` made from this enum. The subject and the step still hold the enum's own values.
   *
   * @example
   * ```ts
   * enum Ticket { Open = 'open', Closed = 'closed' }
   * stateMachine(Ticket, {
   *   field: 'status',
   *   transitions: { Open: ['Closed'], Closed: [] },
   * });
   * ```
   */
  readonly transitions?: NoInfer<{ readonly [K in N]: readonly N[] } | EnrichedFrom<V, N>>;
  /**
   * The events, by name.
   *
   * @default One event for each target of the enum's transitions, with that member's name
   */
  readonly events?: E & Events<InferringRule<N, T, CP & NoInfer<CH>>> & NoInfer<Checked<E, T>>;
}

/** The subject that the permits and guards of the events `E` are annotated with, or `unknown`. */
type RuleSubject<E> = [RuleCallbacks<RulesOf<E[keyof E]>>] extends [(subject: infer T, argument: never) => unknown]
  ? T
  : unknown;

type RuleCallbacks<Rule> = PermitOf<Rule> | (Rule extends { guard: infer Guard } ? Guard : never);

/** `F`, unless the subject `T` cannot hold the states `V` there. The error is then at the field, and not only at a guard. */
type CheckedField<F extends string, T, V> = [Record<F, V>] extends [T]
  ? F
  : [F] extends [keyof T]
    ? [V] extends [{ readonly value: T[F & keyof T] & (string | number) }]
      ? [T[F & keyof T]] extends [string | number]
        ? 'this field holds the original enum: build the machine on that enum, with the option transitions'
        : F
      : F
    : keyof T;

/** A class whose members have the names `N`, and the states `V` as their values. */
type EnrichedFrom<V, N extends string> = { readonly [K in N]: { readonly value: V } };

/** While the compiler checks an inner call such as `compareAndSet(…)`, a type that is not yet inferred is `never`. */
type InferredSoFar<C> = [C] extends [never] ? unknown : C;

/** The conditional type always gives `unknown`. It is there because the compiler cannot infer `C` from a mapped type. */
type HooksByState<N extends string, S, C> = { readonly [K in N]?: (step: S) => unknown } & ([N] extends [never]
  ? Record<string, (step: StepContext<C>) => unknown>
  : unknown);

interface Hooks<N extends string, S, C> {
  /** A guard for every rule, asked after the rule's own. Return `true` to allow it, and `false` or a reason to refuse. */
  readonly guard?: (step: S) => Answer;
  /** Runs after the guards. If it throws, the subject is unchanged. Its result is ignored: refuse in `guard`. */
  readonly before?: (step: S) => unknown;
  /** Stores the new state, just before it is assigned. Return `true`, or `false` if someone else changed it first. */
  readonly commit?: (step: S) => boolean | PromiseLike<boolean>;
  /** A hook for each state that may be left. It runs after the new state is assigned. */
  readonly onExit?: HooksByState<N, S, C>;
  /** A hook for each state that may be entered. It runs after `onExit`. */
  readonly onEnter?: HooksByState<N, S, C>;
  /** Runs after `onEnter`, and before any enclosing transaction commits. It is called in the order of the transitions. */
  readonly after?: (step: S) => unknown;
  /**
   * For effects that cannot be taken back, such as sending mail. Within a `UnitOfWork` it runs when the unit is
   * committed, and never if the unit is rolled back. Outside a unit it runs straight after `after`.
   */
  readonly afterCommit?: (step: S) => unknown;
}
