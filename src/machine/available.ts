import { decide, UNASKED } from './choosing.js';
import type { MoveTable } from './moves.js';
import type { Subject } from './step.js';
import type { Action } from './types.js';

/** Asks the permits and guards of every event that applies to the subject, one at a time. */
export async function availableTo(
  table: MoveTable,
  subject: Subject,
  payloads: object | undefined,
  context: unknown,
): Promise<Action[]> {
  const given = new Map(Object.entries(payloads ?? {}));
  for (const event of given.keys()) table.checkEvent(event);

  const actions: Action[] = [];
  for (const [event, choice] of table.choicesOf(subject)) {
    const payload: unknown = given.get(event);
    const { move, verdict } = await decide(choice, subject, payload === undefined ? UNASKED : payload, context);
    const allowed = verdict === UNASKED ? undefined : verdict === true;
    actions.push({ event, to: move.to, allowed, ...(typeof verdict === 'string' && { reason: verdict }) });
  }
  return actions;
}
