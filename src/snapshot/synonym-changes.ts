// In a TypeScript enum, several names may share a value. The first is the member's name, and the rest are synonyms.
import { describe } from '../messages/describe.js';
import { breaking, safe, type Comparison, type Finding } from './comparison.js';

/** What has changed in the synonyms. */
export function synonymChanges(comparison: Comparison): Finding[] {
  const { before, after, oldNames, successors } = comparison;
  const changed = [...before].flatMap(([name, { synonyms = {} }]) =>
    Object.keys(synonyms).flatMap((synonym) => changesOf(comparison, name, synonym)),
  );
  const added = [...new Set(successors.values())].flatMap((name) =>
    Object.keys(after.get(name)!.synonyms ?? {})
      .filter((synonym) => !oldNames.has(synonym))
      .map((synonym) => safe(`${synonym} is a new name for ${name}. Nothing stored needs to change.`)),
  );
  return comparison.recordsSynonyms ? [...changed, ...added] : [];
}

function changesOf(comparison: Comparison, name: string, synonym: string): Finding[] {
  const { form, value, synonyms } = comparison.before.get(name)!;
  const successor = comparison.successors.get(name);
  const owner = comparison.newNames.get(synonym);
  const now = owner === undefined ? undefined : comparison.after.get(owner)!.value;
  if (owner !== undefined && owner !== successor && now !== value) {
    const change = `${synonym} shared the value ${describe(value)} with ${name}, and now has ${describe(now)}.`;
    return [breaking(`${change} Restore it, or migrate what was stored or sent as ${synonym} first.`)];
  }

  // Where values are written, a synonym has no serialized value of its own.
  const written = synonyms![synonym]!;
  const reader = comparison.parse(written);
  if (written !== form && (reader === undefined || reader !== successor)) {
    const fate = reader === undefined ? 'is no longer read' : `is now read as ${reader}`;
    const remedy = `Keep it as a name or an alias of ${successor ?? name}, or make sure that nothing sends it.`;
    return [breaking(`${describe(written)} was another name for ${name}, and ${fate}. ${remedy}`)];
  }
  return owner === undefined ? [safe(`${synonym} is no longer a name for ${name}.`)] : [];
}
