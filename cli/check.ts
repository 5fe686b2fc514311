import { printable } from '../src/adapter-kit.js';
import { changesSince, snapshotOf } from '../src/index.js';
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
  const enums = await loadEnums(module);

  const changes = changesSince(locked ?? snapshotOf({}), enums);
  const lines = changes.map((change) => `${printable(change.enum)}: ${change.message}\n`);
  const output = json ? `${JSON.stringify(changes, null, 2)}\n` : lines.join('');
  if (!changes.length) return { code: 0, output, note: `Nothing has changed since ${lock}.` };

  const breakingCount = changes.filter((change) => change.breaking).length;
  if (update && (force || !breakingCount)) {
    file.write(snapshotOf(enums));
    return { code: 0, output, note: `Wrote ${lock}. Commit it.` };
  }
  if (!locked) return { code: 1, output, note: `There is no ${lock}. Create it with --update.` };
  if (!breakingCount) return { code: 1, output, note: `No change is breaking. Record them in ${lock} with --update.` };
  const count = breakingCount === 1 ? 'The first change is' : `The first ${breakingCount} changes are`;
  return {
    code: 1,
    output,
    note: `${count} breaking. Follow the remedy, or once the data is migrated, use --update --force.`,
  };
}
