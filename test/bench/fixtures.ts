import { Enum } from 'enumerion';

export const SIZES = [4, 6, 8, 12, 20, 30, 60, 250];

/** A fixed pseudo-random sequence, so that every run does the same work. */
export function sequence(seed = 1) {
  return (limit: number) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
}

const WORDS = ['NEW', 'PAID', 'PENDING', 'ON_HOLD', 'CANCELLED', 'AWAITING_REVIEW', 'OUT_FOR_DELIVERY'];

export const namesOf = (size: number) =>
  Array.from({ length: size }, (_, i) => WORDS[i % WORDS.length]! + (i < WORDS.length ? '' : `_${i}`));

export const enums: any[] = SIZES.map((size) => Enum.define(`E${size}`, namesOf(size)));

/** What the compiler emits for a numeric enum. */
export const nativeOf = (names: string[]): any =>
  Object.fromEntries(
    names.flatMap((name, i) => [
      [name, i],
      [i, name],
    ]),
  );

export const natives = SIZES.map((size) => nativeOf(namesOf(size)));

/** Rows of six fields. Each of the four kinds of row has two of the eight enums, under keys of its own. */
export function table(kind: number, length = 5000, text: 'distinct' | 'constant' = 'distinct') {
  const [first, second] = [kind, kind + 4];
  const [a, b] = [['status', 'state', 'phase', 'stage'][kind]!, ['priority', 'level', 'region', 'country'][kind]!];
  const random = sequence(kind + 1);
  const plain = Array.from({ length }, (_, id) => ({
    id,
    title: `Order number ${text === 'distinct' ? id : 1234}`,
    [a]: enums[first].names()[random(SIZES[first]!)],
    total: random(100_000),
    [b]: enums[second].names()[random(SIZES[second]!)],
    gift: id % 3 === 0,
  }));
  const json = JSON.stringify(plain);
  const rows = JSON.parse(json);
  for (const row of rows) [row[a], row[b]] = [natives[first][row[a]], natives[second][row[b]]];
  return { shape: { [a]: natives[first], [b]: natives[second] }, text: json, rows, plain: JSON.parse(json) };
}

export const tables = [0, 1, 2, 3].map((kind) => table(kind));
export const constantTables = [0, 1, 2, 3].map((kind) => table(kind, 5000, 'constant'));
