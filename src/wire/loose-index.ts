import { MAX_TEXT } from '../errors/unknown-member-error.js';
import { fold, foldings } from '../text/spelling.js';
import type { ExactIndex } from './exact-index.js';

/** The members that input fits once case and separators are set aside. More than one means that it is ambiguous. */
export type LooseIndex = (input: unknown) => readonly unknown[];

/** The index is built on the first inexact input. It holds the enum's spellings alone, so input cannot grow it. */
export function indexLoosely(exact: ExactIndex): LooseIndex {
  let byFolding: Map<string, unknown[]> | undefined;
  return (input) => {
    if (typeof input !== 'string' || input.length > MAX_TEXT) return [];
    byFolding ??= foldSpellings(exact);
    return byFolding.get(fold(input)) ?? [];
  };
}

function foldSpellings(exact: ExactIndex): Map<string, unknown[]> {
  const byFolding = new Map<string, unknown[]>();
  for (const [spelling, member] of exact) {
    if (typeof spelling !== 'string') continue;
    for (const key of foldings(spelling)) {
      const members = byFolding.get(key) ?? [];
      if (!members.includes(member)) byFolding.set(key, [...members, member]);
    }
  }
  return byFolding;
}
