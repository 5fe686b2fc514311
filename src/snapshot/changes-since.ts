import type { Mapping } from '../mapping/mapping.js';
import { printable } from '../messages/one-line.js';
import { isList } from '../objects.js';
import { breaking, Comparison, safe, storesNumbers, type Finding } from './comparison.js';
import { checkSnapshot, type EnumSnapshot } from './format.js';
import { memberChanges } from './member-changes.js';
import { snapshotOf, trackedMapping, type Tracked } from './snapshot-of.js';
import { synonymChanges } from './synonym-changes.js';
import { transitionChanges } from './transition-changes.js';
import { comparableWith } from './unrecorded-override.js';

/**
 * One change to an enum.
 *
 * @category Types
 */
export interface Change {
  /** The name that the enum is tracked under. */
  readonly enum: string;
  /** Whether something that was stored would now fail, change its meaning, or be stuck. */
  readonly breaking: boolean;
  /** One line on what has changed, and what to do. */
  readonly message: string;
}

/**
 * Lists how the enums differ from a snapshot, breaking changes first. A stored value counts as still readable only
 * if both a column and the codec would read it, so lenient parsing and `fallback` do not help.
 * The snapshot may come from `JSON.parse`. The rarer cases are judged like this:
 *
 * - A column is an integer column only while every serialized value is a 32-bit integer. So adding `5.5` to an enum of
 *   `0` and `19` is breaking: TypeORM would drop the old column with its data.
 * - Under `strict`, the alias `'2'` does not read the JSON number `2`, and a string enum that is written by name does
 *   not read its own values.
 * - In `{ NORMAL: 1, DEFAULT: 1 }`, `DEFAULT` is a synonym of `NORMAL`. Giving a synonym another value is breaking.
 *   Removing it is breaking if the enum is written by name.
 * - In a mask, removing a combination such as `ALL` is safe, because its bits are still read. Adding a bit to `ALL` is
 *   breaking, because a stored mask that was equal to `ALL` no longer is.
 * - Any transition to another state is a way out, whatever its guard says, and even if it only leads back.
 * - A snapshot from an early release may lack an enum's `synonyms` or `overridesNextStates`. Those names and
 *   transitions are then not compared.
 *
 * @throws {@link EnumError} with the code `MALFORMED_INPUT`, if the snapshot is not valid.
 * @example
 * ```ts
 * const snapshot = snapshotOf({ Status: ['OPEN', 'VOID'] });
 * changesSince(snapshot, { Status: ['OPEN'] })[0]?.breaking; // true
 * ```
 * @category Other functions and classes
 */
export function changesSince(snapshot: unknown, enums: Tracked): Change[] {
  checkSnapshot(snapshot);
  const before = new Map(Object.entries(snapshot.enums));
  const after = new Map(Object.entries(snapshotOf(enums).enums));

  function findingsOn(name: string): Finding[] {
    if (!before.has(name)) return [safe('It is new. Record it, so that later changes are checked.')];
    if (!after.has(name)) {
      return [breaking('It is gone. Export it under this name again, or make sure that nothing stored needs it.')];
    }
    const recorded = before.get(name)!;
    const mapping = trackedMapping(enums[name]!, name);
    return findingsBetween(recorded, comparableWith(recorded, after.get(name)!, mapping), mapping);
  }

  const names = [...new Set([...before.keys(), ...after.keys()])].sort();
  const changes = names.flatMap((name) =>
    findingsOn(name).map((finding) => ({ enum: name, ...finding, message: printable(finding.message) })),
  );
  return [...changes.filter((change) => change.breaking), ...changes.filter((change) => !change.breaking)];
}

function findingsBetween(before: EnumSnapshot, after: EnumSnapshot, mapping: Mapping): Finding[] {
  const comparison = new Comparison(before, after, mapping);
  const findings = [
    ...formatChanges(before, after),
    ...memberChanges(comparison),
    ...synonymChanges(comparison),
    ...columnChanges(before, after),
    ...transitionChanges(comparison),
  ];
  return findings.length || isSame(before, comparison.recordsSynonyms ? after : withoutSynonyms(after))
    ? findings
    : [safe('It is declared in another way, and reads as before. Record it.')];
}

function columnChanges(before: EnumSnapshot, after: EnumSnapshot): Finding[] {
  // Flags are not stored through a column of this library.
  if (before.flags || after.flags || storesNumbers(before) === storesNumbers(after)) return [];
  const change = storesNumbers(before)
    ? 'from integer to text, because not every serialized value is a 32-bit integer'
    : 'from text to integer, because every serialized value is now a 32-bit integer';
  const remedy = 'An ORM may drop the column with its data. Undo the change, or convert the column by hand first.';
  return [breaking(`The type of its column changes ${change}. ${remedy}`)];
}

function withoutSynonyms(snapshot: EnumSnapshot): EnumSnapshot {
  const members = Object.entries(snapshot.members).map(([name, member]) => {
    const copy = { ...member };
    delete copy.synonyms;
    return [name, copy] as const;
  });
  return { ...snapshot, members: Object.fromEntries(members) };
}

function formatChanges(before: EnumSnapshot, after: EnumSnapshot): Finding[] {
  const findings: Finding[] = [];
  if (before.flags !== after.flags) {
    const [was, is] = [before, after].map(({ flags }) => (flags ? `a ${flags} of flags` : 'one member'));
    findings.push(
      breaking(`It was written as ${was}, and now is as ${is}. Restore the options, or migrate what is stored first.`),
    );
  }
  if (before.open && !after.open) {
    findings.push(
      breaking('It is no longer open, so the unknown values that it kept are not read. Restore open, or migrate them.'),
    );
  }
  if (!before.open && after.open) {
    findings.push(safe('It is now open. Deploy readers that expect an Unrecognized first.'));
  }
  return findings;
}

/** Compares JSON data, ignoring the order of keys and of items, because a formatter may have sorted them. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  const first = partsOf(a!);
  const second = partsOf(b!);
  return first.size === second.size && [...first].every(([key, item]) => isSame(item, second.get(key)));
}

function partsOf(value: object): Map<string, unknown> {
  return new Map(Object.entries(isList(value) ? [...value].sort() : value));
}
