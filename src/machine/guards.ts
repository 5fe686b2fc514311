// Asks the permits and guards which of an event's transitions to make.
import { TransitionRefusedError } from '../errors/transition-errors.js';
import { describe } from '../messages/describe.js';
import { syncResult } from './callback-results.js';
import type { Candidates } from './transition-table.js';
import type { Transition } from './transitions.js';

export interface GuardResult {
  /** The first transition that was not refused. If all were refused, the first of them. */
  readonly transition: Transition;
  /** `true`, `NO_PAYLOAD`, or the answer that refused. */
  readonly answer: unknown;
}

/** Passed when there is no payload. A guard that needs one is then not called, and this is also its answer. */
export const NO_PAYLOAD = Symbol('no payload');

export async function askGuards(
  { transitions }: Candidates,
  subject: object,
  payload: unknown,
  context: unknown,
): Promise<GuardResult> {
  let refusal: unknown = false;
  for (const transition of transitions) {
    const { permit } = transition;
    let answer = permit ? await permit(subject, context) : true;
    if (answer === true) answer = await callGuard(transition, subject, payload);
    if (answer === true || answer === NO_PAYLOAD) return { transition, answer };
    refusal = moreInformative(refusal, answer);
  }
  return { transition: transitions[0], answer: refusal };
}

export function askGuardsSync(
  { transitions }: Candidates,
  subject: object,
  payload: unknown,
  context: unknown,
): GuardResult {
  let refusal: unknown = false;
  for (const transition of transitions) {
    const { permit } = transition;
    let answer = permit ? syncResult(transition, permit(subject, context)) : true;
    if (answer === true) answer = syncResult(transition, callGuard(transition, subject, payload));
    if (answer === true) return { transition, answer };
    refusal = moreInformative(refusal, answer);
  }
  return { transition: transitions[0], answer: refusal };
}

function callGuard({ guard }: Transition, subject: object, payload: unknown): unknown {
  if (!guard) return true;
  if (payload !== NO_PAYLOAD) return guard(subject, payload);
  return guard.length > 1 ? NO_PAYLOAD : guard(subject, undefined);
}

/** Picks the refusal to report. The first reason is best, then a mistaken answer such as `undefined`, then `false`. */
function moreInformative(earlier: unknown, later: unknown): unknown {
  return typeof earlier === 'string' || later === false ? earlier : later;
}

/** The transition that passed. It throws if none did. */
export function passedTransition({ transitions }: Candidates, { transition, answer }: GuardResult): Transition {
  if (answer === true) return transition;
  const label = transitions.length > 1 ? `Event ${describe(transition.event)}` : transition.label;
  throw new TransitionRefusedError(label, answer);
}
