import { EnumError } from '../errors/enum-error.js';
import { describe, labels } from '../inspect/describe.js';
import { DriverHooks } from './driver-hooks.js';
import { isForm } from './form.js';

/**
 * What an `open` enum reads an unknown string or number as. It is written back unchanged.
 *
 * @example
 * ```ts
 * const status = enumOf(OrderStatus, { open: true }).parse('REFUNDED');
 * if (status instanceof Unrecognized) console.log(status.input); // REFUNDED
 * ```
 */
export class Unrecognized {
  /** The value as it was read. */
  readonly input: string | number;
  /** Tells it from a lookalike, for the compiler too. */
  readonly #isGenuine = true;

  static {
    Object.setPrototypeOf(this.prototype, DriverHooks.prototype);
  }

  constructor(input: string | number) {
    if (!isForm(input)) {
      const remedy = 'Pass a string or a finite number, or add @EnumField to the DTO field that holds it.';
      throw new EnumError('INVALID_ARGUMENT', `An Unrecognized cannot hold ${describe(input)}. ${remedy}`);
    }
    this.input = input;
    labels.set(this, `Unrecognized(${describe(input)})`);
    Object.freeze(this);
  }

  /** @internal Unlike `instanceof`, it runs no trap of a proxy. */
  static is(value: unknown): value is Unrecognized {
    return typeof value === 'object' && value !== null && #isGenuine in value;
  }

  /** The input. */
  toJSON(): string | number {
    return this.input;
  }

  /** The input, as text. */
  toString(): string {
    return String(this.input);
  }

  /** @hidden Vue and lodash leave alone an object whose tag they do not know. */
  get [Symbol.toStringTag](): string {
    return 'Unrecognized';
  }
}
