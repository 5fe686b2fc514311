// Matches input to members. An option that changes which member an input matches belongs here.
import { MAX_TEXT } from '../errors/unknown-member-error.js';
import { lenientKey, lenientKeysOf } from './name-case.js';
import type { WireOptions } from './options.js';
import { indexSpellings, type Spelling } from './spellings.js';

export interface Matcher {
  /** The member for each input that is accepted exactly as it is. It is the fast path of `candidates`. */
  readonly exact: ReadonlyMap<unknown, unknown>;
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

export function createMatcher(spellings: readonly Spelling[], options: WireOptions): Matcher {
  const exact = indexSpellings(spellings);
  // Built when it is first needed. It holds only the enum's own spellings, so input cannot make it grow.
  let lenient: Map<string, unknown[]> | undefined;

  function candidates(input: unknown): readonly unknown[] {
    if (exact.has(input)) return [exact.get(input)];
    if (options.strict || typeof input !== 'string' || input.length > MAX_TEXT) return [];
    lenient ??= indexByLenientKey(exact);
    return lenient.get(lenientKey(input)) ?? [];
  }
  return { exact, candidates };
}

function indexByLenientKey(exact: Matcher['exact']): Map<string, unknown[]> {
  const index = new Map<string, unknown[]>();
  for (const [spelling, member] of exact) {
    if (typeof spelling !== 'string') continue;
    for (const key of lenientKeysOf(spelling)) {
      const members = index.get(key) ?? [];
      if (!members.includes(member)) index.set(key, [...members, member]);
    }
  }
  return index;
}
