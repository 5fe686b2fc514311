// For values that the program holds, where only a member itself, or its exact name, will do.
import { UnknownMemberError, type UnknownMemberDetails } from '../errors/unknown-member-error.js';
import { describe, labels } from '../inspect/describe.js';
import { explainLookalike } from '../roster/lookalike.js';
import { nameOf } from '../roster/roster.js';
import { withArticle } from '../text/phrases.js';
import type { Form } from './form.js';
import { explainWrongType } from './input-refusal.js';
import type { Mapping } from './mapping.js';

/** Reads input from outside, or throws. */
export function parseInput(mapping: Mapping, input: unknown, path?: string): unknown {
  const member = mapping.read(input);
  if (member === undefined) throw mapping.refusal(input, { path });
  return member;
}

/** Writes a member, or throws. A value that cannot be written is the program's fault, not a client's. */
export function formatMember(mapping: Mapping, member: unknown, path?: string): Form | Form[] {
  return mapping.write(member) ?? corrupt(mapping, member, path);
}

export function ordinalOf(mapping: Mapping, member: unknown): number {
  return mapping.ordinals.get(member) ?? notMember(mapping, member);
}

export function memberNamed(mapping: Mapping, name: unknown): unknown {
  return mapping.byName.get(name) ?? notName(mapping, name);
}

export function corrupt(mapping: Mapping, value: unknown, path?: string): never {
  notMember(mapping, value, { path, code: 'CORRUPT_VALUE' });
}

export function notMember(mapping: Mapping, value: unknown, details?: UnknownMemberDetails): never {
  const explanation = explainSpelling(mapping, value) ?? explainLookalike(mapping, value);
  throw new UnknownMemberError(mapping.name, value, mapping.names, { ...details, explanation });
}

export function notName(mapping: Mapping, name: unknown): never {
  const explanation = mapping.ordinals.has(name)
    ? `${describe(name)} is a member where its name belongs. Pass ${describe(nameOf(mapping, name))}, or use the member as it is.`
    : (explainWrongType(mapping.name, name, mapping.names) ?? explainLookalike(mapping, name));
  throw new UnknownMemberError(mapping.name, name, mapping.names, { explanation });
}

function explainSpelling(mapping: Mapping, value: unknown): string | undefined {
  const member = mapping.byName.get(value) ?? mapping.find(value);
  if (!mapping.ordinals.has(member)) return undefined;
  const name = nameOf(mapping, member);
  const isName = mapping.byName.has(value);
  const what = isName
    ? `the name of ${withArticle(mapping.name)}`
    : `a spelling of ${labels.get(member as object) ?? name}`;
  return `${describe(value)} is ${what}, where the member itself belongs. Get the member with ${isName ? 'fromName' : 'parse'}() first.`;
}
