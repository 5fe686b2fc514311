import { raise } from '../errors/enum-error.js';
import { TransitionConflictError } from '../errors/transition-errors.js';
import { describe } from '../messages/describe.js';
import { Attempt, Firing } from './attempt.js';
import {
  asyncCallbackError,
  checkAssignable,
  checkCommitResult,
  isDeclaredAsync,
  syncResult,
} from './callback-results.js';
import type { Definition } from './definition.js';
import { askGuards, askGuardsSync, passedTransition } from './guards.js';
import { unitFor } from './handles.js';
import { inProgressOn } from './in-progress.js';
import { PendingHooks } from './pending-hooks.js';
import { stepOf, type Step, type Subject } from './step.js';
import type { Candidates, TransitionTable } from './transition-table.js';
import type { Transition } from './transitions.js';
import type { UnitLog } from './unit-log.js';

/** What `with` and `within` have given to a machine. */
export interface Scope {
  readonly context: unknown;
  readonly unit: UnitLog | undefined;
}

type Fire<Result> = (subject: Subject, event: string, payload: unknown, scope: Scope) => Result;

/** Makes `fire` and `fireSync`. They take the same steps, and differ only in what they do with a promise. */
export function createFire(
  table: TransitionTable,
  definition: Definition,
): { fire: Fire<Promise<unknown>>; fireSync: Fire<unknown> } {
  const { field, guard, before, commit, after, afterCommit } = definition;
  const isAfterCommitAsync = isDeclaredAsync(afterCommit);
  const inProgress = inProgressOn(field);
  const { locked } = inProgress;

  function candidatesFor(subject: Subject, event: string, scope: Scope, firing: Firing): Candidates {
    const candidates = table.find(subject, event);
    const unit = unitFor(scope.context, scope.unit);
    if (unit) firing.join(unit, `Event ${describe(event)}`);
    if (locked.has(subject)) throw new TransitionConflictError(`Event ${describe(event)}`);
    return candidates ?? raise(table.illegalEventError(subject, event));
  }

  /** There is no attempt if assigning the field is all that there is to do. */
  function beginAttempt(transition: Transition, step: Step, firing: Firing, isSync: boolean): void {
    const { label } = transition;
    checkAssignable(transition, step.subject as Subject, field);
    firing.unit?.checkOpen(label);
    if (commit || firing.unit) firing.attempt = new Attempt({ label, step, isSync, firing, afterCommit });
  }

  function fail({ attempt, unit }: Firing, error: unknown, commitResult: unknown): void {
    if (!attempt || !commit) return;
    attempt.fail(error, commitResult);
    // A `commit` that saves the subject has assigned the new state itself.
    const { subject, from, to } = attempt.options.step;
    if (unit?.transaction && (subject as Subject)[field] === to) Reflect.set(subject, field, from);
  }

  function assign({ from, to }: Transition, subject: Subject, attempt: Attempt | undefined): void {
    if (!attempt) {
      subject[field] = to;
      return;
    }
    attempt.change(() => {
      subject[field] = to;
      // Restore `from` and not the previous value, because a `commit` that saves the subject has assigned `to` itself.
      return () => (subject[field] = from);
    });
    attempt.succeed();
  }

  function queueHooks(transition: Transition, step: Step, { unit }: Firing, isSync: boolean): PendingHooks | undefined {
    const immediateAfterCommit = unit ? undefined : afterCommit;
    if (!transition.hooks.length && !after && !immediateAfterCommit) return undefined;
    const queues = inProgress.queuesOf(step.subject);
    return new PendingHooks(queues, { transition, step, isSync, after, afterCommit: immediateAfterCommit });
  }

  async function run(
    subject: Subject,
    event: string,
    payload: unknown,
    scope: Scope,
    firing: Firing,
  ): Promise<unknown> {
    const candidates = candidatesFor(subject, event, scope, firing);
    let transition: Transition;
    let step: Step;
    let commitResult: unknown;
    locked.add(subject);
    try {
      transition = passedTransition(candidates, await askGuards(candidates, subject, payload, scope.context));
      step = stepOf(transition, subject, payload, scope.context);
      await before?.(step);
      beginAttempt(transition, step, firing, false);
      if (commit) checkCommitResult(transition, (commitResult = await commit(step)));
      assign(transition, subject, firing.attempt);
    } catch (error) {
      fail(firing, error, commitResult);
      throw error;
    } finally {
      firing.attempt?.close();
      locked.delete(subject);
    }

    const hooks = queueHooks(transition, step, firing, false);
    try {
      await hooks?.run();
    } finally {
      if (hooks) inProgress.release(subject);
    }
    return transition.to;
  }

  function runSync(subject: Subject, event: string, payload: unknown, scope: Scope, firing: Firing): unknown {
    const candidates = candidatesFor(subject, event, scope, firing);
    let transition = candidates.transitions[0];
    let step: Step;
    let commitResult: unknown;
    // An asynchronous `afterCommit` is allowed in a unit of work, because the unit awaits it later.
    if (candidates.isAsync || (isAfterCommitAsync && !firing.unit)) throw asyncCallbackError(transition);
    // Locking takes time. Skip it if no callback runs before the assignment, since nothing could then interfere.
    const needsLock = transition.permit ?? transition.guard ?? guard ?? before ?? commit;
    if (needsLock) locked.add(subject);
    try {
      transition = passedTransition(candidates, askGuardsSync(candidates, subject, payload, scope.context));
      step = stepOf(transition, subject, payload, scope.context);
      syncResult(transition, before?.(step));
      beginAttempt(transition, step, firing, true);
      if (commit) checkCommitResult(transition, (commitResult = syncResult(transition, commit(step))));
      assign(transition, subject, firing.attempt);
    } catch (error) {
      fail(firing, error, commitResult);
      throw error;
    } finally {
      firing.attempt?.close();
      if (needsLock) locked.delete(subject);
    }

    const hooks = queueHooks(transition, step, firing, true);
    try {
      hooks?.runSync();
    } finally {
      if (hooks) inProgress.release(subject);
    }
    return transition.to;
  }

  return {
    fire(subject, event, payload, scope) {
      const firing = new Firing();
      return (firing.promise = run(subject, event, payload, scope, firing).finally(() => firing.leave()));
    },
    fireSync(subject, event, payload, scope) {
      const firing = new Firing();
      try {
        return runSync(subject, event, payload, scope, firing);
      } finally {
        firing.leave();
      }
    },
  };
}
