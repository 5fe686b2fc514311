import { checkOneOf } from '../errors/checks.js';
import { UnknownMemberError, type UnknownMemberDetails } from '../errors/unknown-member-error.js';
import type { WireOptions } from './options.js';

/** The members of any kind of enum. The lists run parallel, in declaration order. */
export interface Table {
  readonly name: string;
  /** Also the enum's identity: every wire of one enum shares this array. */
  readonly names: readonly string[];
  readonly values: readonly unknown[];
  /** The declared values, or empty where there are none. */
  readonly codes: readonly unknown[];
  /** Includes the second names of native members that share a value. */
  readonly byName: ReadonlyMap<unknown, unknown>;
  readonly ordinals: ReadonlyMap<unknown, number>;
  readonly aliases: readonly (readonly [name: string, spellings: unknown])[];
  readonly next?: readonly (readonly unknown[])[] | undefined;
  readonly options?: WireOptions;
}

/** The member that a definition names. */
export function declared(table: Table, name: unknown): unknown {
  return table.byName.get(name) ?? checkOneOf(table.name, name, table.names);
}

/** Refuses a value where only a member itself, or its exact name, will do. */
export function notMember(table: Table, value: unknown, details?: UnknownMemberDetails): never {
  throw new UnknownMemberError(table.name, value, table.names, details);
}

/** Refuses a value that the program holds: its own fault, not a client's. */
export function corrupt(table: Table, value: unknown, path?: string): never {
  notMember(table, value, { path, code: 'CORRUPT_VALUE' });
}

export function ordinalOf(table: Table, member: unknown): number {
  return table.ordinals.get(member) ?? notMember(table, member);
}
