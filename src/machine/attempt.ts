import { shared } from '../copies/shared.js';
import type { Callback } from './definition.js';
import type { RunningCall } from './open-transaction.js';
import type { Step } from './step.js';
import { undoAll, type Outcome, type Undo, type UnitLog } from './unit-log.js';

/** Changes a subject, and returns the function that takes the change back. */
export type SubjectChange = () => Undo;

interface AttemptOptions {
  readonly label: string;
  readonly step: Step;
  readonly isSync: boolean;
  readonly firing: Firing;
  readonly afterCommit: Callback | undefined;
}

/** One call of `fire` or `fireSync`. A transaction does not end while a call that has joined it is running. */
export class Firing implements RunningCall {
  unit: UnitLog | undefined;
  attempt: Attempt | undefined;
  promise?: Promise<unknown>;

  get isWriting(): boolean {
    return this.attempt?.state === 'open' && this.attempt.update !== 'matched';
  }

  /** A call joins at its start, or else when its `compareAndSet` is given a transaction's handle. */
  join(unit: UnitLog, place: string): void {
    unit.checkOpen(place);
    this.unit = unit;
    unit.transaction?.running.add(this);
  }

  leave(): void {
    this.unit?.transaction?.running.delete(this);
  }
}

/** The key under which a step holds its attempt. It is the same in every copy of the library. */
const ATTEMPT = Symbol.for('enumerion.attempt');

/** The attempts whose `commit` is running, by subject. */
const openAttempts = shared('open attempts', new WeakMap<object, Set<Attempt>>());

/** One try at storing a transition. It holds back the changes to the subject until the whole `commit` has succeeded. */
export class Attempt {
  state: 'open' | 'succeeded' | 'failed' = 'open';
  /** What a `compareAndSet` has done so far. Nothing is known of a hand-written `commit`. */
  update: 'unknown' | 'not sent' | 'sent' | 'matched' = 'unknown';
  outcome: Outcome | undefined;
  readonly options: AttemptOptions;
  /** The values that the waiting changes will assign, by object and key. */
  readonly waitingValues = new Map<object, Map<string, unknown>>();
  readonly #changes: SubjectChange[] = [];

  constructor(options: AttemptOptions) {
    const { step, firing, afterCommit } = options;
    this.options = options;
    // A user's `commit` may give `compareAndSet` a copy of the step, so the key is enumerable and is copied too.
    // Only a unit of work and `afterCommit` need that. Otherwise the key is hidden, so that in a user's test
    // the step still equals a plain object.
    Object.defineProperty(step, ATTEMPT, { value: () => this, enumerable: !!(firing.unit ?? afterCommit) });
    openAttempts.set(step.subject, (openAttempts.get(step.subject) ?? new Set<Attempt>()).add(this));
  }

  /** Makes the change once the attempt has succeeded. The change is dropped if the attempt fails. */
  change(change: SubjectChange): void {
    const { label, firing } = this.options;
    const { unit } = firing;
    if (this.state === 'open') this.#changes.push(change);
    if (this.state !== 'succeeded') return;
    // A later hook has passed the step to a `compareAndSet`.
    unit?.checkOpen(label);
    const undo = change();
    unit?.record({ label, undos: [undo], outcome: this.outcome });
  }

  /** Makes the waiting changes, all or none, and records the transition in the unit of work. */
  succeed(): void {
    const { label, step, firing, afterCommit } = this.options;
    const { unit } = firing;
    // The unit may have been rolled back while `commit` was waiting for the database.
    unit?.checkOpen(label);
    const undos: Undo[] = [];
    try {
      for (const change of this.#changes) undos.push(change());
    } catch (error) {
      undoAll(undos);
      throw error;
    }
    unit?.record({ label, undos, afterCommit: afterCommit && (() => afterCommit(step)), outcome: this.outcome });
    this.state = 'succeeded';
  }

  /** Stops the transaction from committing if the row may have changed, since the subject has not. */
  fail(cause: unknown, commitResult: unknown): void {
    const { label, firing } = this.options;
    const transaction = firing.unit?.transaction;
    const isRowUnchanged = this.update === 'not sent' || (commitResult === false && this.update !== 'matched');
    if (!transaction || isRowUnchanged) return;
    transaction.failure ??= { problem: `${label} failed after its commit hook may have changed the row`, cause };
  }

  close(): void {
    if (this.state === 'open') this.state = 'failed';
    this.waitingValues.clear();
    const { subject } = this.options.step;
    const open = openAttempts.get(subject)!;
    open.delete(this);
    if (!open.size) openAttempts.delete(subject);
  }
}

/** The attempt that a step belongs to. For a step that the user built, it is an open attempt on the same subject. */
export function attemptOf(step: Step): Attempt | undefined {
  const own = (step as { [ATTEMPT]?: () => Attempt })[ATTEMPT];
  if (own) return own();
  const open = [...(openAttempts.get(step.subject) ?? [])];
  return open.find(({ options }) => options.step.event === step.event) ?? open[0];
}
