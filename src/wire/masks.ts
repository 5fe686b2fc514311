import { invalid } from '../errors/definition.js';
import type { Roster } from '../roster/roster.js';

/** The arithmetic of one flag enum's masks. */
export interface Masks {
  /** The ordinals of the members that make up a mask, or `undefined` where it is no mask of known bits. */
  readonly split: (mask: unknown) => number[] | undefined;
  /** The members that a mask contains whole, or `undefined` where it is no mask at all. */
  readonly known: (mask: unknown) => number[] | undefined;
  /** The union, written as the enum itself writes bit 31. */
  readonly join: (masks: readonly unknown[]) => number;
}

/** Bit 31 may be written signed (`1 << 31`) or unsigned (`0x80000000`). */
function isMask(value: unknown): value is number {
  return typeof value === 'number' && (value === (value | 0) || value === value >>> 0);
}

function isSingleBit(mask: number): boolean {
  return (mask & (mask - 1)) === 0;
}

export function masksOf(roster: Roster): Masks {
  const declared = roster.members.map((member, i) => {
    if (isMask(member)) return member;
    return invalid(roster.name, `${roster.names[i]} is not a 32-bit integer. Use flags with a native enum of those.`);
  });
  const namedBits = declared.filter(isSingleBit).reduce((all, bit) => all | bit, 0);
  const isUnsigned = declared.some((mask) => mask > 0x7fffffff);

  return {
    split(mask) {
      if (!isMask(mask)) return undefined;
      const ordinals: number[] = [];
      let rest = mask | 0;
      for (const [i, part] of declared.entries()) {
        const isContained = (part & ~mask) === 0;
        // A combined member is listed only for bits that have no name of their own.
        const contribution = part & rest & (isSingleBit(part) ? -1 : ~namedBits);
        if (!isContained || !contribution) continue;
        ordinals.push(i);
        rest &= ~contribution;
      }
      return rest ? undefined : ordinals;
    },
    known: (mask) => (isMask(mask) ? declared.filter((part) => (part & ~mask) === 0) : undefined),
    join(masks) {
      const bits = (masks as number[]).reduce((all, mask) => all | mask, 0);
      return declared.find((mask) => (mask | 0) === bits) ?? (isUnsigned ? bits >>> 0 : bits);
    },
  };
}
