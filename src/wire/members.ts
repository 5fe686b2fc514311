// For values that the program holds, where only a member itself, or its exact name, will do.
import { UnknownMemberError, type UnknownMemberDetails } from '../errors/unknown-member-error.js';
import { describe, labels } from '../inspect/describe.js';
import { ownData } from '../inspect/plain-object.js';
import { hasEnumTag } from '../roster/brand.js';
import { explainLookalike } from '../roster/lookalike.js';
import { nameOf } from '../roster/roster.js';
import { withArticle } from '../text/phrases.js';
import type { Form } from './form.js';
import { explainWrongType } from './input-refusal.js';
import type { Mapping } from './mapping.js';
import { mappingAbove } from './registry.js';

/** Reads input from outside, or throws. */
export function parseInput(mapping: Mapping, input: unknown, path?: string): unknown {
  const member = mapping.read(input);
  if (member === undefined) throw mapping.refusal(input, { path });
  return member;
}

/** Writes a member, or throws. A value that cannot be written is the program's fault, not a client's. */
export function formatMember(mapping: Mapping, member: unknown, path?: string): Form | Form[] {
  return mapping.write(member) ?? mapping.write(originalOf(member)) ?? corrupt(mapping, member, path);
}

/** The member behind a copy that a cloner made on the member's own prototype. */
export function originalOf(copy: unknown): unknown {
  try {
    return hasEnumTag(copy) ? mappingAbove(copy)?.byName.get(ownData(copy, 'name')) : undefined;
  } catch {
    // A proxy may refuse to be looked at.
    return undefined;
  }
}

export function ordinalOf(mapping: Mapping, member: unknown): number {
  return mapping.ordinals.get(member) ?? notMember(mapping, member);
}

export function memberNamed(mapping: Mapping, name: unknown): unknown {
  return mapping.byName.get(name) ?? notName(mapping, name);
}

export function corrupt(mapping: Mapping, value: unknown, path?: string): never {
  notMember(mapping, value, { path, code: 'CORRUPT_VALUE', explanation: explainSpelling(mapping, value) });
}

export function notMember(mapping: Mapping, value: unknown, details?: UnknownMemberDetails): never {
  const explanation = mapping.byName.has(value)
    ? `${describe(value)} is the name of ${withArticle(mapping.name)}, where the member itself belongs. Get the member with fromName() first.`
    : (mapping.subset?.explain(value) ?? details?.explanation ?? explainLookalike(mapping, value));
  throw new UnknownMemberError(mapping.name, value, mapping.names, { ...details, explanation });
}

export function notName(mapping: Mapping, name: unknown): never {
  const explanation = mapping.ordinals.has(name)
    ? `${describe(name)} is a member where its name belongs. Pass ${describe(nameOf(mapping, name))}.`
    : (mapping.subset?.explain(name) ??
      explainWrongType(mapping.name, name, mapping.names) ??
      explainLookalike(mapping, name));
  throw new UnknownMemberError(mapping.name, name, mapping.names, { explanation });
}

function explainSpelling(mapping: Mapping, value: unknown): string | undefined {
  const member = mapping.find(value);
  if (!mapping.ordinals.has(member)) return undefined;
  const label = labels.get(member as object) ?? nameOf(mapping, member);
  return `${describe(value)} is a spelling of ${label}, where the member itself belongs. Get the member with parse() first.`;
}
