import { describe } from '../messages/describe.js';
import { breaking, safe, spellingsIn, type Comparison, type Finding } from './comparison.js';

export const RUN_SQL = 'If the database has a constraint, run "enumerion sql" again.';

/** What has changed in the members, their spellings and their values. */
export function memberChanges(comparison: Comparison): Finding[] {
  const { before, after, successors } = comparison;
  const continued = new Set(successors.values());
  const ownerOfValue = new Map([...after].map(([name, { value }]) => [value, name]));

  const earlier = [...before.keys()].flatMap((name) => {
    const lost = lostSpellings(comparison, name);
    const owner = ownerOfValue.get(before.get(name)!.value);
    return [...lost, ...valueChanges(comparison, name, owner), ...(lost.length ? [] : respellings(comparison, name))];
  });
  const added = [...after.keys()].filter((name) => !continued.has(name));
  return [
    ...earlier,
    ...added.map((name) => safe(`${name} is new. Deploy its readers before anything writes it. ${RUN_SQL}`)),
    ...newAliases(comparison, continued),
  ];
}

function lostSpellings(comparison: Comparison, name: string): Finding[] {
  const member = comparison.before.get(name)!;
  const successor = comparison.successors.get(name);
  return spellingsIn(member).flatMap((text, i) => {
    const shown = describe(i === 0 ? member.form : text);
    // If the enum stored numbers, its aliases may have been sent in messages, but were never stored.
    const wasStored = i === 0 || !comparison.heldNumbers;
    const reader = wasStored ? comparison.readStored(text) : comparison.read(text);
    if (reader === undefined) {
      return breaking(`${shown} is no longer read. ${remedyForLoss(comparison, name, wasStored)}`);
    }
    if (reader === successor) return [];
    const remedy =
      successor === undefined
        ? `If ${name} was renamed, add ${describe(name)} to the aliases of ${reader}. If not, give ${reader} another.`
        : `Give it back to ${successor}, or migrate what is stored first.`;
    return breaking(`${shown} was ${name}, and is now read as ${reader}. ${remedy}`);
  });
}

function remedyForLoss(comparison: Comparison, name: string, wasStored: boolean): string {
  const successor = comparison.successors.get(name);
  if (wasStored && comparison.holdsNumbers) return `It stood for ${name}. Restore it, or migrate what is stored first.`;
  if (successor === undefined) return 'If it was renamed, add it to the aliases of its successor.';
  return `Add it to the aliases of ${successor}, or migrate what is stored first.`;
}

/** `owner` is the member of the new enum that has this member's old value. */
function valueChanges(comparison: Comparison, name: string, owner: string | undefined): Finding[] {
  const { form, value } = comparison.before.get(name)!;
  const successor = comparison.successors.get(name);
  if (successor === undefined) return [];
  const now = comparison.after.get(successor)!.value;
  if (now === value) return [];
  if (value === undefined) return [safe(`${successor} now has the value ${describe(now)}. Keep it from now on.`)];

  if (comparison.isMerged(name)) {
    if (owner === undefined) return [];
    return [
      breaking(
        `The value ${describe(value)} was that of ${name}, and now is that of ${owner}. Give ${owner} a new one.`,
      ),
    ];
  }
  // Where a string is both name and value, renaming changes both, and the alias covers both.
  if (successor !== name && typeof value === 'string' && comparison.read(value) === successor) return [];
  // The value was also the serialized value, whose loss has already been reported.
  if (value === form && comparison.readStored(String(form)) !== successor) return [];
  const change = `The value of ${successor} was ${describe(value)}, and is now ${now === undefined ? 'gone' : describe(now)}.`;
  return [breaking(`${change} Declare ${describe(value)} again, or migrate the numbers and masks that are stored.`)];
}

function respellings(comparison: Comparison, name: string): Finding[] {
  const { form, value } = comparison.before.get(name)!;
  const successor = comparison.successors.get(name)!;
  const now = comparison.after.get(successor)!.form;
  const advice =
    now === form
      ? 'Nothing stored needs to change.'
      : `Deploy readers first, then update the rows that hold ${describe(form)}. ${RUN_SQL}`;
  if (comparison.isMerged(name)) {
    const caveat = typeof value === 'number' ? ` If its value ${value} is stored too, as in a mask, migrate that.` : '';
    return [safe(`${name} is merged into ${successor}. ${advice}${caveat}`)];
  }
  if (successor !== name) return [safe(`${name} is renamed to ${successor}. ${advice}`)];
  return now === form ? [] : [safe(`${name} is now written as ${describe(now)}. ${advice}`)];
}

function newAliases({ before, after }: Comparison, continued: ReadonlySet<string>): Finding[] {
  const known = new Set(
    [...before].flatMap(([name, member]) => [...spellingsIn(member), ...(after.has(name) ? [] : [name])]),
  );
  return [...continued].flatMap((name) =>
    (after.get(name)!.aliases ?? [])
      .filter((alias) => !known.has(alias))
      .map((alias) =>
        safe(`${describe(alias)} is a new alias of ${name}. Deploy its readers before anything sends it.`),
      ),
  );
}
