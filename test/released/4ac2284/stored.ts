// Each export lists cases: a value, how it is written for storage, and how it is read back.
import { Enum, enumOf, EnumSet, jsonCodec, recordOf, Unrecognized } from 'enumerion';
import { columnOf } from 'enumerion/sql';

export interface Case {
  readonly values: readonly unknown[];
  write(value: any): unknown;
  read(stored: any): unknown;
}

function inCodec(codec: { format(value: any): unknown; parse(input: unknown): unknown }, values: unknown[]): Case {
  return { values, write: (value) => codec.format(value), read: (stored) => codec.parse(stored) };
}

function inColumn(column: { toStored(value: any): unknown; fromStored(raw: any): unknown }, values: unknown[]): Case {
  return { values, write: (value) => column.toStored(value), read: (stored) => column.fromStored(stored) };
}

function inDocument(codec: { stringify(value: any): string; parse(text: string): unknown }, values: unknown[]): Case {
  return { values, write: (value) => codec.stringify(value), read: (stored) => codec.parse(stored) };
}

const Wide = { None: 0, Low: 1, Bit31: 2 ** 31, Bit32: 2 ** 32, Bit52: 2 ** 52, Ends: 2 ** 52 + 1 };
const WIDE_MASKS = [0, 1, 2 ** 31, 2 ** 32, 2 ** 31 + 2 ** 32, 2 ** 52 + 1, 2 ** 52 + 2 ** 32 + 2 ** 31 + 1];

const Big = { None: 0n, Low: 1n, Bit31: 1n << 31n, Bit53: 1n << 53n, Bit64: 1n << 64n, Pair: 3n << 100n };
const BIG_MASKS = [0n, Big.Low, Big.Bit31, Big.Bit53 | Big.Low, Big.Bit64 | Big.Bit31, Big.Pair | Big.Bit64 | Big.Low];

const Right = Enum.define(
  'Right',
  { READ: { bit: 1 }, SHARE: { bit: 2 ** 40 }, OWN: { bit: 2 ** 52 } },
  { value: 'bit' },
);
const someRights = enumOf(Right, { except: ['READ'] });

export const masks: Record<string, Case> = {
  'wide numbers, as names': inCodec(enumOf(Wide, { flags: true }), WIDE_MASKS),
  'wide numbers, as a mask': inCodec(enumOf(Wide, { flags: true, as: 'value' }), WIDE_MASKS),
  'wide numbers, with unknown bits': inCodec(enumOf(Wide, { flags: true, as: 'value', open: true }), [2, 2 ** 40 + 1]),
  'bigints, as names': inCodec(enumOf(Big, { flags: true }), BIG_MASKS),
  'bigints, as a mask': inCodec(enumOf(Big, { flags: true, as: 'value' }), BIG_MASKS),
  'bigints, as a strict mask': inCodec(enumOf(Big, { flags: true, as: 'value', strict: true }), BIG_MASKS),
  'bigints, with unknown bits': inCodec(enumOf(Big, { flags: true, as: 'value', open: true }), [2n, (1n << 200n) | 1n]),
  'an EnumSet of a subset': {
    values: [[], [Right.SHARE], [Right.SHARE, Right.OWN]],
    write: (members) => EnumSet.from(someRights, members).toMask(),
    read: (stored) => [...EnumSet.fromMask(someRights, stored)],
  },
};

const Quota = { DEBT: -(2n ** 63n), NONE: 0n, SMALL: 8n, INEXACT: 2n ** 53n + 1n, HUGE: 2n ** 100n };
const QUOTAS = Object.values(Quota);
const quotas = enumOf(Quota, { as: 'value' });

export const bigints: Record<string, Case> = {
  'as names': inCodec(enumOf(Quota), QUOTAS),
  'as values': inCodec(quotas, QUOTAS),
  'as strict values': inCodec(enumOf(Quota, { as: 'value', strict: true }), QUOTAS),
  'in a column, as names': inColumn(columnOf(Quota), QUOTAS),
  'in a column, as values': inColumn(columnOf(Quota, { as: 'value' }), QUOTAS),
  'in a column, all small': inColumn(columnOf({ ONE: 1n, TWO: 2n }, { as: 'value' }), [1n, 2n]),
  'in a document': inDocument(jsonCodec<{ quotas: bigint[] }>({ quotas }), [{ quotas: QUOTAS }]),
};

enum Level {
  LEVEL_LOW,
  LEVEL_VERY_HIGH,
}
const LEVELS = [Level.LEVEL_LOW, Level.LEVEL_VERY_HIGH];
const rename = (name: string): string => name.replace('LEVEL_', '');

export const options: Record<string, Case> = {
  'rename, and then case': inCodec(enumOf(Level, { rename, case: 'kebab' }), LEVELS),
  'rename, in a column': inColumn(columnOf(Level, { rename }), LEVELS),
  'values, in an integer column': inColumn(columnOf(Level, { as: 'value' }), LEVELS),
  'values, in an enum type': inColumn(columnOf(Level, { as: 'value', native: true }), LEVELS),
  'wide values, in a column': inColumn(columnOf(Wide, { as: 'value' }), [Wide.Low, Wide.Bit31, Wide.Bit52]),
  open: inCodec(enumOf(Level, { open: true }), [Level.LEVEL_LOW, new Unrecognized('Other one'), new Unrecognized(9)]),
  keys: inDocument(jsonCodec<Record<Level, number>>(recordOf({}, { keys: Level })), [{ 0: 5, 1: 2 }]),
};
