// The rules for what a row may hold. Columns follow them, and so does the check of a snapshot.
import type { Mapping } from '../mapping/mapping.js';
import type { SerializedValue } from '../mapping/serialized.js';
import { indexSpellings, spellingsOf, type Spelling } from '../mapping/spellings.js';

/** Whether every value is a 32-bit integer. */
export function fitsIntegerColumn(values: readonly SerializedValue[]): boolean {
  return values.every((value) => typeof value === 'number' && value === (value | 0));
}

/** The spellings that a text column accepts: the serialized value, the aliases, and a string enum's own value. */
export function storedSpellingsOf(mapping: Mapping): Spelling[] {
  return spellingsOf(mapping, mapping.serialized, mapping.options).filter(
    ({ kind, member }) => kind === 'serialized' || kind === 'alias' || (kind === 'value' && typeof member === 'string'),
  );
}

/** Maps each text that a row may hold to its member. */
export function indexStored<Member>(spellings: readonly Spelling<Member>[]): Map<unknown, Member> {
  return indexSpellings(spellings.map((spelling) => ({ ...spelling, input: String(spelling.input) })));
}

/**
 * Gives a function that removes the spaces with which PostgreSQL pads a `char(n)` column.
 * Such a column is at least as wide as its longest value, so the spaces after a shorter text are no padding.
 */
export function paddingRemover(
  spellings: readonly string[],
  storedValues: readonly SerializedValue[],
): (text: string) => string {
  // If a spelling ends in a space, nobody can tell where the padding starts.
  if (spellings.some((spelling) => spelling.endsWith(' '))) return (text) => text;
  const leastWidth = storedValues.reduce<number>((width, value) => Math.max(width, [...String(value)].length), 0);
  return (text) => {
    if (text.length < leastWidth) return text;
    let end = text.length;
    while (text[end - 1] === ' ') end--;
    return text.slice(0, end);
  };
}
