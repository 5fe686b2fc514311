import { describe } from '../inspect/describe.js';
import { EnumError } from './enum-error.js';

/** A permit or guard did not return `true`. Nothing has changed. */
export class TransitionRefusedError extends EnumError {
  override name = 'TransitionRefusedError';
  /** The first string that a permit or guard returned, if any did. */
  declare readonly reason: string | undefined;

  constructor(move: string, verdict: unknown) {
    super('TRANSITION_REFUSED', `${move} was refused${explainVerdict(verdict)}`);
    this.reason = typeof verdict === 'string' ? verdict : undefined;
  }
}

/** Another call is moving the subject, or has moved it first. This call has changed nothing. */
export class TransitionConflictError extends EnumError {
  override name = 'TransitionConflictError';

  constructor(move: string) {
    super(
      'TRANSITION_CONFLICT',
      `${move} was not made, since another move came first. Load the subject again, then retry.`,
    );
  }
}

/** A hook failed after the assignment, so the transition stands. `cause` is the hook's error. */
export class TransitionHookError extends EnumError {
  override name = 'TransitionHookError';

  constructor(move: string, cause: unknown) {
    super(
      'TRANSITION_HOOK_FAILED',
      `${move} was made and stands, but a hook failed afterwards. Its error is the cause.`,
      { cause },
    );
  }
}

function explainVerdict(verdict: unknown): string {
  if (typeof verdict === 'string') return `: ${describe(verdict)}.`;
  if (verdict === false) return ', with no reason given.';
  return `, since a check returned ${describe(verdict)}. Return true to pass, and false or a reason to refuse.`;
}
