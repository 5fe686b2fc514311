import { askGuards } from './guards.js';
import { NO_PAYLOAD } from './missing-payload.js';
import type { Subject } from './step.js';
import type { TransitionTable } from './transition-table.js';
import type { Action } from './types.js';

/** Asks the permits and guards of every event that applies to the subject, one at a time. */
export async function availableTo(
  table: TransitionTable,
  subject: Subject,
  payloads: object | undefined,
  context: unknown,
): Promise<Action[]> {
  const given = new Map(Object.entries(payloads ?? {}));
  for (const event of given.keys()) table.checkEvent(event);

  const actions: Action[] = [];
  for (const [event, candidates] of table.eventsOf(subject)) {
    const payload: unknown = given.get(event) === undefined ? NO_PAYLOAD : given.get(event);
    const { transition, answer } = await askGuards(candidates, subject, payload, context);
    const allowed = answer === NO_PAYLOAD ? undefined : answer === true;
    actions.push({ event, to: transition.to, allowed, ...(typeof answer === 'string' && { reason: answer }) });
  }
  return actions;
}
