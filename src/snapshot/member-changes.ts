import type { SerializedValue } from '../mapping/serialized.js';
import { describe } from '../messages/describe.js';
import { breaking, safe, type Comparison, type Finding } from './comparison.js';
import { combinationChange } from './mask-changes.js';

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
  const successor = comparison.successors.get(name);
  return comparison.oldSpellingsOf(name).flatMap((input, i) => {
    const shown = describe(input);
    const wasStored = comparison.wasStored(name, input);
    const reader = wasStored ? comparison.readStored(input) : comparison.read(input);
    if (reader === undefined) {
      const combination = i === 0 ? combinationChange(comparison, name) : undefined;
      return combination ?? breaking(`${shown} is no longer read. ${remedyForLoss(comparison, name, wasStored)}`);
    }
    if (reader === successor) return lostInJson(comparison, name, input);
    const remedy =
      successor === undefined
        ? `If ${name} was renamed, add ${describe(name)} to the aliases of ${reader}. If not, give ${reader} another.`
        : `Give it back to ${successor}, or migrate what is stored first.`;
    return breaking(`${shown} was ${name}, and is now read as ${reader}. ${remedy}`);
  });
}

/** A column reads more than a codec does: a number as text, and under `strict` a string enum's own value. */
function lostInJson(comparison: Comparison, name: string, input: SerializedValue): Finding[] {
  const { form, aliases = [] } = comparison.before.get(name)!;
  const successor = comparison.successors.get(name)!;
  const reader = comparison.parse(input);
  if (reader === successor) return [];
  // Besides the serialized value, the codec promised to read only the aliases. An alias that remains is still read.
  const isLostAlias =
    aliases.includes(String(input)) && !comparison.after.get(successor)!.aliases?.includes(String(input));
  if (input !== form && !isLostAlias) return [];
  const fate = reader === undefined ? 'no longer reads it' : `now reads it as ${reader}`;
  const mayBeAlias = typeof input === 'string' && reader === undefined;
  const remedy = mayBeAlias ? `Add it to the aliases of ${successor}` : 'Restore the options';
  return [
    breaking(
      `${describe(input)} was ${name} in JSON, and the codec ${fate}. ${remedy}, or migrate what is stored first.`,
    ),
  ];
}

function remedyForLoss(comparison: Comparison, name: string, wasStored: boolean): string {
  const successor = comparison.successors.get(name);
  if (wasStored && comparison.holdsNumbers) return `It stood for ${name}. Restore it, or migrate what is stored first.`;
  // An alias is text, so it would not help with the numbers that are in JSON.
  if (wasStored && comparison.heldNumbers) return 'Write numbers again, or migrate what is stored first.';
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
  const isText = typeof value === 'string' && typeof now !== 'number';
  if (successor !== name && isText && comparison.read(value) === successor) return [];
  // The value was also the serialized value, whose loss has already been reported.
  if (value === form && comparison.readStored(form) !== successor) return [];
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

function newAliases(comparison: Comparison, continued: ReadonlySet<string>): Finding[] {
  const { before, after } = comparison;
  const known = new Set(
    [...before.keys()].flatMap((name) => [
      ...comparison.oldSpellingsOf(name).map(String),
      ...(after.has(name) ? [] : [name]),
    ]),
  );
  return [...continued].flatMap((name) =>
    (after.get(name)!.aliases ?? [])
      .filter((alias) => !known.has(alias))
      .map((alias) =>
        safe(`${describe(alias)} is a new alias of ${name}. Deploy its readers before anything sends it.`),
      ),
  );
}
