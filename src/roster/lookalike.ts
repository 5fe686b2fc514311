import { labels } from '../inspect/describe.js';
import { ownData } from '../inspect/plain-object.js';
import { hasEnumTag, INSTALLED_TWICE } from './brand.js';
import type { Roster } from './roster.js';

/** Says what an object is that resembles a member and is none, since "not a member" would only puzzle. */
export function explainLookalike(roster: Roster, value: unknown): string | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  try {
    return explainObject(roster, value);
  } catch {
    // A proxy may refuse to be looked at.
    return undefined;
  }
}

function explainObject(roster: Roster, value: object): string | undefined {
  const namesake = roster.byName.get(ownData(value, 'name')) as object;
  const label = labels.get(namesake);
  if (!label || ownData(value, 'ordinal') === undefined) return undefined;

  if (labels.has(value)) {
    if (labels.get(value) !== label) return undefined;
    return `This ${label} belongs to another class of the same name, so the enum is defined twice, as after a hot reload. Load its module once.`;
  }
  if (hasEnumTag(value) && !(value instanceof namesake.constructor)) return `This ${label} ${INSTALLED_TWICE}`;
  return `This is a copy of ${label}, not the member. Pass the member itself, or its name.`;
}
