import { invalid } from '../errors/definition.js';
import { describe, isList } from '../inspect/describe.js';
import { declaredMember, nameOf, type Roster } from '../roster/roster.js';
import { listOf } from '../text/phrases.js';
import { hasBigints, imprecision, isImprecise } from './bigints.js';
import { aliasesOf } from './exact-index.js';
import { isForm, spell } from './form.js';
import { refuseInput } from './input-refusal.js';
import { indexLoosely } from './loose-index.js';
import type { Mapping } from './mapping.js';
import { isSingleBit, masksOf, unionOf } from './masks.js';
import type { WireOptions } from './options.js';

/** Keeps those members of `base` that the options ask for. So a subset of a subset can only be smaller. */
export function narrow(whole: Mapping, base: Mapping, options: WireOptions): Mapping {
  if (options.only && options.except) invalid(whole.name, 'only and except contradict each other. Give one of them.');
  const only = listed(base, options.only, 'only');
  const excepted = [...(base.subset?.excepted ?? []), ...(listed(whole, options.except, 'except') ?? [])];
  const unwanted = new Set(whole.options.flags ? withCombinations(whole, excepted) : excepted);
  const wanted = new Set(only ?? base.members);
  const roster = partOf(whole, (member) => wanted.has(member) && !unwanted.has(member));
  checkPart(roster, whole);

  const { ordinals, forms } = roster;
  const bars = barrier(whole, ordinals);
  const kept = (member: unknown): unknown => (ordinals.has(member) ? member : undefined);
  const find = (input: unknown): unknown => kept(whole.find(input));
  // Nearly all input is a wire form, which then takes one lookup.
  const byForm = new Map<unknown, unknown>(forms.map((form, i) => [form, roster.members[i]]));
  const explain = (value: unknown): string | undefined =>
    find(value) === undefined && bars(value)
      ? `${describe(value)} is not allowed here. Accepted: ${listOf(forms)}.`
      : undefined;

  return {
    ...whole,
    ...roster,
    subset: { whole, excepted, isNamed: options.name !== undefined || !!base.subset?.isNamed, bars, explain },
    find,
    read: (input) => byForm.get(input) ?? find(input) ?? (bars(input) ? undefined : kept(whole.read(input))),
    write: (member) => (ordinals.has(member) ? whole.write(member) : undefined),
    refusal(input, details) {
      const explanation = details?.explanation ?? explain(input) ?? imprecisionIn(whole, input);
      return refuseInput(
        roster,
        forms,
        input,
        whole.fits(input).filter((member) => ordinals.has(member)),
        { ...details, explanation },
      );
    },
  };
}

function imprecisionIn(whole: Mapping, input: unknown): string | undefined {
  return isImprecise(input) && hasBigints(whole) ? imprecision(input).explanation : undefined;
}

function listed(roster: Roster, names: unknown, option: string): unknown[] | undefined {
  if (names === undefined) return undefined;
  if (!isList(names)) invalid(roster.name, `the option "${option}" is ${describe(names)}. Give a list of names.`);
  return names.map((name) => declaredMember(roster, name, `the option "${option}"`));
}

/** A combined flag would let in the very bit that `except` keeps out. */
function withCombinations(whole: Mapping, excepted: readonly unknown[]): unknown[] {
  const { bitsOf } = masksOf(whole);
  const barred = unionOf(excepted.map((member) => bitsOf(member)!).filter(isSingleBit));
  return [...excepted, ...whole.members.filter((member) => bitsOf(member)! & barred)];
}

function partOf(whole: Mapping, isKept: (member: unknown) => boolean): Roster & Pick<Mapping, 'forms'> {
  const cut = <T>(list: readonly T[]): readonly T[] => Object.freeze(list.filter((_, i) => isKept(whole.members[i])));
  const members = cut(whole.members);
  return {
    name: whole.name,
    names: cut(whole.names),
    members,
    values: cut(whole.values),
    forms: cut(whole.forms),
    byName: new Map([...whole.byName].filter(([, member]) => isKept(member))),
    ordinals: new Map(members.map((member, i) => [member, i])),
    aliases: whole.aliases.filter(([name]) => isKept(whole.byName.get(name))),
    next: whole.next && cut(whole.next).map((targets) => targets.filter(isKept)),
  };
}

function checkPart(part: Roster, whole: Mapping): void {
  if (!part.members.length) invalid(whole.name, 'only or except leaves no member. Keep at least one.');
  const { fallback } = whole.options;
  if (fallback === undefined) return;
  const member = whole.ordinals.has(fallback) ? fallback : whole.byName.get(fallback);
  if (part.ordinals.has(member)) return;
  invalid(
    whole.name,
    `the fallback, ${nameOf(whole, member)}, is left out by only or except. Use a member that is kept.`,
  );
}

/** Lenient even under `strict`, or `fallback` and `open` would take another spelling for an unknown value. */
function barrier(whole: Mapping, kept: Roster['ordinals']): (value: unknown) => boolean {
  const spellings = new Map<unknown, unknown>([...whole.byName, ...aliasesOf(whole)]);
  for (const [name, member] of whole.byName) spellings.set(spell(whole, name as string, whole.options), member);
  for (const [i, member] of whole.members.entries()) {
    spellings.set(member, member);
    if (isForm(whole.values[i])) spellings.set(String(whole.values[i]), member);
  }
  const barred = new Map([...spellings].filter(([, member]) => !kept.has(member)));
  const fits = indexLoosely(barred);
  return (value) => barred.has(value) || fits(typeof value === 'number' ? String(value) : value).length > 0;
}
