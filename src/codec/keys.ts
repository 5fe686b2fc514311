// Reads and writes objects whose keys are serialized members, such as `{ "PAID": 3 }`.
import { definitionError } from '../errors/definition.js';
import { EnumError } from '../errors/enum-error.js';
import { nameOf } from '../enum-info/enum-info.js';
import { inputError } from '../mapping/input-error.js';
import type { Mapping } from '../mapping/mapping.js';
import { formatMember } from '../mapping/members.js';
import { describe } from '../messages/describe.js';
import { extendPath } from '../messages/phrases.js';
import { isPlainObject } from '../objects.js';
import { membersByText } from './as-text.js';

/** The object's values by member. Two keys for one member are an error, because one of the values would be lost. */
export function readKeys(mapping: Mapping, object: unknown, path: string = ''): Map<unknown, unknown> {
  const byText = membersByText(mapping);
  if (!isPlainObject(object)) {
    throw malformedError(path, `${describe(object)} cannot be read as a map. Send an object keyed by member.`);
  }
  const entries = new Map<unknown, unknown>();
  for (const [text, value] of Object.entries(object)) {
    const member = byText.get(text) ?? mapping.read(text);
    if (member === undefined) throw inputError(mapping, text, { path: path ? extendPath(path, text) : undefined });
    if (entries.has(member)) {
      const problem = `${describe(text)} is a second key for ${nameOf(mapping, member)}.`;
      throw malformedError(path, `${problem} Send each member once.`);
    }
    entries.set(member, value);
  }
  return entries;
}

export function writeKeys(
  mapping: Mapping,
  entries: Iterable<readonly [unknown, unknown]>,
  path?: string,
): Record<string, unknown> {
  // Called for its check that no two members would get the same key.
  membersByText(mapping);
  const written = Array.from(entries, ([member, value]) => [formatMember(mapping, member, path), value]);
  return Object.fromEntries(written) as Record<string, unknown>;
}

/** Rejects `flags` and `open` for something that can hold only a known member: a key, an `EnumSet` or a column. */
export function checkKnownMembersOnly({ options }: Mapping, place: string, holder: string): void {
  if (options.flags) {
    throw definitionError(place, `${holder} holds single members, not masks. Pass the enum without flags.`);
  }
  if (options.open) throw definitionError(place, `${holder} holds known members only. Pass the enum without open.`);
}

function malformedError(path: string, problem: string): EnumError {
  return new EnumError('MALFORMED_INPUT', path ? `${path}: ${problem}` : problem);
}
