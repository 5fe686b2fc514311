/** A set of ordinals as bits. Thirty a word keeps each word a small integer, which engines store unboxed. */
export type Words = readonly number[];

const WIDTH = 30;

export function noBits(count: number): number[] {
  const words: number[] = [];
  for (let i = 0; i < count; i += WIDTH) words.push(0);
  return words;
}

/** The bits from `start` up to, and not including, `end`. */
export function bitRange(count: number, start: number, end: number): number[] {
  const below = (ordinal: number, word: number): number =>
    (1 << Math.max(0, Math.min(WIDTH, ordinal - word * WIDTH))) - 1;
  return noBits(count).map((_, word) => below(end, word) & ~below(start, word));
}

export function hasBit(words: Words, ordinal: number): boolean {
  return (words[(ordinal / WIDTH) | 0]! & (1 << (ordinal % WIDTH))) !== 0;
}

export function setBit(words: number[], ordinal: number): void {
  words[(ordinal / WIDTH) | 0]! |= 1 << (ordinal % WIDTH);
}

export function clearBit(words: number[], ordinal: number): void {
  words[(ordinal / WIDTH) | 0]! &= ~(1 << (ordinal % WIDTH));
}

export function countBits(words: Words): number {
  let count = 0;
  for (const word of words) {
    // Sums neighbouring bits, then pairs, then all four bytes at once.
    const pairs = word - ((word >>> 1) & 0x55555555);
    const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    count += Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}

/** The items whose bits are set, in order. */
export function pick<T>(words: Words, items: readonly T[]): T[] {
  const picked: T[] = [];
  for (let i = 0; i < words.length; i++) {
    let rest = words[i]!;
    while (rest !== 0) {
      const lowest = rest & -rest;
      picked.push(items[i * WIDTH + 31 - Math.clz32(lowest)]!);
      rest ^= lowest;
    }
  }
  return picked;
}
