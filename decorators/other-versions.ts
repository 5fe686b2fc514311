// Another version of the library shares no state with this one. This file recognises what such a version has made,
// by marks that every release has had, so that it is written correctly or else refused.
import 'reflect-metadata';
import { definitionError, shared } from '../src/adapter-kit.js';
import { EnumError, EnumSet, type EnumMap } from '../src/index.js';

/** The metadata key of a class's enum fields. Every version has its own symbol, with this same description. */
export const FIELDS = shared('fields key', Symbol('enumerion:fields'));

const ERROR_NAMES = [
  'EnumError',
  'UnknownMemberError',
  'IllegalTransitionError',
  'TransitionRefusedError',
  'TransitionConflictError',
];

function tagOf(value: unknown): unknown {
  return typeof value === 'object' ? (value as Record<symbol, unknown> | null)?.[Symbol.toStringTag] : undefined;
}

/** True for a member of an `Enum` class. */
export function isMember(value: unknown): boolean {
  return tagOf(value) === 'Enum';
}

/** True for a member, an `Unrecognized` or an `EnumSet`, whose `toJSON` gives all that may be sent of it. */
export function isMemberOrSet(value: unknown): value is { toJSON(): unknown } {
  if (typeof value !== 'object' || value === null) return false;
  if (isMember(value) || tagOf(value) === 'Unrecognized' || value instanceof EnumSet) return true;
  // The sets of the first releases have no mark of their own.
  return tagOf(Object.getOwnPropertyDescriptor(value, 'universe')?.value) === 'EnumUniverse';
}

export function isEnumMap(value: unknown): value is EnumMap<unknown, unknown> {
  return tagOf(value) === 'EnumMap';
}

/** The errors of the first releases do not pass `instanceof`, and are known by their names. */
export function isEnumError(error: unknown): error is EnumError {
  return error instanceof EnumError || (error instanceof Error && ERROR_NAMES.includes(error.name));
}

/** The enum fields that another version has declared on this prototype itself. */
export function foreignKeys(prototype: object): string[] {
  return (Reflect.getOwnMetadataKeys(prototype) as unknown[])
    .filter((key) => typeof key === 'symbol' && key !== FIELDS && key.description === FIELDS.description)
    .flatMap((key) => [...(Reflect.getOwnMetadata(key, prototype) as Map<string, unknown>).keys()]);
}

export function foreignFieldError(prototype: object, key: string): Error {
  const problem = 'this field was declared with another version of Enumerion, so the library is installed twice.';
  return definitionError(
    `${prototype.constructor.name}.${key}`,
    `${problem} Keep one version: see "npm ls enumerion".`,
  );
}
