import type { UnknownMemberDetails } from '../errors/unknown-member-error.js';
import { describe } from '../inspect/describe.js';
import type { Roster } from '../roster/roster.js';
import type { Mapping } from './mapping.js';

/** True for a whole number beyond 2 ** 53, which may no longer be what was sent. */
export function isImprecise(input: unknown): boolean {
  return Number.isInteger(input) && !Number.isSafeInteger(input);
}

export function hasBigints(roster: Roster): boolean {
  return roster.members.some((member) => typeof member === 'bigint');
}

/** A roster holds a `bigint` value as decimal text. This reads the `bigint` itself too, and a number that equals it. */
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
    refusal: (input, details) => mapping.refusal(input, { ...imprecision(input), ...details }),
  };
}

export function imprecision(input: unknown): UnknownMemberDetails {
  if (!isImprecise(input)) return {};
  return { explanation: `${describe(input)} is too large for a number, and may have lost digits. Send it as text.` };
}
