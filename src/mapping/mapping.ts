import { checkKeyed, definitionError } from '../errors/definition.js';
import type { UnknownMemberDetails } from '../errors/unknown-member-error.js';
import { declaredMember, nameOf, type EnumInfo } from '../enum-info/enum-info.js';
import { describe } from '../messages/describe.js';
import { acceptedSpellings, createMatcher, type Matcher } from './matcher.js';
import { checkWireOptions, type WireOptions } from './options.js';
import { isSerializable, serializedValues, type SerializedValue } from './serialized.js';
import { spellingsOf, type Spelling } from './spellings.js';

/**
 * An enum together with wire options. It is the only implementation of reading and writing, and every layer uses it.
 * No member is `undefined`, so its functions return that for "no result".
 */
export interface Mapping extends EnumInfo {
  readonly options: WireOptions;
  /** The serialized value of each member, indexed by ordinal. */
  readonly serialized: readonly SerializedValue[];
  /** The members that input could mean. */
  readonly candidates: Matcher['candidates'];
  /** The one member that input means. Unlike `read`, it does not apply `fallback`, `open` or `flags`. */
  readonly find: (input: unknown) => unknown;
  /** Parses input from outside. */
  readonly read: (input: unknown) => unknown;
  /** Serializes a member, or under `flags` a mask. */
  readonly write: (member: unknown) => SerializedValue | SerializedValue[] | undefined;
  /** Lets each modifier add what it knows about input that `read` rejected. */
  readonly diagnose: (problem: InputProblem) => InputProblem;
  /** Present under `only` or `except`. */
  readonly subset?: Subset;
}

/** Rejected input, with the details for its error. */
export interface InputProblem extends UnknownMemberDetails {
  readonly input: unknown;
}

/** What a mapping under `only` or `except` knows about the members that it leaves out. */
export interface Subset {
  /** The mapping with the same options for the whole enum. */
  readonly whole: Mapping;
  /** The members that `except` lists, here or in a codec that this subset was made from. */
  readonly excepted: readonly unknown[];
  /** Whether the `name` option was given to the subset, rather than to the whole enum. */
  readonly isNamed: boolean;
  /** Whether a value is a member that is left out, or any spelling of such a member. */
  readonly excludes: (value: unknown) => boolean;
  /** The explanation for an error about a value that is left out. For any other value, `undefined`. */
  readonly explain: (value: unknown) => string | undefined;
}

/** The same mapping without `only` and `except`. */
export function wholeEnum(mapping: Mapping): Mapping {
  return mapping.subset?.whole ?? mapping;
}

/** Applies options to an enum. If `base` is already a mapping, they override its options. */
export function createMapping(base: EnumInfo & { readonly options?: WireOptions }, overrides?: WireOptions): Mapping {
  const options = { ...base.options, ...overrides };
  checkKeyed(options.name ?? base.name, 'the option "aliases"', overrides?.aliases, base.names);
  // Aliases are the one option that adds to the earlier value instead of replacing it.
  const aliases = [...base.aliases, ...Object.entries(overrides?.aliases ?? {})];
  const info = { ...base, name: options.name ?? base.name, aliases };
  checkWireOptions(info.name, options);

  const serialized = serializedValues(info, options);
  const serializedByMember = new Map(info.members.map((member, i) => [member, serialized[i]]));
  const fallback = fallbackOf(info, options);
  const spellings = acceptedSpellings(spellingsOf(info, serialized, options), options);
  const { exact, common, candidates } = createMatcher(spellings, options);
  checkCollisions(info, spellings, exact);

  function match(input: unknown, ifUnknown: unknown): unknown {
    if (!isSerializable(input)) return undefined;
    const members = candidates(input);
    if (members.length === 0) return ifUnknown;
    return members.length === 1 ? members[0] : undefined;
  }

  return {
    ...info,
    options,
    serialized,
    candidates,
    find: (input) => exact.get(input) ?? common.get(input) ?? match(input, undefined),
    read: (input) => exact.get(input) ?? common.get(input) ?? match(input, fallback),
    write: (member) => serializedByMember.get(member),
    diagnose: (problem) => problem,
  };
}

/** The member that the option `fallback` gives, either directly or by name. */
export function fallbackOf(info: EnumInfo, { fallback }: WireOptions): unknown {
  if (fallback === undefined || info.ordinals.has(fallback)) return fallback;
  return declaredMember(info, fallback, 'the fallback');
}

/** What is written, and each alias, must be read as its own member. Other spellings may lose to an earlier one. */
function checkCollisions(info: EnumInfo, spellings: readonly Spelling[], exact: Matcher['exact']): void {
  for (const { kind, input, member } of spellings) {
    const mustWin = kind === 'serialized' || kind === 'written name' || kind === 'alias';
    if (!mustWin || exact.get(input) === member) continue;
    const names = `${nameOf(info, exact.get(input))} and ${nameOf(info, member)}`;
    const remedy = 'Change a name, an alias or the case.';
    throw definitionError(info.name, `${names} would both be read from ${describe(input)}. ${remedy}`);
  }
}
