import { raise } from '../errors/enum-error.js';
import { TransitionConflictError } from '../errors/transition-errors.js';
import { describe } from '../messages/describe.js';
import { Attempt } from './attempt.js';
import {
  asyncCallbackError,
  checkAssignable,
  checkCommitResult,
  isDeclaredAsync,
  syncResult,
} from './callback-results.js';
import type { Definition } from './definition.js';
import { askGuards, askGuardsSync, passedTransition } from './guards.js';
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

  function candidatesFor(subject: Subject, event: string, { unit }: Scope): Candidates {
    const candidates = table.find(subject, event);
    unit?.checkOpen(`Event ${describe(event)}`);
    if (locked.has(subject)) throw new TransitionConflictError(`Event ${describe(event)}`);
    return candidates ?? raise(table.illegalEventError(subject, event));
  }

  /** Gives `undefined` if assigning the field is all that there is to do. */
  function beginAttempt(transition: Transition, step: Step, { unit }: Scope, isSync: boolean): Attempt | undefined {
    const { label } = transition;
    checkAssignable(transition, step.subject as Subject, field);
    unit?.checkOpen(label);
    return commit || unit ? new Attempt({ label, step, isSync, unit, afterCommit }) : undefined;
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

  function queueHooks(transition: Transition, step: Step, { unit }: Scope, isSync: boolean): PendingHooks | undefined {
    const immediateAfterCommit = unit ? undefined : afterCommit;
    if (!transition.hooks.length && !after && !immediateAfterCommit) return undefined;
    const queues = inProgress.queuesOf(step.subject);
    return new PendingHooks(queues, { transition, step, isSync, after, afterCommit: immediateAfterCommit });
  }

  async function fire(subject: Subject, event: string, payload: unknown, scope: Scope): Promise<unknown> {
    const candidates = candidatesFor(subject, event, scope);
    let transition: Transition;
    let step: Step;
    let attempt: Attempt | undefined;
    locked.add(subject);
    try {
      transition = passedTransition(candidates, await askGuards(candidates, subject, payload, scope.context));
      step = stepOf(transition, subject, payload, scope.context);
      await before?.(step);
      attempt = beginAttempt(transition, step, scope, false);
      if (commit) checkCommitResult(transition, await commit(step));
      assign(transition, subject, attempt);
    } finally {
      attempt?.close();
      locked.delete(subject);
    }

    const hooks = queueHooks(transition, step, scope, false);
    try {
      await hooks?.run();
    } finally {
      if (hooks) inProgress.release(subject);
    }
    return transition.to;
  }

  function fireSync(subject: Subject, event: string, payload: unknown, scope: Scope): unknown {
    const candidates = candidatesFor(subject, event, scope);
    let transition = candidates.transitions[0];
    let step: Step;
    let attempt: Attempt | undefined;
    // An asynchronous `afterCommit` is allowed in a unit of work, because the unit awaits it later.
    if (candidates.isAsync || (isAfterCommitAsync && !scope.unit)) throw asyncCallbackError(transition);
    // Locking takes time. Skip it if no callback runs before the assignment, since nothing could then interfere.
    const needsLock = transition.permit ?? transition.guard ?? guard ?? before ?? commit;
    if (needsLock) locked.add(subject);
    try {
      transition = passedTransition(candidates, askGuardsSync(candidates, subject, payload, scope.context));
      step = stepOf(transition, subject, payload, scope.context);
      syncResult(transition, before?.(step));
      attempt = beginAttempt(transition, step, scope, true);
      if (commit) checkCommitResult(transition, syncResult(transition, commit(step)));
      assign(transition, subject, attempt);
    } finally {
      attempt?.close();
      if (needsLock) locked.delete(subject);
    }

    const hooks = queueHooks(transition, step, scope, true);
    try {
      hooks?.runSync();
    } finally {
      if (hooks) inProgress.release(subject);
    }
    return transition.to;
  }

  return { fire, fireSync };
}
