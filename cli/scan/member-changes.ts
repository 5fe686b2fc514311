import { describe, groupBy } from '../../src/adapter-kit.js';
import { writtenName, type NameUse } from './name-uses.js';
import { namedByValue, type Revision, type ScannedEnum, type ScannedMember } from './revision.js';
import { isKnown } from './values.js';

export type Verdict = 'breaking' | 'unchecked' | 'safe';

export interface Change {
  readonly verdict: Verdict;
  readonly message: string;
  /** Absent where the change concerns the whole enum. */
  readonly member?: string;
  /** Absent where the enum's own line serves. */
  readonly line?: number;
}

export interface Context {
  readonly before: Revision;
  readonly after: Revision;
  /** Writes a path as the person should see it. */
  readonly show: (path: string) => string;
  /** If the working tree may lack some of the revision's commits, a sentence that says so and gives the remedy. */
  readonly behind?: string | undefined;
}

export function memberChanges(earlier: ScannedEnum, later: ScannedEnum, context: Context): Change[] {
  // A list has no names, so only the values can be compared with it.
  const membersOf = ({ members }: ScannedEnum): ScannedEnum['members'] =>
    earlier.isList || later.isList ? namedByValue(members.values()) : members;
  const [before, after] = [membersOf(earlier), membersOf(later)];
  const added = [...after.values()].filter(({ name }) => !before.has(name));
  const lost = [...before.values()].filter((old) => after.get(old.name)?.identity !== old.identity);
  const addedByLetters = groupBy(added, ({ name }) => lettersOf(name));
  const byValue = groupBy(after.values(), ({ identity }) => identity);
  const holdersOf = ({ value, identity }: ScannedMember): ScannedMember[] =>
    isKnown(value) ? (byValue.get(identity) ?? []) : [];
  const isUnchanged = ({ name, identity }: ScannedMember): boolean => before.get(name)?.identity === identity;
  const hasNewUnread = later.unread?.some((piece) => !earlier.unread?.includes(piece));
  const continued = new Set<ScannedMember>();

  const changes = lost.map((old): Change => {
    const holders = holdersOf(old);
    const newHolders = holders.filter(({ name }) => !before.has(name));
    // `low` and `LOW` are one member. Otherwise respelling and reordering at once would pass for two safe renames.
    const respelled = addedByLetters.get(lettersOf(old.name)) ?? [];
    const same = after.get(old.name) ?? respelled.find((now) => now.identity === old.identity) ?? respelled[0];
    const successor = same ?? newHolders.find(({ isImplicit }) => !isImplicit) ?? newHolders[0];
    const rename = (now: ScannedMember, fact: string, meaning: string): Pick<Change, 'verdict' | 'message'> => {
      const [verdict, problem] = renameProblem(old.name, now.name, earlier, later, context) ?? ['safe', meaning];
      return { verdict, message: `${fact} ${problem}`.trim() };
    };

    if (successor) {
      continued.add(successor);
      const place = { member: successor.name, line: successor.line };
      if (successor.identity !== old.identity) {
        return { ...place, verdict: 'breaking', message: valueChange(old, successor, holders[0]) };
      }
      const meaning = `A stored ${shown(old)} now means ${successor.name}.`;
      const change = { ...place, ...rename(successor, `It was called ${old.name}.`, meaning) };
      if (change.verdict !== 'safe' || !context.behind) return change;
      const doubt = `It has the value of ${old.name}, which may be a member that this branch never had.`;
      return { ...place, verdict: 'unchecked', message: `${doubt} ${context.behind}` };
    }

    const member = old.name;
    const synonym = holders.find(isUnchanged);
    if (synonym) return { member, ...rename(synonym, `It is gone, but ${synonym.name} still has ${shown(old)}.`, '') };
    if (hasNewUnread && (later.isMarked || later.kind === 'database')) {
      return { member, verdict: 'unchecked', message: 'It is gone, unless it is among the values that are not known.' };
    }
    const loss = isKnown(old.value) ? `It is gone, and ${fateOf(old, holders[0])}.` : 'It is gone.';
    return { member, verdict: 'breaking', message: `${loss} Restore it, or migrate what is stored first.` };
  });

  const additions = added
    .filter((member) => !continued.has(member))
    .map((member) => {
      const owner = holdersOf(member).find((other) => isUnchanged(other) || continued.has(other));
      return { member: member.name, line: member.line, ...additionOf(member, owner) };
    });
  return [...changes, ...additions];
}

/** `owner` is the older member that has the same value. */
function additionOf(member: ScannedMember, owner: ScannedMember | undefined): Pick<Change, 'verdict' | 'message'> {
  if (!owner) return { verdict: 'safe', message: 'It is new.' };
  const fact = `It is new, and shares the value ${shown(member)} with ${owner.name}`;
  if (!member.isImplicit) return { verdict: 'safe', message: `${fact}.` };
  const message = `${fact}, so every stored ${owner.name} now equals ${member.name}. Give it a value of its own.`;
  return { verdict: 'breaking', message };
}

/** A rename is harmless unless the earlier code stored the old name, and the later code does not read that name. */
function renameProblem(
  oldName: string,
  newName: string,
  earlier: ScannedEnum,
  later: ScannedEnum,
  { before, after, show }: Context,
): [Verdict, string] | undefined {
  const byName = ({ options }: NameUse): boolean => options?.as !== 'value';
  const placeOf = ({ file, line }: NameUse): string => `${show(file)}:${line}`;
  const writers = before.nameUsesOf(earlier).filter(byName);
  if (!writers.length) return undefined;
  const laterUses = after.nameUsesOf(later);
  const readers = laterUses.some(byName) ? laterUses.filter(byName) : laterUses;
  const storedNames = new Set(writers.flatMap(({ options }) => (options ? writtenName(oldName, options) : [])));

  const known = readers.filter(({ options }) => options);
  const namesReadBy = ({ options }: NameUse): unknown[] => [
    writtenName(newName, options!),
    ...(options!.aliases?.get(newName) ?? []),
  ];
  for (const stored of storedNames) {
    // Two uses may spell names differently, and each need only read its own spelling.
    const failingReader = known.find(
      (use) => writtenName(oldName, use.options!) === stored && !namesReadBy(use).includes(stored),
    );
    const isRead = known.length < readers.length || known.some((use) => namesReadBy(use).includes(stored));
    if (!failingReader && isRead) continue;
    const place = placeOf(failingReader ?? known[0] ?? writers.find(({ options }) => options)!);
    const remedy = `Add ${describe(stored)} to the aliases of ${newName} there, or migrate what is stored first.`;
    return ['breaking', `${place} stores members by name, and ${describe(stored)} is no longer one. ${remedy}`];
  }
  const unread = [...readers, ...writers].find(({ options }) => !options);
  const doubt =
    'may store members by name, but its enum or its options cannot be read. Check that it reads the old name.';
  return unread && ['unchecked', `${placeOf(unread)} ${doubt}`];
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
