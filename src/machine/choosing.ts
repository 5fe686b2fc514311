// Asks a choice's permits and guards which move to make.
import { TransitionRefusedError } from '../errors/transition-errors.js';
import { describe } from '../inspect/describe.js';
import type { Choice, Move } from './moves.js';
import { settled } from './verdicts.js';

/** What was found: the first move that was not refused, or the first move and why all were. */
export interface Decision {
  readonly move: Move;
  /** `true`, `UNASKED`, or a refusal: the first reason that was given, if any was. */
  readonly verdict: unknown;
}

/** As a payload: none was given, so a guard that declares one is not to be called. As a verdict: that happened. */
export const UNASKED = Symbol('unasked');

export async function decide(
  { moves }: Choice,
  subject: object,
  payload: unknown,
  context: unknown,
): Promise<Decision> {
  let refusal: unknown = false;
  for (const move of moves) {
    const { permit } = move;
    let verdict = permit ? await permit(subject, context) : true;
    if (verdict === true) verdict = await askGuard(move, subject, payload);
    if (verdict === true || verdict === UNASKED) return { move, verdict };
    refusal = moreTelling(refusal, verdict);
  }
  return { move: moves[0], verdict: refusal };
}

export function decideSync({ moves }: Choice, subject: object, payload: unknown, context: unknown): Decision {
  let refusal: unknown = false;
  for (const move of moves) {
    const { permit } = move;
    let verdict = permit ? settled(move, permit(subject, context)) : true;
    if (verdict === true) verdict = settled(move, askGuard(move, subject, payload));
    if (verdict === true) return { move, verdict };
    refusal = moreTelling(refusal, verdict);
  }
  return { move: moves[0], verdict: refusal };
}

function askGuard({ guard }: Move, subject: object, payload: unknown): unknown {
  if (!guard) return true;
  if (payload !== UNASKED) return guard(subject, payload);
  return guard.length > 1 ? UNASKED : guard(subject, undefined);
}

/** A reason says more than a stray result such as `undefined`, and that says more than `false`. */
function moreTelling(earlier: unknown, later: unknown): unknown {
  return typeof earlier === 'string' || later === false ? earlier : later;
}

/** The move that passed. */
export function chosen({ moves }: Choice, { move, verdict }: Decision): Move {
  if (verdict === true) return move;
  throw new TransitionRefusedError(moves.length > 1 ? `Event ${describe(move.event)}` : move.label, verdict);
}
