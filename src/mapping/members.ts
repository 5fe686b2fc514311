// Checks on values that come from the program itself. Unlike input, these must be a member or its exact name.
import { raise } from '../errors/enum-error.js';
import { UnknownMemberError, type UnknownMemberDetails } from '../errors/unknown-member-error.js';
import { hasEnumTag } from '../enum-info/brand.js';
import { nameOf } from '../enum-info/enum-info.js';
import { checkSameLoad, explainLookalike } from '../enum-info/lookalike.js';
import { describe, labels } from '../messages/describe.js';
import { withArticle } from '../messages/phrases.js';
import { ownData } from '../objects.js';
import { explainWrongType } from './input-error.js';
import type { Mapping } from './mapping.js';
import { mappingOfInstance } from './registry.js';
import type { SerializedValue } from './serialized.js';

/** Serializes a member, or throws. */
export function formatMember(mapping: Mapping, member: unknown, path?: string): SerializedValue | SerializedValue[] {
  return mapping.write(member) ?? mapping.write(originalOf(member)) ?? raise(corruptValueError(mapping, member, path));
}

/** If a library has cloned a member and kept its prototype, this gives the member that was cloned. */
export function originalOf(copy: unknown): unknown {
  try {
    return hasEnumTag(copy) ? mappingOfInstance(copy)?.byName.get(ownData(copy, 'name')) : undefined;
  } catch {
    // The value may be a proxy that throws when it is inspected.
    return undefined;
  }
}

/** Parses input for `tryParse`. A member from a second run of the enum's module is not bad input, so that throws. */
export function tryRead(mapping: Mapping, input: unknown): unknown {
  const member = mapping.read(input);
  if (member === undefined) checkSameLoad(mapping, input);
  return member;
}

export function ordinalOf(mapping: Mapping, member: unknown): number {
  return mapping.ordinals.get(member) ?? raise(notMemberError(mapping, member));
}

export function memberNamed(mapping: Mapping, name: unknown): unknown {
  return mapping.byName.get(name) ?? raise(notNameError(mapping, name));
}

/** For a value that is being written or is stored. Its code says that the fault is the program's, not a client's. */
export function corruptValueError(mapping: Mapping, value: unknown, path?: string): UnknownMemberError {
  return notMemberError(mapping, value, { path, code: 'CORRUPT_VALUE', explanation: explainUnparsed(mapping, value) });
}

export function notMemberError(mapping: Mapping, value: unknown, details?: UnknownMemberDetails): UnknownMemberError {
  const explanation = mapping.byName.has(value)
    ? `${describe(value)} is the name of ${withArticle(mapping.name)}, where the member itself belongs. Get the member with fromName() first.`
    : (mapping.subset?.explain(value) ?? details?.explanation ?? explainLookalike(mapping, value));
  return new UnknownMemberError(mapping.name, value, mapping.names, { ...details, explanation });
}

export function notNameError(mapping: Mapping, name: unknown): UnknownMemberError {
  const explanation = mapping.ordinals.has(name)
    ? `${describe(name)} is a member where its name belongs. Pass ${describe(nameOf(mapping, name))}.`
    : (mapping.subset?.explain(name) ??
      explainWrongType(mapping.name, name, mapping.names) ??
      explainLookalike(mapping, name));
  return new UnknownMemberError(mapping.name, name, mapping.names, { explanation });
}

function explainUnparsed(mapping: Mapping, value: unknown): string | undefined {
  const member = mapping.find(value);
  if (!mapping.ordinals.has(member)) return undefined;
  const label = labels.get(member as object) ?? nameOf(mapping, member);
  return `${describe(value)} is a spelling of ${label}, where the member itself belongs. Get the member with parse() first.`;
}
