import { groupBy } from '../../src/adapter-kit.js';
import { STORED_MARK } from './marks.js';
import { hasEveryMember, matchEnums } from './matching.js';
import { memberChanges, type Change, type Context } from './member-changes.js';
import type { ScannedEnum } from './revision.js';
import { isKnown } from './values.js';

export interface Finding extends Change {
  readonly file: string;
  readonly line: number;
  readonly enum: string;
}

export interface Comparison {
  readonly findings: Finding[];
  /** The later enums that are compared. */
  readonly compared: readonly ScannedEnum[];
  /** Those that are not compared for want of a mark. One that is gone or replaced is given as it was. */
  readonly unmarked: readonly ScannedEnum[];
}

export function compare(context: Context, { storedOnly = false } = {}): Comparison {
  const { before, after, show } = context;
  const counts = ({ kind, isMarked }: ScannedEnum): boolean =>
    isMarked || kind === 'database' || (kind === 'TypeScript' && !storedOnly);
  const successors = matchEnums(before, after);
  const continued = new Set(before.enums.filter(counts).map((earlier) => successors.get(earlier)));
  // A new mark counts for the set's own past, but not for an unmarked copy that the set has replaced.
  const isCompared = (earlier: ScannedEnum, later = successors.get(earlier)): boolean =>
    counts(earlier) || (later !== undefined && later.isMarked && !continued.has(later));

  const earlierEnums = before.enums.filter((earlier) => isCompared(earlier));
  const old = new Set(earlierEnums.map((earlier) => successors.get(earlier)));
  const laterEnums = after.enums.filter(({ isIgnored }) => !isIgnored);
  const compared = laterEnums.filter((later) => old.has(later) || counts(later));
  const added = compared.filter((later) => !old.has(later));
  const twinOf = twinFinder(added, compared);

  const changes = earlierEnums.flatMap((earlier) => {
    const later = successors.get(earlier);
    if ((later ?? earlier).isIgnored) return [];
    if (!later) return [finding(earlier, lossOf(earlier, twinOf(earlier), context))];
    const all = [...enumChanges(earlier, later, show), ...memberChanges(earlier, later, context)];
    if (!counts(later)) all.push({ verdict: 'safe', message: `Later scans need // ${STORED_MARK} above it.` });
    return all.map((change) => finding(later, change));
  });
  const findings = [
    ...changes,
    ...added.map((later) => finding(later, { verdict: 'safe', message: 'It is new.' })),
    ...compared.flatMap((later) => unknownsIn(later).map((change) => finding(later, change))),
    ...after.strayMarks.map((place): Finding => ({ ...place, enum: STORED_MARK, ...STRAY_MARK })),
  ];
  const replaced = before.enums.filter((earlier) => {
    const later = successors.get(earlier);
    return !earlier.isIgnored && !isCompared(earlier) && (!later || counts(later));
  });
  const unmarked = [...replaced, ...laterEnums.filter((later) => !old.has(later) && !counts(later))];
  return { findings, compared, unmarked };
}

const STRAY_MARK: Change = {
  verdict: 'unchecked',
  message:
    'This comment marks nothing. Put it on a line of its own, above a TypeScript enum, a constant, a type or a property. For an Enum class, use "enumerion check".',
};

function finding(owner: ScannedEnum, change: Change): Finding {
  return { ...change, file: owner.file, line: change.line ?? owner.line, enum: owner.fullName };
}

/** Gives a function that finds a new enum, or one of the same name, with all the members of an enum that is gone. */
function twinFinder(
  added: readonly ScannedEnum[],
  compared: readonly ScannedEnum[],
): (earlier: ScannedEnum) => ScannedEnum | undefined {
  const byName = groupBy(compared, ({ name }) => name);
  const holdings = added.flatMap((later) => Array.from(later.members.keys(), (name) => ({ name, later })));
  const byMember = groupBy(holdings, ({ name }) => name);
  return (earlier) => {
    const [fewest] = Array.from(earlier.members.keys(), (name) => byMember.get(name) ?? []).sort(
      (a, b) => a.length - b.length,
    );
    if (!fewest) return undefined;
    // This is only advice, so a generated file of thousands of like enums is not searched to the end.
    const candidates = [...fewest.slice(0, 50).map(({ later }) => later), ...(byName.get(earlier.name) ?? [])];
    const twins = candidates.slice(0, 100).filter((later) => hasEveryMember(later, earlier));
    return twins.find(({ file }) => file === earlier.file) ?? twins[0];
  };
}

function lossOf(earlier: ScannedEnum, twin: ScannedEnum | undefined, { after, show }: Context): Change {
  // The files cannot tell a spare copy of a schema from the schema of a second database.
  if (twin && earlier.typeName !== undefined && twin.typeName === earlier.typeName && !after.hasFile(earlier.file)) {
    const fact = `Its file is gone, but ${show(twin.file)} declares the same type with all its values.`;
    return { verdict: 'unchecked', message: `${fact} Make sure that both were for one database.` };
  }
  const advice = twin
    ? `${twin.fullName} in ${show(twin.file)} has all its members. If that enum replaces it, stored values are still read.`
    : 'Restore it, or make sure that nothing stored needs it.';
  return { verdict: 'breaking', message: `The enum is gone. ${advice}` };
}

function enumChanges(earlier: ScannedEnum, later: ScannedEnum, show: Context['show']): Change[] {
  const changes: Change[] = [];
  const hasSameName = earlier.fullName === later.fullName;
  if (!hasSameName || earlier.file !== later.file) {
    const move = `${hasSameName ? 'It has moved here from' : `It was ${earlier.fullName} in`} ${show(earlier.file)}.`;
    // A `mysqlEnum` is a column, and one in another table need not hold the same rows.
    const isOtherColumn = !hasSameName && earlier.kind === 'database' && earlier.typeName === undefined;
    const doubt = `${move} Make sure that it is the same column.`;
    changes.push(isOtherColumn ? { verdict: 'unchecked', message: doubt } : { verdict: 'safe', message: move });
  }
  if (earlier.typeName !== undefined && later.typeName !== undefined && earlier.typeName !== later.typeName) {
    const change = `Its type in the database was ${earlier.typeName} and is now ${later.typeName}.`;
    const message = `${change} Make sure that the migration renames the type, and does not drop the columns.`;
    changes.push({ verdict: 'unchecked', message });
  }
  if (earlier.unread?.length && !later.unread?.length) {
    const message = 'Its earlier values cannot all be worked out without running the code. Compare them yourself.';
    changes.push({ verdict: 'unchecked', message });
  }
  return changes;
}

function unknownsIn({ members, unread }: ScannedEnum): Change[] {
  const message = 'Its value cannot be worked out without running the code. Write the value out to have it checked.';
  const unknown = [...members.values()].filter(({ value }) => !isKnown(value));
  const changes = unknown.map(({ name, line }): Change => ({ verdict: 'unchecked', message, member: name, line }));
  const whole = 'Its values cannot all be worked out without running the code. Write them out to have them checked.';
  return unread?.length ? [{ verdict: 'unchecked', message: whole }, ...changes] : changes;
}
