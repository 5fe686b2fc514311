/**
 * The argument of `commit` and of the hooks. It describes one transition of one subject.
 *
 * @typeParam T - The type of the subject.
 * @typeParam V - The type of the states.
 * @typeParam C - The type of the context.
 * @category Types
 */
export type Step<T = object, V = unknown, C = unknown> = StepFacts<T, V> &
  (undefined extends C ? Partial<StepContext<C>> : StepContext<C>);

export interface StepFacts<T, V> {
  /** The object whose state is changing. */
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

export interface StepContext<C> {
  /** What was passed to `with`. */
  readonly context: C;
}

/** A subject, as the machine itself sees it. */
export type Subject = Record<string, unknown>;

export function stepOf(
  { event, from, to }: Pick<Step, 'event' | 'from' | 'to'>,
  subject: object,
  payload: unknown,
  context: unknown,
): Step {
  if (context === undefined) return { subject, event, from, to, payload };
  return { subject, event, from, to, payload, context };
}
