import { listOf, printable } from '../src/adapter-kit.js';
import { changesSince, snapshotOf, type Snapshot } from '../src/index.js';
import { loadEnums } from './exported-enums.js';
import { lockFileAt } from './lock-file.js';
import type { Outcome } from './outcome.js';

interface CheckOptions {
  readonly lock?: string | undefined;
  readonly update?: boolean | undefined;
  readonly force?: boolean | undefined;
  readonly json?: boolean | undefined;
}

export async function check(module: string, options: CheckOptions): Promise<Outcome> {
  const { lock = 'enums.lock.json', update, force, json } = options;
  // Find and read the lock first, because the module may change the working directory.
  const file = lockFileAt(lock);
  const locked = file.read();
  const { enums, skipped } = await loadEnums(module);

  const snapshot = snapshotOf(enums);
  const changes = changesSince(locked ?? snapshotOf({}), enums);
  const lines = changes.map((change) => `${printable(change.enum)}: ${change.message}\n`);
  const output = json ? `${JSON.stringify(changes, null, 2)}\n` : lines.join('');
  const { names, warnings } = skipped;
  const pass = (note: string): Outcome => {
    const unchecked = names.length ? ` These exports were not checked: ${listOf(names)}.` : '';
    return { code: 0, output, note: note + unchecked, warnings };
  };
  const fail = (note: string): Outcome => ({ code: 1, output, note, warnings });

  const breakingCount = changes.filter((change) => change.breaking).length;
  const unrecorded = unrecordedFacts(snapshot, locked);
  if (update && (changes.length || unrecorded.length) && (force || !breakingCount)) {
    await file.write(snapshot);
    return pass(`Wrote ${lock}. Commit it.`);
  }
  if (!changes.length && unrecorded.length) {
    const gap = `${unrecorded.join(' and ')}, so they are not checked`;
    return pass(`Nothing that ${lock} records has changed. It lacks ${gap}. Record them with --update.`);
  }
  if (!changes.length) return pass(`Nothing has changed since ${lock}.`);
  if (!locked) return fail(`There is no ${lock}. Create it with --update.`);
  if (!breakingCount) return fail(`No change is breaking. Record them in ${lock} with --update.`);
  const count = breakingCount === 1 ? 'The first change is' : `The first ${breakingCount} changes are`;
  return fail(`${count} breaking. Follow the remedy, or once the data is migrated, use --update --force.`);
}

/** What the enums have, and a lock from an earlier release could not record. */
function unrecordedFacts(snapshot: Snapshot, locked: Snapshot | undefined): string[] {
  const facts = [
    ['the names that share a value', hasSynonyms],
    ['the transitions that nextStates gives', hasOverride],
  ] as const;
  return facts.flatMap(([fact, has]) => {
    const names = Object.keys(snapshot.enums).filter((name) => has(snapshot, name) && !has(locked, name));
    return names.length ? [`${fact} in ${listOf(names)}`] : [];
  });
}

function hasOverride(snapshot: Snapshot | undefined, name: string): boolean {
  return !!snapshot?.enums[name]?.overridesNextStates;
}

function hasSynonyms(snapshot: Snapshot | undefined, name: string): boolean {
  return Object.values(snapshot?.enums[name]?.members ?? {}).some(({ synonyms }) => synonyms);
}
