import { shareClass, shared } from '../copies/shared.js';
import { DriverHooks, isCalledByMariadbConnector } from '../drivers/hooks.js';
import { mysqlLiteral } from '../drivers/mysql-literal.js';
import { EnumError } from '../errors/enum-error.js';
import { isSerializable } from '../mapping/serialized.js';
import { describe, labels } from '../messages/describe.js';

declare const console: { warn(message: string): void };

const instances = shared('Unrecognized instances', new WeakSet<object>());

/**
 * Holds an unknown string or number that an enum with the option `open` has read. It is written back unchanged.
 *
 * @example
 * ```ts
 * const status = enumOf(OrderStatus, { open: true }).parse('REFUNDED');
 * if (status instanceof Unrecognized) console.log(status.input); // REFUNDED
 * ```
 * @category Other functions and classes
 */
export class Unrecognized {
  /** The value as it was read. */
  readonly input: string | number;
  /** Stops another object with an `input` from having this type. */
  declare private readonly isUnrecognized: true;

  static {
    Object.setPrototypeOf(this.prototype, DriverHooks.prototype);
    shareClass(this, 'Unrecognized');
  }

  constructor(input: string | number) {
    if (!isSerializable(input)) {
      const remedy = 'Pass a string or a finite number, or add @EnumField to the DTO field that holds it.';
      throw new EnumError('INVALID_ARGUMENT', `An Unrecognized cannot hold ${describe(input)}. ${remedy}`);
    }
    this.input = input;
    labels.set(this, `Unrecognized(${describe(input)})`);
    instances.add(this);
    Object.freeze(this);
  }

  /** @internal Unlike `instanceof`, this does not run a proxy's traps. */
  static is(value: unknown): value is Unrecognized {
    return instances.has(value as object);
  }

  /** The input. */
  toJSON(): string | number {
    return this.input;
  }

  /** The input, as text. */
  toString(): string {
    return String(this.input);
  }

  /** @internal For mysql and mysql2. The input may come from a client, so text is never returned unquoted. */
  toSqlString(): string | number {
    if (typeof this.input === 'number') return this.input;
    // The connector quotes the literal again. Throwing would be worse: the connector would keep waiting for a reply
    // to this query, and would give each later reply on the connection to the wrong query.
    if (isCalledByMariadbConnector()) {
      const problem = `MariaDB's connector sends ${describe(this)} with extra quotes.`;
      console.warn(`Enumerion: ${problem} Pass its input as the parameter instead.`);
    }
    return mysqlLiteral(this.input);
  }

  /** @hidden Vue does not proxy, and lodash does not clone, an object with an unknown tag. */
  get [Symbol.toStringTag](): string {
    return 'Unrecognized';
  }
}
