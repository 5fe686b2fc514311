import { definitionError } from '../errors/definition.js';
import type { EnumInfo } from '../enum-info/enum-info.js';
import { hasBigints } from './bigints.js';

/**
 * The bit arithmetic for `flags` and for the masks of an `EnumSet`. A mask is a value as the user holds it.
 * Its bits are the same value as a `bigint`, which is needed because `|` cuts a number to 32 bits.
 */
export interface Masks {
  /** Whether the masks themselves are `bigint`s. */
  readonly isBig: boolean;
  /** The bits of a mask, or `undefined` if the value is not a mask of the right type. */
  readonly bitsOf: (mask: unknown) => bigint | undefined;
  /** The ordinals of the members that make up the bits, or `undefined` if some of the bits are unknown. */
  readonly split: (bits: bigint) => number[] | undefined;
  /** The bits without those that are unknown. */
  readonly known: (bits: bigint) => bigint;
  /** The union of masks. Bit 31 gets the sign that the enum declares it with. */
  readonly join: (masks: readonly unknown[]) => number | bigint;
}

/** True for a power of two, and for zero. */
export function isSingleBit(bits: bigint): boolean {
  return (bits & (bits - 1n)) === 0n;
}

export function unionOf(parts: readonly bigint[]): bigint {
  return parts.reduce((all, part) => all | part, 0n);
}

/** Bit 31 may be written signed (`1 << 31`) or unsigned (`0x80000000`). */
export function bitsOfNumber(mask: unknown): bigint | undefined {
  if (typeof mask !== 'number' || !Number.isSafeInteger(mask)) return undefined;
  if (mask >= 0) return BigInt(mask);
  return mask === (mask | 0) ? BigInt(mask >>> 0) : undefined;
}

function bitsOfBigint(mask: unknown): bigint | undefined {
  return typeof mask === 'bigint' && mask >= 0n ? mask : undefined;
}

/** `declared` has the mask of each member. Under `flags`, that is the member itself. */
export function masksOf(info: EnumInfo, declared: readonly unknown[] = info.members): Masks {
  const isBig = hasBigints(info);
  const bitsOf = isBig ? bitsOfBigint : bitsOfNumber;
  const memberBits = declared.map((mask, i) => {
    const bits = bitsOf(mask);
    if (bits !== undefined) return bits;
    const remedy =
      'Use flags with a TypeScript enum whose values are all integers below 2 ** 53, or all bigints from 0n.';
    throw definitionError(info.name, `the value of ${info.names[i]} is no set of bits. ${remedy}`);
  });
  const namedBits = unionOf(memberBits.filter(isSingleBit));
  // The bits for which each member is listed. A composite member is listed only for bits with no name of their own.
  const listedFor = memberBits.map((bits) => (isSingleBit(bits) ? bits : bits & ~namedBits));
  const isNegative = (mask: unknown): boolean => (mask as number) < 0;
  const declaresSigned = declared.some(isNegative);
  const declaresUnsigned = declared.some((mask) => (mask as number) > 0x7fffffff);

  return {
    isBig,
    bitsOf,
    split(bits) {
      const ordinals: number[] = [];
      let rest = bits;
      for (let i = 0; i < memberBits.length && rest; i++) {
        const isListed = listedFor[i]! & rest && (memberBits[i]! & bits) === memberBits[i];
        if (!isListed) continue;
        ordinals.push(i);
        rest &= ~listedFor[i]!;
      }
      return rest ? undefined : ordinals;
    },
    known: (bits) => unionOf(memberBits.filter((part) => (part & bits) === part)),
    join(masks) {
      const bits = unionOf(masks.map((mask) => bitsOf(mask)!));
      if (isBig) return bits;
      const asDeclared = declared[memberBits.indexOf(bits)] as number | undefined;
      const isSigned = !declaresUnsigned && bits < 2n ** 32n && (declaresSigned || masks.some(isNegative));
      return asDeclared ?? (isSigned ? Number(bits) | 0 : Number(bits));
    },
  };
}
