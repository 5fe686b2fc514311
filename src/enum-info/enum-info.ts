import { definitionError } from '../errors/definition.js';
import { describe } from '../messages/describe.js';
import { listOf } from '../messages/phrases.js';

/** What an enum declares, in one shape for every kind of enum. The lists are indexed by ordinal. */
export interface EnumInfo {
  /** What messages and schemas call the enum. */
  readonly name: string;
  /** Every mapping of the whole enum shares this array, so it also identifies the enum. */
  readonly names: readonly string[];
  readonly members: readonly unknown[];
  /** The declared values, or an empty list. A `bigint` is kept as decimal text, because JSON cannot hold it. */
  readonly values: readonly unknown[];
  /** If two keys of a TypeScript enum share a value, `names` has only the first key, and this has both. */
  readonly byName: ReadonlyMap<unknown, unknown>;
  readonly ordinals: ReadonlyMap<unknown, number>;
  /** The aliases as the user gave them. `spellingsOf` checks them. */
  readonly aliases: readonly (readonly [name: string, aliases: unknown])[];
  /** Whether the members of an `Enum` class convert to their serialized values: the option `coerce: 'wire'`. */
  readonly coercesToWire?: boolean;
  /** The members that may follow each member, if the enum declares transitions. */
  readonly next?: readonly (readonly unknown[])[] | undefined;
}

/** The name of a value that is known to be a member. */
export function nameOf(info: EnumInfo, member: unknown): string {
  return info.names[info.ordinals.get(member)!]!;
}

/** Looks up a name that appears in a declaration. `where` is for the error, such as `the transitions of PAID`. */
export function declaredMember(info: EnumInfo, name: unknown, where: string): unknown {
  const member = info.byName.get(name);
  if (member !== undefined) return member;
  const problem = info.ordinals.has(name) ? 'is a member where its name belongs' : 'is not the name of a member';
  throw definitionError(info.name, `${describe(name)} in ${where} ${problem}. Use one of: ${listOf(info.names)}.`);
}
