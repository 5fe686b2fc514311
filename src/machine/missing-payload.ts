// How `available` asks a guard about an event whose payload it was not given.
import type { Callback } from './definition.js';
import type { Step } from './step.js';
import type { PermitOrGuard } from './transitions.js';

/** Passed when there is no payload. It is also the answer of a guard that needs one. */
export const NO_PAYLOAD = Symbol('no payload');

export function declaresPayload(guard: PermitOrGuard | undefined): boolean {
  return !!guard && guard.length > 1;
}

export async function askRuleGuardWithoutPayload(guard: PermitOrGuard, subject: object): Promise<unknown> {
  if (declaresPayload(guard)) return NO_PAYLOAD;
  if (guard.length === 1) return guard(subject, undefined);

  // A wrapper such as `(...args) => guard(...args)` hides whether it takes a payload.
  // So unless it passes, ask it again with a stand-in, and see whether it uses that.
  const plain = await outcomeOf(() => guard(subject, undefined));
  if (plain.answer === true) return true;
  // The stand-in's handler is a proxy too, so that every operation on the stand-in calls `onUse`.
  const probed = await watchingPayload((onUse) => guard(subject, new Proxy({}, new Proxy({}, { get: onUse }))));
  return probed === NO_PAYLOAD || probed.answer !== plain.answer ? NO_PAYLOAD : answerOf(plain);
}

/** The machine's guard can still refuse, for a reason that does not depend on the payload. */
export async function askMachineGuardWithoutPayload(guard: Callback, step: Step): Promise<unknown> {
  const outcome = await watchingPayload((onUse) => guard(Object.defineProperty(step, 'payload', { get: onUse })));
  return outcome === NO_PAYLOAD ? NO_PAYLOAD : answerOf(outcome);
}

interface Outcome {
  readonly answer?: unknown;
  readonly failure?: { readonly error: unknown };
}

async function outcomeOf(ask: () => unknown): Promise<Outcome> {
  try {
    return { answer: await ask() };
  } catch (error) {
    return { failure: { error } };
  }
}

function answerOf({ answer, failure }: Outcome): unknown {
  if (failure) throw failure.error;
  return answer;
}

/** `onUse` stops the guard, so that it does nothing with a payload that is not real. */
async function watchingPayload(ask: (onUse: () => never) => unknown): Promise<Outcome | typeof NO_PAYLOAD> {
  let isUsed = false;
  const outcome = await outcomeOf(() =>
    ask(() => {
      isUsed = true;
      throw new Error('available() was given no payload for this event.');
    }),
  );
  return isUsed ? NO_PAYLOAD : outcome;
}
