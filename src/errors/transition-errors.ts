import { shareClass } from '../copies/shared.js';
import { describe } from '../messages/describe.js';
import { EnumError } from './enum-error.js';

/**
 * A permit or guard did not return `true`. Nothing has changed.
 *
 * @category Errors
 */
export class TransitionRefusedError extends EnumError {
  override name = 'TransitionRefusedError';
  /** The first string that a permit or guard returned, if any did. */
  declare readonly reason: string | undefined;

  static {
    shareClass(this, 'TransitionRefusedError');
  }

  constructor(transition: string, answer: unknown) {
    super('TRANSITION_REFUSED', `${transition} was refused${explainAnswer(answer)}`);
    this.reason = typeof answer === 'string' ? answer : undefined;
  }
}

/**
 * Another call is changing the subject's state, or has already changed it. This call has changed nothing.
 *
 * @category Errors
 */
export class TransitionConflictError extends EnumError {
  override name = 'TransitionConflictError';

  static {
    shareClass(this, 'TransitionConflictError');
  }

  constructor(transition: string) {
    super(
      'TRANSITION_CONFLICT',
      `${transition} was not made, since another transition came first. Load the subject again, then retry.`,
    );
  }
}

/**
 * A hook failed after the new state was assigned. `cause` is the hook's error.
 * The machine does not take the transition back, though the rollback of an enclosing transaction does.
 *
 * @category Errors
 */
export class TransitionHookError extends EnumError {
  override name = 'TransitionHookError';
  /** The error of every hook that failed, in order. The first is also the `cause`. */
  declare readonly errors?: readonly unknown[];
  /** True if a unit of work had already been committed, and the hook was an `afterCommit`. Do not retry then. */
  declare readonly isCommitted?: boolean;

  static {
    shareClass(this, 'TransitionHookError');
  }

  constructor(transition: string, cause: unknown, errors: readonly unknown[] = [cause], isCommitted = false) {
    const problem = isCommitted
      ? 'was committed, but afterCommit failed. Do not retry the transaction.'
      : 'was made, but a hook failed afterwards. The transition is kept unless its transaction rolls back.';
    super('TRANSITION_HOOK_FAILED', `${transition} ${problem} The hook's error is the cause.`, { cause });
    // Not enumerable, like `cause`, so that serializing the error does not reveal them.
    Object.defineProperties(this, { errors: { value: errors }, isCommitted: { value: isCommitted } });
  }
}

function explainAnswer(answer: unknown): string {
  if (typeof answer === 'string') return `: ${describe(answer)}.`;
  if (answer === false) return ', with no reason given.';
  return `, since a check returned ${describe(answer)}. Return true to pass, and false or a reason to refuse.`;
}
