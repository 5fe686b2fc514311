import type { SerializedValue } from '../mapping/serialized.js';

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
