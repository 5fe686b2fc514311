import { invalid } from '../errors/definition.js';
import type { Roster } from '../roster/roster.js';
import { hasBigints } from './bigints.js';

/** The arithmetic of one flag enum's masks. It is done on `bigint`s, since `|` cuts a number to 32 bits. */
export interface Masks {
  /** Whether the members, and so the masks, are `bigint`s. */
  readonly isBig: boolean;
  /** `undefined` for what is no mask of this enum's type. */
  readonly bitsOf: (mask: unknown) => bigint | undefined;
  /** The ordinals of the members that make up the bits, or `undefined` where some are unknown. */
  readonly split: (bits: bigint) => number[] | undefined;
  /** The bits of the members that are contained whole. */
  readonly known: (bits: bigint) => bigint;
  /** The union of masks, written as the enum itself writes bit 31. */
  readonly join: (masks: readonly unknown[]) => number | bigint;
}

export function isSingleBit(bits: bigint): boolean {
  return (bits & (bits - 1n)) === 0n;
}

export function unionOf(parts: readonly bigint[]): bigint {
  return parts.reduce((all, part) => all | part, 0n);
}

/** Bit 31 may be written signed (`1 << 31`) or unsigned (`0x80000000`). */
function bitsOfNumber(mask: unknown): bigint | undefined {
  if (typeof mask !== 'number' || !Number.isSafeInteger(mask)) return undefined;
  if (mask >= 0) return BigInt(mask);
  return mask === (mask | 0) ? BigInt(mask >>> 0) : undefined;
}

function bitsOfBigint(mask: unknown): bigint | undefined {
  return typeof mask === 'bigint' && mask >= 0n ? mask : undefined;
}

export function masksOf(roster: Roster): Masks {
  const isBig = hasBigints(roster);
  const bitsOf = isBig ? bitsOfBigint : bitsOfNumber;
  const parts = roster.members.map((member, i) => bitsOf(member) ?? refuseMember(roster, i));
  const namedBits = unionOf(parts.filter(isSingleBit));
  // A combined member is listed only for bits that have no name of their own.
  const shares = parts.map((part) => (isSingleBit(part) ? part : part & ~namedBits));
  const isUnsigned = roster.members.some((member) => (member as number) > 0x7fffffff);

  return {
    isBig,
    bitsOf,
    split(bits) {
      const ordinals: number[] = [];
      let rest = bits;
      for (let i = 0; i < parts.length && rest; i++) {
        const isListed = shares[i]! & rest && (parts[i]! & bits) === parts[i];
        if (!isListed) continue;
        ordinals.push(i);
        rest &= ~shares[i]!;
      }
      return rest ? undefined : ordinals;
    },
    known: (bits) => unionOf(parts.filter((part) => (part & bits) === part)),
    join(masks) {
      const bits = unionOf(masks.map((mask) => bitsOf(mask)!));
      if (isBig) return bits;
      const declared = roster.members[parts.indexOf(bits)] as number | undefined;
      const isSigned =
        !isUnsigned && bits < 2n ** 32n && [...roster.members, ...masks].some((mask) => (mask as number) < 0);
      return declared ?? (isSigned ? Number(bits) | 0 : Number(bits));
    },
  };
}

function refuseMember({ name, names }: Roster, ordinal: number): never {
  const remedy = 'Use flags with a native enum whose values are all integers below 2 ** 53, or all bigints from 0n.';
  invalid(name, `the value of ${names[ordinal]} is no set of bits. ${remedy}`);
}
