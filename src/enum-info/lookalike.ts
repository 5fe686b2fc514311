// Objects that look like a member but are not one. "PAID is not a Status" would only puzzle the reader.
import { UnknownMemberError } from '../errors/unknown-member-error.js';
import { labels } from '../messages/describe.js';
import { ownData } from '../objects.js';
import { hasEnumTag, INSTALLED_TWICE } from './brand.js';
import type { EnumInfo } from './enum-info.js';

interface Lookalike {
  readonly explanation: string;
  /** True for a real member from a second run of the enum's module, and false for a clone. */
  readonly isFromSecondLoad: boolean;
}

export function explainLookalike(info: EnumInfo, value: unknown): string | undefined {
  return asLookalike(info, value)?.explanation;
}

/**
 * Throws if a value is a member from a second run of the enum's module, as after a hot reload.
 * Call it before answering "no" about a value that is not a member, because that answer would mislead.
 */
export function checkSameLoad(info: EnumInfo, value: unknown): void {
  const lookalike = asLookalike(info, value);
  if (!lookalike?.isFromSecondLoad) return;
  throw new UnknownMemberError(info.name, value, info.names, { explanation: lookalike.explanation });
}

function asLookalike(info: EnumInfo, value: unknown): Lookalike | undefined {
  if (typeof value !== 'object' || !value || info.ordinals.has(value)) return undefined;
  try {
    return inspect(info, value);
  } catch {
    // The value may be a proxy that throws when it is inspected.
    return undefined;
  }
}

function inspect(info: EnumInfo, value: object): Lookalike | undefined {
  const member = info.byName.get(ownData(value, 'name')) as object;
  const label = labels.get(member);
  if (!label || ownData(value, 'ordinal') === undefined) return undefined;

  if (labels.has(value)) {
    if (labels.get(value) !== label) return undefined;
    const explanation = `This ${label} belongs to another class of the same name, so the enum is defined twice, as after a hot reload. Load its module once.`;
    return { explanation, isFromSecondLoad: true };
  }
  if (hasEnumTag(value) && !(value instanceof member.constructor)) {
    return { explanation: `This ${label} ${INSTALLED_TWICE}`, isFromSecondLoad: true };
  }
  const explanation = `This is a copy of ${label}, not the member. Pass the member itself, or its name.`;
  return { explanation, isFromSecondLoad: false };
}
