import { labels } from '../messages/describe.js';
import { ownData } from '../objects.js';
import { hasEnumTag, INSTALLED_TWICE } from './brand.js';
import type { EnumInfo } from './enum-info.js';

/** Explains why an object that looks like a member is not one. "PAID is not a Status" would only puzzle the reader. */
export function explainLookalike(info: EnumInfo, value: unknown): string | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  try {
    return explainObject(info, value);
  } catch {
    // The value may be a proxy that throws when it is inspected.
    return undefined;
  }
}

function explainObject(info: EnumInfo, value: object): string | undefined {
  const member = info.byName.get(ownData(value, 'name')) as object;
  const label = labels.get(member);
  if (!label || ownData(value, 'ordinal') === undefined) return undefined;

  if (labels.has(value)) {
    if (labels.get(value) !== label) return undefined;
    return `This ${label} belongs to another class of the same name, so the enum is defined twice, as after a hot reload. Load its module once.`;
  }
  if (hasEnumTag(value) && !(value instanceof member.constructor)) return `This ${label} ${INSTALLED_TWICE}`;
  return `This is a copy of ${label}, not the member. Pass the member itself, or its name.`;
}
