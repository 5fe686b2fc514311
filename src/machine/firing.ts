import { TransitionConflictError, TransitionHookError } from '../errors/transition-errors.js';
import { describe } from '../inspect/describe.js';
import { chosen, decide, decideSync } from './choosing.js';
import type { Definition } from './definition.js';
import type { Choice, Move, MoveTable } from './moves.js';
import type { Step, Subject } from './step.js';
import { trafficOn } from './traffic.js';
import { checkCommit, checkReady, refuseAsync, settled } from './verdicts.js';

type Fire<Result> = (subject: Subject, event: string, payload: unknown, context: unknown) => Result;

/** The two ways to make a move. They take the same steps, and differ only in what they do with a promise. */
export function firing(
  table: MoveTable,
  definition: Definition,
): { fire: Fire<Promise<unknown>>; fireSync: Fire<unknown> } {
  const { field, before, commit, after } = definition;
  const traffic = trafficOn(field);
  const { busy } = traffic;

  /** Finds the choice, and refuses it while another move is under way. */
  function begin(subject: Subject, event: string): Choice {
    const choice = table.find(subject, event);
    if (busy.has(subject)) throw new TransitionConflictError(`Event ${describe(event)}`);
    return choice ?? table.refuse(subject, event);
  }

  async function fire(subject: Subject, event: string, payload: unknown, context: unknown): Promise<unknown> {
    const choice = begin(subject, event);
    let move: Move;
    let step: Step;
    busy.add(subject);
    try {
      move = chosen(choice, await decide(choice, subject, payload, context));
      step = stepOf(move, subject, payload, context);
      await before?.(step);
      checkReady(move, subject, field);
      if (commit) checkCommit(move, await commit(step));
      subject[field] = move.to;
    } finally {
      busy.delete(subject);
    }

    const afterCall = after && traffic.schedule(after, step);
    try {
      for (const hook of move.hooks) await hook(step);
      await afterCall?.make();
    } catch (cause) {
      throw new TransitionHookError(move.label, cause);
    } finally {
      if (afterCall) traffic.finish(afterCall, subject);
    }
    return move.to;
  }

  function fireSync(subject: Subject, event: string, payload: unknown, context: unknown): unknown {
    const choice = begin(subject, event);
    let move = choice.moves[0];
    let step: Step;
    if (choice.isAsync) refuseAsync(move);
    // Where no callback runs before the assignment, nothing can come between, so the lock's cost is spared.
    const needsLock = move.permit ?? move.guard ?? before ?? commit;
    if (needsLock) busy.add(subject);
    try {
      move = chosen(choice, decideSync(choice, subject, payload, context));
      step = stepOf(move, subject, payload, context);
      settled(move, before?.(step));
      checkReady(move, subject, field);
      if (commit) checkCommit(move, settled(move, commit(step)));
      subject[field] = move.to;
    } finally {
      if (needsLock) busy.delete(subject);
    }

    const afterCall = after && traffic.schedule(after, step);
    try {
      for (const hook of move.hooks) settled(move, hook(step));
      settled(move, afterCall?.makeSync());
    } catch (cause) {
      throw new TransitionHookError(move.label, cause);
    } finally {
      if (afterCall) traffic.finish(afterCall, subject);
    }
    return move.to;
  }

  return { fire, fireSync };
}

function stepOf({ event, from, to }: Move, subject: Subject, payload: unknown, context: unknown): Step {
  if (context === undefined) return { subject, event, from, to, payload };
  return { subject, event, from, to, payload, context };
}
