import type { Revision, ScannedEnum } from './revision.js';
import { groupBy } from '../../src/adapter-kit.js';

/** Says what each earlier enum has become. An enum that is gone has no entry. */
export function matchEnums(before: Revision, after: Revision): Map<ScannedEnum, ScannedEnum> {
  const successors = new Map<ScannedEnum, ScannedEnum>();
  const unmatched = (): ScannedEnum[] => before.enums.filter((earlier) => !successors.has(earlier));

  // It is where it was. Blocks and anonymous functions have no name, so the enums in them are told apart by order.
  const placeOf = ({ file, fullName }: ScannedEnum): string => `${file}\0${fullName}`;
  const laterByPlace = groupBy(after.enums, placeOf);
  for (const [place, group] of groupBy(before.enums, placeOf)) {
    const later = laterByPlace.get(place);
    if (later?.length === group.length) group.forEach((earlier, i) => successors.set(earlier, later[i]!));
  }
  const stayed = new Set(successors.values());

  // Its file now imports or re-exports an enum under the same name.
  for (const earlier of unmatched().filter(({ name, fullName }) => name === fullName)) {
    const later = after.enumKnownAs(earlier.name, earlier.file);
    if (later) successors.set(earlier, later);
  }

  // It alone has its full name, or its name in the database, among those that have left and those that have appeared.
  const newcomers = after.enums.filter((later) => !stayed.has(later));
  for (const key of ['fullName', 'typeName'] as const) {
    const laterByKey = groupBy(newcomers, (later) => later[key]);
    for (const [name, [earlier, ...others]] of groupBy(unmatched(), (each) => each[key])) {
      const [later, ...rivals] = laterByKey.get(name) ?? [];
      const isAlone = name !== undefined && !others.length && !rivals.length;
      if (isAlone && later && isRelated(earlier!, later)) successors.set(earlier!, later);
    }
  }

  // An enum of its name has appeared somewhere else.
  const taken = new Set(successors.values());
  // Properties with a name such as `status` are everywhere, so an unmarked one is no sign of a move.
  const appeared = groupBy(
    newcomers.filter(({ kind, isMarked, name, fullName }) => kind !== 'constant' || isMarked || name === fullName),
    ({ name }) => name,
  );
  for (const [name, group] of groupBy(unmatched(), ({ name }) => name)) {
    for (const { earlier, later } of likeliestPairsFirst(group, appeared.get(name) ?? [])) {
      // Several copies of an enum may have been moved into one.
      if (successors.has(earlier) || (taken.has(later) && !hasEveryMember(later, earlier))) continue;
      successors.set(earlier, later);
      taken.add(later);
    }
  }
  return successors;
}

/** Whether `later` has each member of `earlier`, with the same name and value. */
export function hasEveryMember(later: ScannedEnum, earlier: ScannedEnum): boolean {
  return sharedMembers(earlier, later) === earlier.members.size;
}

interface Pair {
  readonly earlier: ScannedEnum;
  readonly later: ScannedEnum;
}

/**
 * The place counts for more than the members. Otherwise an enum that has lost a member would be matched with another
 * of its name that happens to have that member.
 */
function likeliestPairsFirst(earlierEnums: ScannedEnum[], laterEnums: ScannedEnum[]): Pair[] {
  return earlierEnums
    .flatMap((earlier) =>
      laterEnums
        .filter((later) => isRelated(earlier, later))
        .map((later) => ({
          earlier,
          later,
          place: likeness(wordsOfPlace(earlier), wordsOfPlace(later)),
          members: sharedMembers(earlier, later) / Math.max(earlier.members.size, later.members.size, 1),
        })),
    )
    .sort((a, b) => b.place - a.place || b.members - a.members);
}

function wordsOfPlace({ file, fullName }: ScannedEnum): Set<string> {
  return new Set(`${file}/${fullName}`.toLowerCase().split(/[/._-]/));
}

function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const shared = [...a].filter((word) => b.has(word)).length;
  return shared / (a.size + b.size - shared);
}

function sharedMembers(earlier: ScannedEnum, later: ScannedEnum): number {
  return [...earlier.members.values()].filter(({ name, identity }) => later.members.get(name)?.identity === identity)
    .length;
}

/** They share a member's name or a string value. Numbers say little, because most numeric enums have 0 and 1. */
function isRelated(earlier: ScannedEnum, later: ScannedEnum): boolean {
  if (!earlier.members.size) return true;
  const values = new Set([...later.members.values()].map(({ value }) => value));
  return [...earlier.members.values()].some(
    ({ name, value }) => later.members.has(name) || ((typeof value === 'string' || later.isList) && values.has(value)),
  );
}
