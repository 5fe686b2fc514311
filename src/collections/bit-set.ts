/**
 * A sparse set of ordinals. The bits are divided into words, and only the words that are not zero are kept.
 * Each follows its index, in order: `[index, word, index, word, …]`. So a small set of a large enum stays cheap.
 */
export type BitSet = readonly number[];

/** With 30 bits, a word is a small integer, which engines store without allocating. */
const WIDTH = 30;

function indexOf(ordinal: number): number {
  return (ordinal / WIDTH) | 0;
}

function bitOf(ordinal: number): number {
  return 1 << (ordinal % WIDTH);
}

/** A binary search for where the pair with this index is, or would be inserted. */
function placeOf(words: BitSet, index: number): number {
  let low = 0;
  let high = words.length >> 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (words[middle * 2]! < index) low = middle + 1;
    else high = middle;
  }
  return low * 2;
}

export function setBit(words: number[], ordinal: number): void {
  const index = indexOf(ordinal);
  const place = placeOf(words, index);
  if (place === words.length) words.push(index, 0);
  else if (words[place] !== index) words.splice(place, 0, index, 0);
  words[place + 1]! |= bitOf(ordinal);
}

export function clearBit(words: number[], ordinal: number): void {
  const index = indexOf(ordinal);
  const place = placeOf(words, index);
  if (words[place] !== index) return;
  words[place + 1]! &= ~bitOf(ordinal);
  if (words[place + 1] === 0) words.splice(place, 2);
}

/** The bits from `first` to `last`, both included. */
export function bitRange(first: number, last: number): number[] {
  const words: number[] = [];
  for (let index = indexOf(first); index <= indexOf(last); index++) {
    const below = (ordinal: number): number => (1 << Math.max(0, Math.min(WIDTH, ordinal - index * WIDTH))) - 1;
    words.push(index, below(last + 1) & ~below(first));
  }
  return words;
}

/** The word with this index, which is 0 where none is kept. */
function wordAt(words: BitSet, index: number): number {
  const place = placeOf(words, index);
  return place < words.length && words[place] === index ? words[place + 1]! : 0;
}

export function unionOfBits(a: BitSet, b: BitSet): number[] {
  const words: number[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length || j < b.length) {
    const isInA = j === b.length || (i < a.length && a[i]! <= b[j]!);
    const isInB = i === a.length || (j < b.length && b[j]! <= a[i]!);
    words.push(isInA ? a[i]! : b[j]!, (isInA ? a[i + 1]! : 0) | (isInB ? b[j + 1]! : 0));
    if (isInA) i += 2;
    if (isInB) j += 2;
  }
  return words;
}

/** The bits of `a` that `b` has too, or those that it lacks. */
export function filterBits(a: BitSet, b: BitSet, wanted: 'shared' | 'lacking'): number[] {
  const words: number[] = [];
  for (let i = 0; i < a.length; i += 2) {
    const other = wordAt(b, a[i]!);
    const word = a[i + 1]! & (wanted === 'shared' ? other : ~other);
    if (word !== 0) words.push(a[i]!, word);
  }
  return words;
}

/** Puts each word at its own index in an array, so that `hasBit` needs no search. */
export function toDense(words: BitSet): number[] {
  const byIndex = new Array<number>((words.at(-2) ?? 0) + 1);
  for (let i = 0; i < words.length; i += 2) byIndex[words[i]!] = words[i + 1]!;
  return byIndex;
}

export function hasBit(dense: readonly number[], ordinal: number): boolean {
  const index = indexOf(ordinal);
  return index < dense.length && ((dense[index] ?? 0) & bitOf(ordinal)) !== 0;
}

export function countBits(words: BitSet): number {
  let count = 0;
  for (let i = 1; i < words.length; i += 2) {
    // Sums neighbouring bits, then pairs, then all four bytes at once.
    const pairs = words[i]! - ((words[i]! >>> 1) & 0x55555555);
    const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    count += Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}

function lowestOrdinal(index: number, word: number): number {
  return index * WIDTH + 31 - Math.clz32(word & -word);
}

/** The first ordinal from `start` on whose bit is set, or -1. */
export function nextBit(words: BitSet, start: number): number {
  const index = indexOf(start);
  for (let i = placeOf(words, index); i < words.length; i += 2) {
    const word = words[i] === index ? words[i + 1]! & -bitOf(start) : words[i + 1]!;
    if (word !== 0) return lowestOrdinal(words[i]!, word);
  }
  return -1;
}

/** The items whose bits are set, in order. */
export function pick<T>(words: BitSet, items: readonly T[]): T[] {
  const picked: T[] = [];
  for (let i = 0; i < words.length; i += 2) {
    for (let rest = words[i + 1]!; rest !== 0; rest &= rest - 1) picked.push(items[lowestOrdinal(words[i]!, rest)]!);
  }
  return picked;
}
