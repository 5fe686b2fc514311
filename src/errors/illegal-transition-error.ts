import { shareClass } from '../copies/shared.js';
import { EnumError } from './enum-error.js';

/**
 * The enum's `transitions`, or a machine's events, do not allow this change of state.
 *
 * @example
 * ```ts
 * OrderStatus.SHIPPED.transitionTo('PAID');
 * // throws: OrderStatus cannot go from SHIPPED to PAID. Allowed: none.
 * ```
 * @category Errors
 */
export class IllegalTransitionError extends EnumError {
  override name = 'IllegalTransitionError';
  /** The member that the transition started from. */
  declare readonly from: unknown;
  /** The member that was asked for. For an event that does not apply, it is the target of the event's first rule. */
  declare readonly to: unknown;
  /** The members that can follow `from`. */
  declare readonly allowed: readonly unknown[];

  static {
    shareClass(this, 'IllegalTransitionError');
  }

  constructor(message: string, from: unknown, to: unknown, allowed: readonly unknown[]) {
    super('ILLEGAL_TRANSITION', message);
    this.from = from;
    this.to = to;
    this.allowed = allowed;
  }
}
