// Matches input to members. An option that changes which member an input matches belongs here.
import { MAX_TEXT } from '../errors/unknown-member-error.js';
import { commonCasesOf, lenientKey, lenientKeysOf } from './name-case.js';
import type { WireOptions } from './options.js';
import { indexSpellings, type Spelling } from './spellings.js';

export interface Matcher {
  /** The member for each input that is accepted exactly as it is. It is the fast path of `candidates`. */
  readonly exact: ReadonlyMap<unknown, unknown>;
  /** A second fast path: the member for some spellings in another common letter case. It fills as they are needed. */
  readonly common: ReadonlyMap<unknown, unknown>;
  /** The members that input could mean. None means that it is unknown, and several mean that it is ambiguous. */
  readonly candidates: (input: unknown) => readonly unknown[];
}

/** The spellings that are accepted as input under these options. */
export function acceptedSpellings(spellings: readonly Spelling[], options: WireOptions): Spelling[] {
  return spellings.filter(({ kind }) => {
    if (kind === 'instance' || kind === 'serialized' || kind === 'alias') return true;
    return kind === 'written name' ? options.as !== 'value' : !options.strict;
  });
}

/** What one lenient key matches. */
interface Entry {
  readonly members: unknown[];
  /** The spellings with this key whose common letter cases are not in the fast path yet. */
  readonly pending: string[];
}

export function createMatcher(spellings: readonly Spelling[], options: WireOptions): Matcher {
  const exact = indexSpellings(spellings);
  // Both are filled when they are needed, but only from the enum's own spellings. So input cannot make them grow.
  const common = new Map<unknown, unknown>();
  let lenient: Map<string, Entry> | undefined;

  function entryFor(text: string): Entry | undefined {
    if (text.length > MAX_TEXT) return undefined;
    lenient ??= indexByLenientKey(exact);
    return lenient.get(lenientKey(text));
  }

  /** Each text is matched in the slow way first, so that the fast path can never give another answer. */
  function addCommonCases(spelling: string): void {
    for (const text of commonCasesOf(spelling)) {
      const members = entryFor(text)?.members;
      if (members?.length === 1) common.set(text, members[0]);
    }
  }

  function candidates(input: unknown): readonly unknown[] {
    if (exact.has(input)) return [exact.get(input)];
    const entry = options.strict || typeof input !== 'string' ? undefined : entryFor(input);
    if (!entry) return [];
    while (entry.pending.length) addCommonCases(entry.pending.pop()!);
    return entry.members;
  }
  return { exact, common, candidates };
}

function indexByLenientKey(exact: Matcher['exact']): Map<string, Entry> {
  const index = new Map<string, Entry>();
  for (const [spelling, member] of exact) {
    if (typeof spelling !== 'string') continue;
    for (const key of new Set(lenientKeysOf(spelling))) {
      const entry = index.get(key) ?? { members: [], pending: [] };
      if (!entry.members.includes(member)) entry.members.push(member);
      entry.pending.push(spelling);
      index.set(key, entry);
    }
  }
  return index;
}
