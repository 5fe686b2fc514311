// Errors for input from outside that a mapping's `read` has rejected.
import { UnknownMemberError, unknownMemberMessage, type UnknownMemberDetails } from '../errors/unknown-member-error.js';
import { nameOf } from '../enum-info/enum-info.js';
import { explainLookalike } from '../enum-info/lookalike.js';
import { describe } from '../messages/describe.js';
import { oneLine } from '../messages/one-line.js';
import { withArticle } from '../messages/phrases.js';
import { isList } from '../objects.js';
import type { InputProblem, Mapping } from './mapping.js';
import { isSerializable, type SerializedValue } from './serialized.js';

export function inputError(mapping: Mapping, input: unknown, details?: UnknownMemberDetails): UnknownMemberError {
  const problem = problemWith(mapping, input, details);
  return new UnknownMemberError(mapping.name, problem.input, mapping.serialized, problem);
}

/** The message of `inputError`, for validators. It is much quicker, because no stack trace is captured. */
export function inputMessage(mapping: Mapping, input: unknown, details?: UnknownMemberDetails): string {
  const problem = problemWith(mapping, input, details);
  return oneLine(unknownMemberMessage(mapping.name, problem.input, mapping.serialized, problem));
}

function problemWith(mapping: Mapping, given: unknown, details: UnknownMemberDetails | undefined): InputProblem {
  const problem = mapping.diagnose({ ...details, input: given });
  const { input } = problem;
  const explanation =
    problem.explanation ??
    explainAmbiguity(mapping, input) ??
    explainWrongType(mapping.name, input, mapping.serialized) ??
    explainLookalike(mapping, input);
  const hint = problem.hint ?? (isList(input) ? ' Send one member, not a list.' : undefined);
  return { ...problem, explanation, hint };
}

function explainAmbiguity(mapping: Mapping, input: unknown): string | undefined {
  const members = mapping.candidates(input);
  if (members.length < 2) return undefined;
  const names = members.map((member) => nameOf(mapping, member)).join(' and ');
  return `${describe(input)} could be more than one ${mapping.name}: it fits ${names}. Spell it exactly.`;
}

/** Explains `"20"` where `20` is accepted, and the reverse. The list of accepted values would not show the difference. */
export function explainWrongType(
  enumName: string,
  input: unknown,
  accepted: readonly SerializedValue[],
): string | undefined {
  if (!isSerializable(input)) return undefined;
  const converted = typeof input === 'string' ? Number(input) : String(input);
  if (String(converted) !== String(input) || !accepted.includes(converted)) return undefined;
  const problem = `${describe(input)} is a ${typeof input}, but ${withArticle(enumName)} is read from a ${typeof converted} here.`;
  return `${problem} Pass ${describe(converted)}.`;
}
