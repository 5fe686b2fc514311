import { isPlainObject, isTrackable, type Tracked } from '../src/adapter-kit.js';
import { Enum, snapshotOf, type Snapshot } from '../src/index.js';

type Entry = Snapshot['enums'][string];

/** What `check` does not compare. */
export interface Skipped {
  /** Each export that is an enum, or might hold one. */
  readonly names: string[];
  /** How to include those that are known to be enums. */
  readonly warnings: string[];
}

export function skippedExports(exports: Record<string, unknown>, tracked: Tracked): Skipped {
  const exported = new Set(Object.values(exports));
  const trackedEntries = Object.values(snapshotOf(tracked).enums);
  const names = new Set<string>();
  const warnings: string[] = [];

  /** `path` is the export's name, and then the keys that lead to the value. */
  function visit(value: unknown, path: string[], isInList = false): void {
    // A value that is also an export of its own is dealt with there.
    if (holdsNoEnum(value) || (path.length === 1 ? isTrackable(value) : exported.has(value))) return;
    const name = path.join('.');
    function skip(reason?: string): void {
      names.add(path[0]!);
      if (reason) warnings.push(`${name} is not checked, because ${reason}`);
    }

    if (isTrackable(value)) return skip(`it is inside ${path[0]}. Export it under a name of its own.`);
    const contents = contentsOf(value);
    if (contents && isColumn(contents)) {
      return skip('it is a column. Export enumOf(TheEnum, options), with the options of the column.');
    }
    // A record in a list is data, however much it looks like a constant object.
    const plain = isInList || !contents ? undefined : plainEntryOf(value);
    if (plain && trackedEntries.some((entry) => hasSameMembers(entry, plain))) return;
    if (plain) {
      return skip(`it has no codec. Export enumOf(${name}), with { as: 'value' } if its values are what you store.`);
    }
    // A DTO, a schema or a table may hold an enum with options of its own, where nothing here can see it.
    if (!contents || path.length > MAX_DEPTH) return skip();
    for (const [key, item] of contents) visit(item, [...path, key], isInList || Array.isArray(value));
  }
  for (const [name, value] of Object.entries(exports)) visit(value, [name]);
  return { names: [...names], warnings };
}

/** True for a primitive, a member, and a base class of enums. */
function holdsNoEnum(value: unknown): boolean {
  if (typeof value === 'function') return value.prototype instanceof Enum && !isTrackable(value);
  return typeof value !== 'object' || value === null || value instanceof Enum;
}

/** Deep enough for `export * as` inside `export * as`, without walking all the data that a module exports. */
const MAX_DEPTH = 2;

/** The result of `columnOf`, or of TypeORM's `enumColumn`. */
function isColumn(contents: ReadonlyMap<string, unknown>): boolean {
  return contents.has('fromStored') || (contents.has('transformer') && contents.has('type'));
}

/** The snapshot of a TypeScript enum, a constant object or a list of strings. For anything else, `undefined`. */
function plainEntryOf(value: unknown): Entry | undefined {
  try {
    return snapshotOf({ value } as Tracked).enums.value;
  } catch {
    return undefined;
  }
}

/** A tracked codec or machine with just the members of a plain enum is taken to be made from it. */
function hasSameMembers(tracked: Entry, plain: Entry): boolean {
  const valuesOf = ({ members }: Entry): string =>
    JSON.stringify(Object.entries(members).map(([name, { value }]) => [name, value]));
  return valuesOf(tracked) === valuesOf(plain);
}

/**
 * The properties of a plain object, a list or a module, and `undefined` for anything else.
 * A re-export is a getter, so getters must be called.
 */
function contentsOf(value: unknown): Map<string, unknown> | undefined {
  try {
    return isPlainObject(value) || Array.isArray(value) ? new Map(Object.entries(value)) : undefined;
  } catch {
    // A getter of the module's own may throw, and that must not fail the check.
    return undefined;
  }
}
