// Objects that are keyed by wire form.
import { invalid } from '../errors/definition.js';
import { EnumError } from '../errors/enum-error.js';
import { describe } from '../inspect/describe.js';
import { isPlainObject } from '../inspect/plain-object.js';
import { nameOf } from '../roster/roster.js';
import { extendPath } from '../text/path.js';
import type { Mapping } from './mapping.js';
import { formatMember } from './members.js';
import { textForms } from './text-forms.js';

/** The entries of such an object, by member. Two keys for one member are an error, since a value would be lost. */
export function readKeys(mapping: Mapping, object: unknown, path: string = ''): Map<unknown, unknown> {
  const written = textForms(mapping);
  if (!isPlainObject(object)) {
    throw malformed(path, `${describe(object)} cannot be read as a map. Send an object keyed by member.`);
  }
  const entries = new Map<unknown, unknown>();
  for (const [text, value] of Object.entries(object)) {
    const member = written.get(text) ?? mapping.read(text);
    if (member === undefined) throw mapping.refusal(text, { path: path ? extendPath(path, text) : undefined });
    if (entries.has(member)) {
      throw malformed(path, `${describe(text)} is a second key for ${nameOf(mapping, member)}. Send each member once.`);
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
  // This refuses forms that would be one key.
  textForms(mapping);
  const written = Array.from(entries, ([member, value]) => [formatMember(mapping, member, path), value]);
  return Object.fromEntries(written) as Record<string, unknown>;
}

/** For what holds one known member at a time: a key, an item of an `EnumSet`, or a column. */
export function checkSingle({ options }: Mapping, place: string, holder: string): void {
  if (options.flags) invalid(place, `${holder} holds single members, not masks. Pass the enum without flags.`);
  if (options.open) invalid(place, `${holder} holds known members only. Pass the enum without open.`);
}

function malformed(path: string, problem: string): EnumError {
  return new EnumError('MALFORMED_INPUT', path ? `${path}: ${problem}` : problem);
}
