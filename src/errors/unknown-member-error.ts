import { describe } from './describe.js';
import { clip, EnumError } from './enum-error.js';
import { suggest } from './suggest.js';

/** Longer text is refused without folding or suggestions, which bounds the work that input can cause. */
export const MAX_TEXT = 1024;

/** The optional details of an {@link UnknownMemberError}. */
export interface UnknownMemberDetails {
  /** Where the value was found. */
  readonly path?: string | undefined;
  /** `UNKNOWN_MEMBER` by default. */
  readonly code?: 'UNKNOWN_MEMBER' | 'CORRUPT_VALUE' | undefined;
  /** A sentence, with a leading space, to show in place of the suggestion. */
  readonly hint?: string | undefined;
}

/**
 * A value is no member of the enum. The code is `UNKNOWN_MEMBER` for input that was being read,
 * and `CORRUPT_VALUE` for a value that the program holds or has stored.
 *
 * @example
 * ```ts
 * OrderStatus.parse('PAYED'); // throws: "PAYED" is not an OrderStatus. Did you mean "PAID"? Accepted: …
 * ```
 */
export class UnknownMemberError extends EnumError {
  override name = 'UnknownMemberError';
  /** The enum's name, or `enum member` for a native enum that was given none. */
  declare readonly enumName: string;
  /** The refused value, untouched. */
  declare readonly input: unknown;
  /** What would have been accepted. */
  declare readonly accepted: readonly (string | number)[];
  /** Where the value was found, such as `orders[3].status`. */
  declare readonly path: string | undefined;

  constructor(
    enumName: string,
    input: unknown,
    accepted: readonly (string | number)[],
    { path, code = 'UNKNOWN_MEMBER', hint }: UnknownMemberDetails = {},
  ) {
    const nearest = typeof input === 'string' && input.length <= MAX_TEXT && suggest(input, accepted);
    const problem = `${describe(input)} is not ${/^[aeio]/i.test(enumName) ? 'an' : 'a'} ${enumName}.`;
    hint ??= nearest ? ` Did you mean ${describe(nearest)}?` : '';
    super(code, `${path ? clip(path, 300) + ': ' : ''}${problem}${hint} Accepted: ${accepted.join(', ')}.`);
    Object.assign(this, { enumName, input, accepted, path });
  }
}
