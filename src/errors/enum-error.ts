/**
 * Why an operation failed. `UNKNOWN_MEMBER` and `MALFORMED_INPUT` blame input from outside;
 * `CORRUPT_VALUE` blames a value that the program itself holds or has stored.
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
 */
export class EnumError extends Error {
  override name = 'EnumError';
  /** Stable across releases, unlike the message. */
  declare readonly code: EnumErrorCode;

  constructor(code: EnumErrorCode, message: string, options?: { cause: unknown }) {
    super(clip(printable(message), 990), options);
    this.code = code;
  }
}

/** An enum, a shape, a field or a machine is declared wrongly. The message says how to mend it. */
export class EnumDefinitionError extends EnumError {
  override name = 'EnumDefinitionError';

  constructor(message: string) {
    super('INVALID_DEFINITION', message);
  }
}

export function raise(error: Error): never {
  throw error;
}

export function invalid(owner: string, problem: string): never {
  throw new EnumDefinitionError(`${owner}: ${problem}.`);
}

/** Shortens text without splitting a surrogate pair. */
export function clip(text: string, limit: number): string {
  return text.length > limit ? text.slice(0, limit).replace(/\p{Cs}$/u, '') + '…' : text;
}

/** Escapes whatever could break a line, move a cursor or hide itself. */
export function printable(text: string): string {
  return text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (char) => '\\u' + char.codePointAt(0)!.toString(16).padStart(4, '0'));
}
