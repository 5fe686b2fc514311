import { describe, labels } from '../inspect/describe.js';
import { ownData } from '../inspect/plain-object.js';
import { hasEnumTag, INSTALLED_TWICE, isOfThisInstallation } from './brand.js';
import type { Roster } from './roster.js';

/** Says what an object is that resembles a member and is none, since "not a member" would only puzzle. */
export function explainLookalike(roster: Roster, value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  try {
    return explainObject(roster, value);
  } catch {
    // A proxy may refuse to be looked at.
    return undefined;
  }
}

function explainObject(roster: Roster, value: object): string | undefined {
  const name = ownData(value, 'name');
  if (typeof name !== 'string' || typeof ownData(value, 'ordinal') !== 'number') return undefined;
  const namesake = labels.get(roster.byName.get(name) as object);
  const label = labels.get(value);

  if (label !== undefined) {
    if (label !== namesake) return undefined;
    return (
      `This ${label} belongs to another class of the same name, so the enum is defined twice, as after a hot ` +
      'reload or in two bundles. Load its module once, or pass the name and parse it.'
    );
  }
  if (hasEnumTag(Object.getPrototypeOf(value)) && !isOfThisInstallation(value)) {
    return `The member ${describe(name)} ${INSTALLED_TWICE}`;
  }
  if (namesake === undefined) return undefined;
  return `This is a copy of ${namesake}, as spreading or cloning makes, not the member. Pass the member, or parse the copy's name.`;
}
