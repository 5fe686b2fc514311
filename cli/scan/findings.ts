import { describe, groupBy } from '../../src/adapter-kit.js';
import { hasEveryMember, matchEnums } from './matching.js';
import type { Revision, ScannedEnum, ScannedMember } from './revision.js';
import { isKnown } from './values.js';

export type Verdict = 'breaking' | 'unchecked' | 'safe';

export interface Finding {
  readonly verdict: Verdict;
  readonly file: string;
  readonly line: number;
  readonly enum: string;
  /** `undefined` where the finding is about the whole enum. */
  readonly member: string | undefined;
  readonly message: string;
}

/** Writes a path as the person should see it. */
type ShowPath = (path: string) => string;

export function findingsBetween(before: Revision, after: Revision, show: ShowPath): Finding[] {
  const successors = matchEnums(before, after);
  const continued = new Set(successors.values());
  const added = after.enums.filter((later) => !continued.has(later));
  const checked = after.enums.filter(({ isIgnored }) => !isIgnored);

  const changes = before.enums.flatMap((earlier) => {
    const later = successors.get(earlier);
    if ((later ?? earlier).isIgnored) return [];
    if (later) return [...moveOf(earlier, later, show), ...memberChanges(earlier, later)];
    const lookalikes = [...added, ...checked.filter(({ name }) => name === earlier.name)];
    return [lossOf(earlier, lookalikes, show)];
  });
  const additions = added.filter(({ isIgnored }) => !isIgnored).map((later) => finding('safe', later, 'It is new.'));
  return [...changes, ...additions, ...checked.flatMap(unknownMembers)];
}

function finding(verdict: Verdict, owner: ScannedEnum, message: string, member?: Place): Finding {
  const { file, fullName } = owner;
  return { verdict, file, line: (member ?? owner).line, enum: fullName, member: member?.name, message };
}

type Place = Pick<ScannedMember, 'name' | 'line'>;

function lossOf(earlier: ScannedEnum, candidates: readonly ScannedEnum[], show: ShowPath): Finding {
  const twins = earlier.members.size ? candidates.filter((later) => hasEveryMember(later, earlier)) : [];
  const twin = twins.find(({ file }) => file === earlier.file) ?? twins[0];
  const advice = twin
    ? `${twin.fullName} in ${show(twin.file)} has all its members. If that enum replaces it, stored values are still read.`
    : 'Restore it, or make sure that nothing stored needs it.';
  return finding('breaking', earlier, `The enum is gone. ${advice}`);
}

function moveOf(earlier: ScannedEnum, later: ScannedEnum, show: ShowPath): Finding[] {
  const hasSameName = earlier.fullName === later.fullName;
  if (hasSameName && earlier.file === later.file) return [];
  const message = hasSameName ? 'It has moved here from' : `It was ${earlier.fullName} in`;
  return [finding('safe', later, `${message} ${show(earlier.file)}.`)];
}

function unknownMembers(later: ScannedEnum): Finding[] {
  const message = 'Its value cannot be worked out without running the code. Write the value out to have it checked.';
  return [...later.members.values()]
    .filter(({ value }) => !isKnown(value))
    .map((member) => finding('unchecked', later, message, member));
}

function memberChanges(earlier: ScannedEnum, later: ScannedEnum): Finding[] {
  const added = [...later.members.values()].filter(({ name }) => !earlier.members.has(name));
  const lost = [...earlier.members.values()].filter((old) => later.members.get(old.name)?.identity !== old.identity);
  const addedByLetters = groupBy(added, ({ name }) => lettersOf(name));
  const byValue = groupBy(later.members.values(), ({ identity }) => identity);
  const continued = new Set<ScannedMember>();

  const changes = lost.map((old): Finding => {
    const holders = isKnown(old.value) ? (byValue.get(old.identity) ?? []) : [];
    // `low` and `LOW` are one member. Otherwise respelling and reordering at once would pass for two safe renames.
    const respelled = addedByLetters.get(lettersOf(old.name)) ?? [];
    const same = later.members.get(old.name) ?? respelled.find((now) => now.identity === old.identity) ?? respelled[0];
    const successor = same ?? holders.find(({ name }) => !earlier.members.has(name));
    if (successor) continued.add(successor);
    if (successor?.identity === old.identity) {
      return finding(
        'safe',
        later,
        `It was called ${old.name}. A stored ${shown(old)} now means ${successor.name}.`,
        successor,
      );
    }
    if (successor) return finding('breaking', later, valueChange(old, successor, holders[0]), successor);

    const place = { name: old.name, line: later.line };
    const synonym = holders.find(({ name }) => earlier.members.get(name)?.identity === old.identity);
    if (synonym) return finding('safe', later, `It is gone, but ${synonym.name} still has ${shown(old)}.`, place);
    const loss = isKnown(old.value) ? `It is gone, and ${fateOf(old, holders[0])}.` : 'It is gone.';
    return finding('breaking', later, `${loss} Restore it, or migrate what is stored first.`, place);
  });

  const additions = added
    .filter((member) => !continued.has(member))
    .map((member) => finding('safe', later, 'It is new.', member));
  return [...changes, ...additions];
}

function valueChange(old: ScannedMember, now: ScannedMember, holder: ScannedMember | undefined): string {
  if (!isKnown(old.value) || !isKnown(now.value)) {
    return 'Its value is computed in another way, and may have changed. Undo that, or compare the values yourself.';
  }
  const remedy = now.isImplicit ? `Write "= ${shown(old)}" after its name` : 'Restore the value';
  const change = `Its value was ${shown(old)} and is now ${shown(now)}, so ${fateOf(old, holder)}.`;
  return `${change} ${remedy}, or migrate what is stored first.`;
}

function fateOf(old: ScannedMember, holder: ScannedMember | undefined): string {
  return `a stored ${shown(old)} ${holder ? `now means ${holder.name}` : 'is no longer a member'}`;
}

function shown({ value }: ScannedMember): string {
  return isKnown(value) ? describe(value) : 'value';
}

function lettersOf(name: string): string {
  return name.replace(/[-_ ]/g, '').toLowerCase();
}
