import type { EnumInfo } from '../enum-info/enum-info.js';
import type { Mapping } from '../mapping/mapping.js';
import { describe } from '../messages/describe.js';

/** True for a whole number beyond 2 ** 53, which may have been rounded when it was parsed. */
export function isImprecise(input: unknown): boolean {
  return Number.isInteger(input) && !Number.isSafeInteger(input);
}

export function hasBigints(info: EnumInfo): boolean {
  return info.members.some((member) => typeof member === 'bigint');
}

/** A mapping knows a `bigint` value only as decimal text. This one also reads the `bigint`, and an equal number. */
export function withBigints(mapping: Mapping): Mapping {
  if (!hasBigints(mapping)) return mapping;
  const { strict } = mapping.options;

  function asText(input: unknown): unknown {
    return !strict && (typeof input === 'bigint' || Number.isSafeInteger(input)) ? String(input) : input;
  }

  function find(input: unknown): unknown {
    if (!strict && typeof input === 'bigint' && mapping.ordinals.has(input)) return input;
    return mapping.find(input) ?? mapping.find(asText(input));
  }

  return {
    ...mapping,
    find,
    read: (input) => find(input) ?? (isImprecise(input) ? undefined : mapping.read(asText(input))),
    diagnose: (problem) =>
      mapping.diagnose({ ...problem, explanation: problem.explanation ?? explainImprecise(problem.input) }),
  };
}

function explainImprecise(input: unknown): string | undefined {
  if (!isImprecise(input)) return undefined;
  return `${describe(input)} is too large for a number, and may have lost digits. Send it as text.`;
}
