import { UnknownMemberError, type UnknownMemberDetails } from '../errors/unknown-member-error.js';
import { describe, isList } from '../inspect/describe.js';
import { explainLookalike } from '../roster/lookalike.js';
import { nameOf, type Roster } from '../roster/roster.js';
import { withArticle } from '../text/phrases.js';
import { isForm, type Form } from './form.js';

/** The error for input that spells no member, or several: the `rivals`. */
export function refuseInput(
  roster: Roster,
  forms: readonly Form[],
  input: unknown,
  rivals: readonly unknown[],
  details: UnknownMemberDetails = {},
): UnknownMemberError {
  const explanation =
    details.explanation ??
    explainAmbiguity(roster, input, rivals) ??
    explainWrongType(roster.name, input, forms) ??
    explainLookalike(roster, input);
  const hint = details.hint ?? (isList(input) ? ' Send one member, not a list.' : undefined);
  return new UnknownMemberError(roster.name, input, forms, { ...details, explanation, hint });
}

function explainAmbiguity(roster: Roster, input: unknown, rivals: readonly unknown[]): string | undefined {
  if (rivals.length < 2) return undefined;
  const names = rivals.map((member) => nameOf(roster, member)).join(' and ');
  return `${describe(input)} could be more than one ${roster.name}: it fits ${names}. Spell it exactly.`;
}

/** For `"20"` where `20` is accepted, and the reverse: a list of what is accepted would not show the difference. */
export function explainWrongType(enumName: string, input: unknown, accepted: readonly Form[]): string | undefined {
  if (!isForm(input)) return undefined;
  const twin = typeof input === 'string' ? Number(input) : String(input);
  if (String(twin) !== String(input) || !accepted.includes(twin)) return undefined;
  return `${describe(input)} is a ${typeof input}, but ${withArticle(enumName)} is read from a ${typeof twin} here. Pass ${describe(twin)}.`;
}
