import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { resolve } from 'node:path';
import { checkSnapshot } from '../src/adapter-kit.js';
import type { Snapshot } from '../src/index.js';
import { decodeText } from './decode-text.js';
import { lockText } from './lock-text.js';
import { reasonOf } from './outcome.js';

export interface LockFile {
  /** `undefined` where there is no file. */
  readonly read: () => Snapshot | undefined;
  readonly write: (snapshot: Snapshot) => Promise<void>;
}

export function lockFileAt(name: string): LockFile {
  const path = resolve(name);
  function attempt<T>(verb: string, work: () => T): T {
    try {
      return work();
    } catch (cause) {
      throw new Error(`${name} cannot be ${verb}. ${reasonOf(cause)}`, { cause });
    }
  }
  return {
    read: () => attempt('read', () => readLock(path)),
    async write(snapshot) {
      const text = await lockText(snapshot, path);
      attempt('written', () => writeAtomically(path, text));
    },
  };
}

function readLock(path: string): Snapshot | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile()) throw new Error('It is not a file. Name one with --lock.');
  const text = decode(readFileSync(path));
  if (/^(<{7}|={7}|>{7})/m.test(text)) {
    throw new Error("It has merge markers. Take the main branch's version, then run check with --update.");
  }
  const snapshot = parseJson(text);
  checkSnapshot(snapshot);
  return snapshot;
}

function decode(bytes: Buffer): string {
  try {
    return decodeText(bytes, { fatal: true });
  } catch (cause) {
    throw new Error('It is neither UTF-8 nor UTF-16. Restore it from version control.', { cause });
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const problem = text.trim() ? `It is not valid JSON (${reasonOf(cause)}).` : 'It is empty.';
    throw new Error(`${problem} Restore it from version control.`, { cause });
  }
}

/** A crash leaves the old file or the new one. A link is followed, and the file keeps its permissions. */
function writeAtomically(path: string, text: string): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = existing ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  const descriptor = openSync(draft, 'wx');
  try {
    try {
      if (existing) fchmodSync(descriptor, existing.mode);
      writeFileSync(descriptor, text);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
