// Users keep this format in their repositories. An optional key may be added, if a snapshot that lacks it still passes.
// Any other change needs a new version, and a reader for the old one.
import { EnumError, raise } from '../errors/enum-error.js';
import { isSerializable, type SerializedValue } from '../mapping/serialized.js';
import { describe } from '../messages/describe.js';
import { extendPath } from '../messages/phrases.js';
import { isList, isPlainObject } from '../objects.js';

export const SNAPSHOT_VERSION = 1;

/**
 * What `snapshotOf` returns: plain JSON, sorted so that only a change of meaning changes it.
 *
 * It is also the lock file of `enumerion check`. The command writes that file atomically, as UTF-8, formatted by your
 * project's Prettier if you have one. It reads a byte-order mark, CRLF and UTF-16 too. It refuses a lock that is
 * malformed, has merge markers or is from a newer version, and leaves the lock alone whenever it fails.
 *
 * @category Types
 */
export interface Snapshot {
  /** The version of this format. */
  readonly version: 1;
  /** By the name that each was given under. */
  readonly enums: Readonly<Record<string, EnumSnapshot>>;
}

/**
 * One enum in a {@link Snapshot}.
 *
 * @category Helper types
 */
export interface EnumSnapshot {
  /** How flags are written, for an enum of flags. */
  readonly flags?: 'list' | 'mask';
  readonly open?: true;
  /** The enum overrides `nextStates`, and the recorded transitions follow that method. */
  readonly overridesNextStates?: true;
  readonly members: Readonly<Record<string, MemberSnapshot>>;
}

/**
 * One member in a {@link Snapshot}.
 *
 * @category Helper types
 */
export interface MemberSnapshot {
  /** The serialized value. */
  readonly form: SerializedValue;
  /** The declared value. */
  readonly value?: SerializedValue;
  /** A column reads the value too, as it does for a string enum. */
  readonly readsValue?: true;
  readonly aliases?: readonly string[];
  /** The other names that share its value in a TypeScript enum, each with the serialized value that it is read from. */
  readonly synonyms?: Readonly<Record<string, SerializedValue>>;
  /** The names that may follow, for an enum with transitions. */
  readonly next?: readonly string[];
  /** The names that each event leads to, for a machine. */
  readonly events?: Readonly<Record<string, readonly string[]>>;
}

type Check = (value: unknown, path: string) => void;

function checkerOf(isRight: (value: unknown) => boolean, wanted: string): Check {
  return (value, path) => {
    if (isRight(value)) return;
    const found = value === undefined ? 'missing' : describe(value);
    throw malformedError(`${path || 'it'} is ${found}, where ${wanted} belongs`);
  };
}

function malformedError(problem: string): EnumError {
  return new EnumError('MALFORMED_INPUT', `The snapshot is malformed: ${problem}. Restore it from version control.`);
}

const anObject = checkerOf(isPlainObject, 'an object');
const aValue = checkerOf(isSerializable, 'a string or a number');
const aMark = checkerOf((value) => value === true, 'true');
const aList = checkerOf(
  (value) => isList(value) && value.every((item) => typeof item === 'string'),
  'a list of strings',
);

function dictionaryOf(checkItem: Check): Check {
  return (value, path) => {
    anObject(value, path);
    for (const [key, item] of Object.entries(value as object)) checkItem(item, extendPath(path, key));
  };
}

/** An unknown key is an error. If a misspelt key were ignored, what it records would no longer be checked. */
function objectOf(required: Record<string, Check>, optional: Record<string, Check> = {}): Check {
  const checks = new Map(Object.entries({ ...required, ...optional }));
  return (value, path) => {
    anObject(value, path);
    for (const key of new Set([...Object.keys(required), ...Object.keys(value as object)])) {
      const checkField = checks.get(key) ?? raise(malformedError(`${extendPath(path, key)} is no part of the format`));
      checkField((value as Record<string, unknown>)[key], extendPath(path, key));
    }
  };
}

export function checkSnapshot(given: unknown): asserts given is Snapshot {
  const version = isPlainObject(given) ? given.version : undefined;
  if (typeof version === 'number' && version > SNAPSHOT_VERSION) {
    const problem = `The snapshot has version ${version}, and this Enumerion reads version ${SNAPSHOT_VERSION}.`;
    throw new EnumError('MALFORMED_INPUT', `${problem} Install a newer one.`);
  }
  const member = objectOf(
    { form: aValue },
    {
      value: aValue,
      readsValue: aMark,
      aliases: aList,
      synonyms: dictionaryOf(aValue),
      next: aList,
      events: dictionaryOf(aList),
    },
  );
  const flags = checkerOf((value) => value === 'list' || value === 'mask', '"list" or "mask"');
  const entry = objectOf({ members: dictionaryOf(member) }, { flags, open: aMark, overridesNextStates: aMark });
  objectOf({ version: checkerOf((value) => value === SNAPSHOT_VERSION, '1'), enums: dictionaryOf(entry) })(given, '');
}
