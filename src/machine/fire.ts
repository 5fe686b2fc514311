import { raise } from '../errors/enum-error.js';
import { TransitionConflictError, TransitionHookError } from '../errors/transition-errors.js';
import { describe } from '../messages/describe.js';
import { asyncCallbackError, checkAssignable, checkCommitResult, syncResult } from './callback-results.js';
import type { Definition } from './definition.js';
import { askGuards, askGuardsSync, passedTransition } from './guards.js';
import { inProgressOn } from './in-progress.js';
import type { Step, Subject } from './step.js';
import type { Candidates, TransitionTable } from './transition-table.js';
import type { Transition } from './transitions.js';

type Fire<Result> = (subject: Subject, event: string, payload: unknown, context: unknown) => Result;

/** Makes `fire` and `fireSync`. They take the same steps, and differ only in what they do with a promise. */
export function createFire(
  table: TransitionTable,
  definition: Definition,
): { fire: Fire<Promise<unknown>>; fireSync: Fire<unknown> } {
  const { field, before, commit, after } = definition;
  const inProgress = inProgressOn(field);
  const { locked } = inProgress;

  function candidatesFor(subject: Subject, event: string): Candidates {
    const candidates = table.find(subject, event);
    if (locked.has(subject)) throw new TransitionConflictError(`Event ${describe(event)}`);
    return candidates ?? raise(table.illegalEventError(subject, event));
  }

  async function fire(subject: Subject, event: string, payload: unknown, context: unknown): Promise<unknown> {
    const candidates = candidatesFor(subject, event);
    let transition: Transition;
    let step: Step;
    locked.add(subject);
    try {
      transition = passedTransition(candidates, await askGuards(candidates, subject, payload, context));
      step = stepOf(transition, subject, payload, context);
      await before?.(step);
      checkAssignable(transition, subject, field);
      if (commit) checkCommitResult(transition, await commit(step));
      subject[field] = transition.to;
    } finally {
      locked.delete(subject);
    }

    const afterCall = after && inProgress.queueAfter(after, step);
    try {
      for (const hook of transition.hooks) await hook(step);
      await afterCall?.run();
    } catch (cause) {
      throw new TransitionHookError(transition.label, cause);
    } finally {
      if (afterCall) inProgress.finish(afterCall, subject);
    }
    return transition.to;
  }

  function fireSync(subject: Subject, event: string, payload: unknown, context: unknown): unknown {
    const candidates = candidatesFor(subject, event);
    let transition = candidates.transitions[0];
    let step: Step;
    if (candidates.isAsync) throw asyncCallbackError(transition);
    // Locking takes time. Skip it if no callback runs before the assignment, since nothing could then interfere.
    const needsLock = transition.permit ?? transition.guard ?? before ?? commit;
    if (needsLock) locked.add(subject);
    try {
      transition = passedTransition(candidates, askGuardsSync(candidates, subject, payload, context));
      step = stepOf(transition, subject, payload, context);
      syncResult(transition, before?.(step));
      checkAssignable(transition, subject, field);
      if (commit) checkCommitResult(transition, syncResult(transition, commit(step)));
      subject[field] = transition.to;
    } finally {
      if (needsLock) locked.delete(subject);
    }

    const afterCall = after && inProgress.queueAfter(after, step);
    try {
      for (const hook of transition.hooks) syncResult(transition, hook(step));
      syncResult(transition, afterCall?.runSync());
    } catch (cause) {
      throw new TransitionHookError(transition.label, cause);
    } finally {
      if (afterCall) inProgress.finish(afterCall, subject);
    }
    return transition.to;
  }

  return { fire, fireSync };
}

function stepOf({ event, from, to }: Transition, subject: Subject, payload: unknown, context: unknown): Step {
  if (context === undefined) return { subject, event, from, to, payload };
  return { subject, event, from, to, payload, context };
}
