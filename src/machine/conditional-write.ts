// What every `compareAndSet` shares. An adapter uses it in three steps:
//
//   1. When `compareAndSet` is called, `checkWriteOptions(place, options, ['itsOwnOption'])`.
//   2. For each step, and before any statement, `const write = beginWrite(step, { … })`.
//      Then it sends one conditional update, which also writes `write.values`.
//   3. If the update matched, it calls `write.matched()`, changes the subject only through `write.assign` or
//      `write.change`, and returns true.
//
// The machine assigns its own field after these changes, and restores that field first on a rollback.
// All this works when a user's `commit` wraps the adapter's. For a step that no machine made, changes are made at once.
import { checkOptionNames, definitionError } from '../errors/definition.js';
import { describe } from '../messages/describe.js';
import { isPlainObject, isThenable } from '../objects.js';
import { attemptOf, type Attempt, type SubjectChange } from './attempt.js';
import { asyncCallbackError } from './callback-results.js';
import { checkCallback } from './definition.js';
import { busyConnections, unitsByHandle } from './handles.js';
import { transactionError } from './open-transaction.js';
import type { Step } from './step.js';
import type { Outcome, UnitLog } from './unit-log.js';

/** What an adapter knows about the update that it is about to send. */
export interface WritePlan<S> {
  /** What messages call it, such as `compareAndSet on Order.status`. */
  readonly place: string;
  /** Whether the driver answers with a promise. */
  readonly isAsync: boolean;
  /** True only if the adapter can see that the update would be part of a transaction. */
  readonly isInTransaction: boolean;
  /** The manager, database, client or session through which the update is sent. */
  readonly handle: object | undefined;
  /** What that handle has in common with the others on its connection. */
  readonly connection?: object | undefined;
  /** Begins to follow that transaction or savepoint, for a `UnitOfWork`. Not every ORM can. */
  readonly watch?: () => Outcome;
  /** The user's option `set`. */
  readonly set: ((step: S) => unknown) | undefined;
  /** The properties that `set` must not give: the state, the key and a version. */
  readonly reserved: readonly string[];
}

/** One conditional update. Its changes wait until the whole `commit` has succeeded, and a rollback takes them back. */
export interface ConditionalWrite {
  /** What `set` returned, without its undefined values. The adapter checks that each key is a column. */
  readonly values: Readonly<Record<string, unknown>>;
  /** Identifies the step's unit of work, if it has one. */
  readonly unit: object | undefined;
  /** Says that the update has changed the row. */
  readonly matched: () => void;
  /** Assigns a property of the subject, or of an object that the subject embeds. */
  readonly assign: (owner: object, key: string, value: unknown) => void;
  /** Reads a property as it will be after the waiting assignments, as when one `commit` sends two updates. */
  readonly read: (owner: object, key: string) => unknown;
  /** For a change that is more than an assignment. The function makes the change, and returns its own undo step. */
  readonly change: (change: SubjectChange) => void;
}

/** Checks the options of a `compareAndSet`. `ownNames` are those that the adapter takes besides `set`. */
export function checkWriteOptions(place: string, options: unknown, ownNames: readonly string[]): void {
  if (!isPlainObject(options)) {
    throw definitionError(place, `the options are ${describe(options)}. Give an object, as in { set }.`);
  }
  checkOptionNames(place, options, ['set', ...ownNames]);
  if (options.set !== undefined) checkCallback(place, 'the option "set"', options.set);
}

/** Throws if the update must not be sent: under `fireSync`, outside its transaction or unit, or with a wrong `set`. */
export function beginWrite<S extends Step>(step: S, plan: WritePlan<S>): ConditionalWrite {
  const owner = unitsByHandle.get(plan.handle!);
  let attempt = attemptOf(step);
  // A later hook may pass its step on in a transaction of its own.
  if (owner && attempt?.state === 'succeeded') attempt = undefined;
  if (attempt?.update === 'unknown') attempt.update = 'not sent';
  checkHandle(attempt, owner, plan);
  if (attempt) checkMayWrite(attempt, plan);
  const unit = attempt?.options.firing.unit;
  if (unit && !owner && plan.isInTransaction) attempt!.outcome = plan.watch?.();
  const values = valuesToSet(step, plan);
  if (attempt?.update === 'not sent') attempt.update = 'sent';

  function change(change: SubjectChange): void {
    if (attempt) return attempt.change(change);
    owner?.checkOpen(plan.place);
    const undo = change();
    owner?.record({ label: plan.place, undos: [undo] });
  }

  return {
    values,
    unit,
    matched() {
      if (attempt) attempt.update = 'matched';
    },
    change,
    assign(owner, key, value) {
      change(assignment(owner, key, value));
      if (attempt?.state !== 'open') return;
      const waiting = attempt.waitingValues.get(owner) ?? new Map<string, unknown>();
      attempt.waitingValues.set(owner, waiting.set(key, value));
    },
    read(owner, key) {
      const waiting = attempt?.waitingValues.get(owner);
      return waiting?.has(key) ? waiting.get(key) : (owner as Record<string, unknown>)[key];
    },
  };
}

/** The handle of the transaction that a step's machine has joined, if it has joined one. */
export function joinedHandleOf(step: Step): object | undefined {
  return attemptOf(step)?.options.firing.unit?.transaction?.begun.handle;
}

/** `owner` is the unit of the transaction whose handle the update would go through. The transition joins it. */
function checkHandle(attempt: Attempt | undefined, owner: UnitLog | undefined, plan: WritePlan<never>): void {
  const { place, connection } = plan;
  const unit = attempt?.options.firing.unit;
  owner?.checkOpen(place);
  if (unit && unit !== owner && (owner ?? unit.transaction)) {
    const problem = 'its handle does not belong to the transaction or the unit of work that the machine was given.';
    throw transactionError(place, `${problem} Give it a function that takes the handle from the step's context.`);
  }
  if (!owner && busyConnections.has(connection!)) {
    const problem = 'a transaction is open on its connection, and this is not the handle that transaction() gave.';
    throw transactionError(place, `${problem} Use that handle, or call transaction() for this transition too.`);
  }
  if (owner && !unit && attempt?.state === 'open') attempt.options.firing.join(owner, place);
}

function checkMayWrite({ state, options }: Attempt, { place, isAsync, isInTransaction }: WritePlan<never>): void {
  const { isSync, firing, afterCommit, label } = options;
  const { unit } = firing;
  // If the attempt has failed, `fireSync` has already thrown, but the asynchronous `commit` kept running.
  if (isSync && (state === 'failed' || (state === 'open' && isAsync))) throw asyncCallbackError(options);
  unit?.checkOpen(label);
  unit?.checkInStep(place);
  if (state === 'open' && afterCommit && isInTransaction && !unit) {
    const problem = 'it is in a transaction but in no unit of work, so afterCommit would run before the COMMIT.';
    const remedy = "Begin it with Enumerion's transaction(), or wrap it in UnitOfWork.run and fire with within(work).";
    throw definitionError(place, `${problem} ${remedy}`);
  }
}

function valuesToSet<S>(step: S, { place, set, reserved }: WritePlan<S>): Record<string, unknown> {
  const given = set?.(step);
  if (given === undefined) return {};
  if (isThenable(given)) {
    // Nobody will await it, and an unhandled rejection would end the process.
    Promise.resolve(given).catch(() => undefined);
    throw definitionError(place, 'set returned a promise. Return the values themselves.');
  }
  if (!isPlainObject(given)) {
    throw definitionError(place, `set returned ${describe(given)}. Return a plain object of values by property.`);
  }
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [key] of entries) checkSettable(place, key, reserved);
  return Object.fromEntries(entries);
}

/** `beginWrite` checks the keys of `set`. An adapter that takes nested values calls this for their paths. */
export function checkSettable(place: string, path: string, reserved: readonly string[]): void {
  if (!reserved.includes(path)) return;
  throw definitionError(
    place,
    `set gives ${describe(path)}, which is the state, the key or the version. Leave it out.`,
  );
}

/** The change that assigns a property. Taking it back deletes the property if there was none. */
function assignment(owner: object, key: string, value: unknown): SubjectChange {
  const properties = owner as Record<string, unknown>;
  return () => {
    const existed = key in properties;
    const previous = properties[key];
    properties[key] = value;
    return () => {
      if (existed) properties[key] = previous;
      else delete properties[key];
    };
  };
}
