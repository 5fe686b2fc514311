import { shareClass } from '../copies/shared.js';
import { oneLine } from '../messages/one-line.js';

/**
 * Why an operation failed. `UNKNOWN_MEMBER` and `MALFORMED_INPUT` mean that input from outside was wrong.
 * `CORRUPT_VALUE` means that a value which the program itself holds, or has stored, is wrong.
 *
 * @category Errors
 */
export type EnumErrorCode =
  | 'INVALID_DEFINITION'
  | 'INVALID_ARGUMENT'
  | 'UNKNOWN_MEMBER'
  | 'MALFORMED_INPUT'
  | 'CORRUPT_VALUE'
  | 'ILLEGAL_TRANSITION'
  | 'TRANSITION_REFUSED'
  | 'TRANSITION_CONFLICT'
  | 'TRANSITION_HOOK_FAILED';

/**
 * The base of every error that the library throws. Its message is one line under 1,000 characters.
 *
 * @example
 * ```ts
 * if (error instanceof EnumError) console.error(error.code, error.message);
 * ```
 * @category Errors
 */
export class EnumError extends Error {
  override name = 'EnumError';
  /** Why the operation failed. Branch on this, because it is stable across releases and the message is not. */
  declare readonly code: EnumErrorCode;

  static {
    shareClass(this, 'EnumError');
  }

  constructor(code: EnumErrorCode, message: string, options?: { cause: unknown }) {
    super(oneLine(message), options);
    this.code = code;
  }
}

/**
 * An enum, a shape, a field or a machine is declared wrongly. The message says how to fix it.
 *
 * @category Errors
 */
export class EnumDefinitionError extends EnumError {
  override name = 'EnumDefinitionError';

  static {
    shareClass(this, 'EnumDefinitionError');
  }

  constructor(message: string) {
    super('INVALID_DEFINITION', message);
  }
}

/** `throw` as an expression, for the right side of `??`. */
export function raise(error: Error): never {
  throw error;
}
