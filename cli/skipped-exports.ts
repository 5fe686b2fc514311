import { isPlainObject, isTrackable, type Tracked } from '../src/adapter-kit.js';
import { snapshotOf, type Snapshot } from '../src/index.js';

type Entry = Snapshot['enums'][string];

/** A warning for each export that looks like an enum or holds one, and that `check` does not compare. */
export function skippedExports(exports: Record<string, unknown>, tracked: Tracked): string[] {
  const exported = new Set(Object.values(exports));
  const trackedEntries = Object.values(snapshotOf(tracked).enums);

  /** `path` is the export's name, and then the keys that lead to the value. */
  function warningsFor(value: unknown, path: string[]): string[] {
    // A value that is also an export of its own is dealt with there.
    if (path.length === 1 ? isTrackable(value) : exported.has(value)) return [];
    const name = path.join('.');
    const warn = (reason: string): string[] => [`${name} is not checked, because ${reason}`];

    if (isTrackable(value)) return warn(`it is inside ${path[0]}. Export it under a name of its own.`);
    if (isColumn(value)) {
      return warn('it is a column. Export enumOf(TheEnum, options), with the options of the column.');
    }
    const plain = plainEntryOf(value);
    if (plain && !trackedEntries.some((entry) => covers(entry, plain))) {
      return warn(`it has no codec. Export enumOf(${name}), with { as: 'value' } if its values are what you store.`);
    }
    if (plain || path.length > MAX_DEPTH) return [];
    return contentsOf(value).flatMap(([key, item]) => warningsFor(item, [...path, key]));
  }
  return Object.entries(exports).flatMap(([name, value]) => warningsFor(value, [name]));
}

/** Deep enough for `export * as` inside `export * as`, without walking all the data that a module exports. */
const MAX_DEPTH = 2;

/** The result of `columnOf`, or of TypeORM's `enumColumn`. */
function isColumn(value: unknown): boolean {
  const contents = new Map(contentsOf(value));
  return contents.has('fromStored') || (contents.has('transformer') && contents.has('type'));
}

/** The snapshot of a TypeScript enum, a constant object or a list of strings. For anything else, `undefined`. */
function plainEntryOf(value: unknown): Entry | undefined {
  if (isTrackable(value) || !(isPlainObject(value) || Array.isArray(value))) return undefined;
  try {
    return snapshotOf({ value } as Tracked).enums.value;
  } catch {
    return undefined;
  }
}

/** Whether a tracked codec or machine has every member of a plain enum, and so is taken to be made from it. */
function covers(tracked: Entry, plain: Entry): boolean {
  return Object.entries(plain.members).every(([name, { value }]) => tracked.members[name]?.value === value);
}

/** The properties of a plain object or a module. A re-export is a getter, so getters must be called. */
function contentsOf(value: unknown): [string, unknown][] {
  try {
    return isPlainObject(value) ? Object.entries(value) : [];
  } catch {
    // A getter of the module's own may throw, and that must not fail the check.
    return [];
  }
}
