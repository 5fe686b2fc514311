import { definitionError } from '../errors/definition.js';
import { declaredMember, nameOf, type EnumInfo } from '../enum-info/enum-info.js';
import { fallbackOf, type Mapping } from '../mapping/mapping.js';
import { createMatcher } from '../mapping/matcher.js';
import type { WireOptions } from '../mapping/options.js';
import { spellingsOf } from '../mapping/spellings.js';
import { describe } from '../messages/describe.js';
import { listOf } from '../messages/phrases.js';
import { isList } from '../objects.js';
import { isSingleBit, masksOf, unionOf } from './masks.js';

/** Applies `only` or `except` to the members of `base`. If `base` is a subset already, the result is no larger. */
export function withSubset(whole: Mapping, base: Mapping, options: WireOptions): Mapping {
  if (options.only && options.except) {
    throw definitionError(whole.name, 'only and except contradict each other. Give one of them.');
  }
  const only = listedMembers(base, options.only, 'only');
  const excepted = [...(base.subset?.excepted ?? []), ...(listedMembers(whole, options.except, 'except') ?? [])];
  const unwanted = new Set(whole.options.flags ? withComposites(whole, excepted) : excepted);
  const wanted = new Set(only ?? base.members);
  const part = partOf(whole, (member) => wanted.has(member) && !unwanted.has(member));
  checkPart(part, whole);

  const { ordinals, serialized } = part;
  const excludes = exclusionTest(whole, ordinals);
  const ifKept = (member: unknown): unknown => (ordinals.has(member) ? member : undefined);
  const find = (input: unknown): unknown => ifKept(whole.find(input));
  // Nearly all input is a serialized value, and this finds it in one lookup.
  const bySerialized = new Map<unknown, unknown>(serialized.map((value, i) => [value, part.members[i]]));
  const explain = (value: unknown): string | undefined =>
    find(value) === undefined && excludes(value)
      ? `${describe(value)} is not allowed here. Accepted: ${listOf(serialized)}.`
      : undefined;

  return {
    ...whole,
    ...part,
    subset: { whole, excepted, isNamed: options.name !== undefined || !!base.subset?.isNamed, excludes, explain },
    candidates: (input) => whole.candidates(input).filter((member) => ordinals.has(member)),
    find,
    read: (input) =>
      bySerialized.get(input) ?? find(input) ?? (excludes(input) ? undefined : ifKept(whole.read(input))),
    write: (member) => (ordinals.has(member) ? whole.write(member) : undefined),
    diagnose: (problem) => whole.diagnose({ ...problem, explanation: problem.explanation ?? explain(problem.input) }),
  };
}

function listedMembers(info: EnumInfo, names: unknown, option: string): unknown[] | undefined {
  if (names === undefined) return undefined;
  if (isList(names)) return names.map((name) => declaredMember(info, name, `the option "${option}"`));
  throw definitionError(info.name, `the option "${option}" is ${describe(names)}. Give a list of names.`);
}

/** Adds each composite flag that contains an excepted bit, because it would let that bit in. */
function withComposites(whole: Mapping, excepted: readonly unknown[]): unknown[] {
  const { bitsOf } = masksOf(whole);
  const exceptedBits = unionOf(excepted.map((member) => bitsOf(member)!).filter(isSingleBit));
  return [...excepted, ...whole.members.filter((member) => bitsOf(member)! & exceptedBits)];
}

function partOf(whole: Mapping, isKept: (member: unknown) => boolean): EnumInfo & Pick<Mapping, 'serialized'> {
  const keep = <T>(list: readonly T[]): readonly T[] => Object.freeze(list.filter((_, i) => isKept(whole.members[i])));
  const members = keep(whole.members);
  return {
    name: whole.name,
    names: keep(whole.names),
    members,
    values: keep(whole.values),
    serialized: keep(whole.serialized),
    byName: new Map([...whole.byName].filter(([, member]) => isKept(member))),
    ordinals: new Map(members.map((member, i) => [member, i])),
    aliases: whole.aliases.filter(([name]) => isKept(whole.byName.get(name))),
    next: whole.next && keep(whole.next).map((targets) => targets.filter(isKept)),
  };
}

function checkPart(part: EnumInfo, whole: Mapping): void {
  if (!part.members.length) throw definitionError(whole.name, 'only or except leaves no member. Keep at least one.');
  const fallback = fallbackOf(whole, whole.options);
  if (fallback === undefined || part.ordinals.has(fallback)) return;
  const problem = `the fallback, ${nameOf(whole, fallback)}, is left out by only or except.`;
  throw definitionError(whole.name, `${problem} Use a member that is kept.`);
}

/**
 * Makes a test for the members that are left out, in any spelling. It is lenient even under `strict`.
 * Otherwise `fallback` and `open` would treat "paid" as unknown, and accept it, although `PAID` is excluded.
 */
function exclusionTest(whole: Mapping, kept: EnumInfo['ordinals']): (value: unknown) => boolean {
  const spellings = spellingsOf(whole, whole.serialized, whole.options).filter(({ member }) => !kept.has(member));
  const { candidates } = createMatcher(spellings, { ...whole.options, strict: false });
  return (value) =>
    (whole.ordinals.has(value) && !kept.has(value)) ||
    candidates(typeof value === 'number' ? String(value) : value).length > 0;
}
