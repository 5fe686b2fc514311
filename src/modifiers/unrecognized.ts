import { EnumError } from '../errors/enum-error.js';
import { DriverHooks } from '../enum/driver-hooks.js';
import { isSerializable } from '../mapping/serialized.js';
import { describe, labels } from '../messages/describe.js';

/**
 * Holds an unknown string or number that an enum with the option `open` has read. It is written back unchanged.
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
  /** Stops another object with an `input` from passing for one, at run time and for the compiler. */
  readonly #isGenuine = true;

  static {
    Object.setPrototypeOf(this.prototype, DriverHooks.prototype);
  }

  constructor(input: string | number) {
    if (!isSerializable(input)) {
      const remedy = 'Pass a string or a finite number, or add @EnumField to the DTO field that holds it.';
      throw new EnumError('INVALID_ARGUMENT', `An Unrecognized cannot hold ${describe(input)}. ${remedy}`);
    }
    this.input = input;
    labels.set(this, `Unrecognized(${describe(input)})`);
    Object.freeze(this);
  }

  /** @internal Unlike `instanceof`, this does not run a proxy's traps. */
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

  /** @hidden Vue does not proxy, and lodash does not clone, an object with an unknown tag. */
  get [Symbol.toStringTag](): string {
    return 'Unrecognized';
  }
}
