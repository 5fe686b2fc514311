import { describe } from '../inspect/describe.js';
import { clip } from '../text/one-line.js';
import { listOf, withArticle } from '../text/phrases.js';
import { suggest } from '../text/suggest.js';
import { EnumError } from './enum-error.js';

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
  /** Whole sentences to show in place of "… is not a …" and all that follows it. */
  readonly explanation?: string | undefined;
}

/**
 * A value is no member of the enum. The code is `UNKNOWN_MEMBER` for input that was being read,
 * and `CORRUPT_VALUE` for a value that the program holds or has stored.
 *
 * @example
 * ```ts
 * OrderStatus.parse('PAYED');
 * // throws: "PAYED" is not an OrderStatus. Did you mean "PAID"?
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
    { path, code = 'UNKNOWN_MEMBER', hint, explanation }: UnknownMemberDetails = {},
  ) {
    const place = path ? `${clip(path, 300)}: ` : '';
    super(code, place + (explanation ?? explainUnknown(enumName, input, accepted, hint)));
    this.enumName = enumName;
    this.input = input;
    this.accepted = accepted;
    this.path = path;
  }
}

function explainUnknown(
  enumName: string,
  input: unknown,
  accepted: readonly (string | number)[],
  hint?: string,
): string {
  const advice = hint ?? didYouMean(input, accepted);
  return `${describe(input)} is not ${withArticle(enumName)}.${advice} Accepted: ${listOf(accepted)}.`;
}

function didYouMean(input: unknown, accepted: readonly (string | number)[]): string {
  if (typeof input !== 'string' || input.length > MAX_TEXT) return '';
  const nearest = suggest(input, accepted);
  return nearest ? ` Did you mean ${describe(nearest)}?` : '';
}
