import { invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { listOf } from '../text/phrases.js';

/** The members of any kind of enum. The lists run parallel, in declaration order. */
export interface Roster {
  /** What messages and schemas call the enum. */
  readonly name: string;
  /** Also the enum's identity: every mapping of the whole enum shares this array. */
  readonly names: readonly string[];
  readonly members: readonly unknown[];
  /** The declared values, or empty where there are none. A `bigint` is here as decimal text, which JSON can hold. */
  readonly values: readonly unknown[];
  /** Includes the second names of native members that share a value. */
  readonly byName: ReadonlyMap<unknown, unknown>;
  readonly ordinals: ReadonlyMap<unknown, number>;
  readonly aliases: readonly (readonly [name: string, spellings: unknown])[];
  /** The members that may follow each member, where transitions are declared. */
  readonly next?: readonly (readonly unknown[])[] | undefined;
}

/** The name of something that is known to be a member. */
export function nameOf(roster: Roster, member: unknown): string {
  return roster.names[roster.ordinals.get(member)!]!;
}

/** The member that a definition names. `where` completes "… in": `the transitions of PAID`. */
export function declaredMember(roster: Roster, name: unknown, where: string): unknown {
  const member = roster.byName.get(name);
  if (member !== undefined) return member;
  const problem = roster.ordinals.has(name) ? 'is a member where its name belongs' : 'is not the name of a member';
  return invalid(roster.name, `${describe(name)} in ${where} ${problem}. Use one of: ${listOf(roster.names)}.`);
}
