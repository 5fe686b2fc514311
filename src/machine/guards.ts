// Asks the permits and guards which of an event's transitions to make.
import { TransitionRefusedError } from '../errors/transition-errors.js';
import { describe } from '../messages/describe.js';
import { syncResult } from './callback-results.js';
import {
  askMachineGuardWithoutPayload,
  askRuleGuardWithoutPayload,
  declaresPayload,
  NO_PAYLOAD,
} from './missing-payload.js';
import { stepOf } from './step.js';
import type { Candidates } from './transition-table.js';
import type { Transition } from './transitions.js';

export interface GuardResult {
  /** The first transition that was not refused. If all were refused, the first of them. */
  readonly transition: Transition;
  /** `true`, `NO_PAYLOAD`, or the answer that refused. */
  readonly answer: unknown;
}

export async function askGuards(
  { transitions, machineGuard }: Candidates,
  subject: object,
  payload: unknown,
  context: unknown,
): Promise<GuardResult> {
  const isMissing = payload === NO_PAYLOAD;
  let refusal: unknown = false;
  for (const transition of transitions) {
    const { permit, guard } = transition;
    let answer = permit ? await permit(subject, context) : true;
    if (answer === true && guard) {
      answer = await (isMissing ? askRuleGuardWithoutPayload(guard, subject) : guard(subject, payload));
    }
    if (machineGuard && (answer === true || answer === NO_PAYLOAD)) {
      const step = stepOf(transition, subject, isMissing ? undefined : payload, context);
      const lacksPayload =
        answer === NO_PAYLOAD || (isMissing && transitions.some(({ guard }) => declaresPayload(guard)));
      const machineAnswer = await (lacksPayload
        ? askMachineGuardWithoutPayload(machineGuard, step)
        : machineGuard(step));
      if (machineAnswer !== true) answer = machineAnswer;
    }
    if (answer === true || answer === NO_PAYLOAD) return { transition, answer };
    refusal = moreInformative(refusal, answer);
  }
  return { transition: transitions[0], answer: refusal };
}

export function askGuardsSync(
  { transitions, machineGuard }: Candidates,
  subject: object,
  payload: unknown,
  context: unknown,
): GuardResult {
  let refusal: unknown = false;
  for (const transition of transitions) {
    const { permit, guard } = transition;
    let answer = permit ? syncResult(transition, permit(subject, context)) : true;
    if (answer === true && guard) answer = syncResult(transition, guard(subject, payload));
    if (answer === true && machineGuard) {
      answer = syncResult(transition, machineGuard(stepOf(transition, subject, payload, context)));
    }
    if (answer === true) return { transition, answer };
    refusal = moreInformative(refusal, answer);
  }
  return { transition: transitions[0], answer: refusal };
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
