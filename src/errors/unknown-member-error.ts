import { shareClass } from '../copies/shared.js';
import { describe } from '../messages/describe.js';
import { clip } from '../messages/one-line.js';
import { listOf, withArticle } from '../messages/phrases.js';
import { suggest } from '../messages/suggest.js';
import { EnumError } from './enum-error.js';

/** Longer input must match exactly, and gets no suggestion. This limits the work that a request can cause. */
export const MAX_TEXT = 1024;

/** The optional details of an {@link UnknownMemberError}. */
export interface UnknownMemberDetails {
  /** Where the value was found. */
  readonly path?: string | undefined;
  /**
   * Whether the value was input from outside, or the program's own.
   *
   * @default 'UNKNOWN_MEMBER'
   */
  readonly code?: 'UNKNOWN_MEMBER' | 'CORRUPT_VALUE' | undefined;
  /** A sentence, with a leading space, to show in place of the suggestion. */
  readonly hint?: string | undefined;
  /** Whole sentences to show in place of "… is not a …" and all that follows it. */
  readonly explanation?: string | undefined;
}

/**
 * A value is not a member of the enum. The code is `UNKNOWN_MEMBER` for input that was being read,
 * and `CORRUPT_VALUE` for a value that the program holds or has stored.
 *
 * @example
 * ```ts
 * OrderStatus.parse('PAYED');
 * // throws: "PAYED" is not an OrderStatus. Did you mean "PAID"?
 * ```
 * @category Errors
 */
export class UnknownMemberError extends EnumError {
  override name = 'UnknownMemberError';
  /** The enum's name, or `enum member` for a TypeScript enum that was given no `name` option. */
  declare readonly enumName: string;
  /** The refused value, untouched. */
  declare readonly input: unknown;
  /** What would have been accepted. */
  declare readonly accepted: readonly (string | number)[];
  /** Where the value was found, such as `orders[3].status`. */
  declare readonly path: string | undefined;

  static {
    shareClass(this, 'UnknownMemberError');
  }

  constructor(
    enumName: string,
    input: unknown,
    accepted: readonly (string | number)[],
    details: UnknownMemberDetails = {},
  ) {
    const { code = 'UNKNOWN_MEMBER', path } = details;
    super(code, unknownMemberMessage(enumName, input, accepted, details));
    this.enumName = enumName;
    this.input = input;
    this.accepted = accepted;
    this.path = path;
  }
}

export function unknownMemberMessage(
  enumName: string,
  input: unknown,
  accepted: readonly (string | number)[],
  { path, hint, explanation }: UnknownMemberDetails,
): string {
  const place = path ? `${clip(path, 300)}: ` : '';
  if (explanation !== undefined) return place + explanation;
  const advice = hint ?? didYouMean(input, accepted);
  return `${place}${describe(input)} is not ${withArticle(enumName)}.${advice} Accepted: ${listOf(accepted)}.`;
}

function didYouMean(input: unknown, accepted: readonly (string | number)[]): string {
  if (typeof input !== 'string' || input.length > MAX_TEXT) return '';
  const nearest = suggest(input, accepted);
  return nearest ? ` Did you mean ${describe(nearest)}?` : '';
}
