import { MAX_TEXT } from '../errors/unknown-member-error.js';
import { wholeEnum, type Mapping } from '../mapping/mapping.js';
import { describe } from '../messages/describe.js';
import { extendPath } from '../messages/phrases.js';
import { isList } from '../objects.js';
import { isImprecise } from './bigints.js';
import { masksOf, unionOf } from './masks.js';

const DECIMAL = /^(0|-?[1-9]\d*)$/;

/** Turns a mapping of single members into a mapping of bit masks. */
export function withFlags(single: Mapping): Mapping {
  const masks = masksOf(single);
  const { strict, open } = single.options;
  const asValue = single.options.as === 'value';
  const excludedBits = allBits(wholeEnum(single)) & ~allBits(single);

  function allBits({ members }: Mapping): bigint {
    return unionOf(members.map((member) => masks.bitsOf(member) ?? 0n));
  }

  /** Splits input into names and masks. With `strict`, the input must be a list, or a mask if `as` is `'value'`. */
  function itemsOf(input: unknown): unknown[] | undefined {
    if (isList(input)) return strict && asValue ? undefined : copyList(input);
    if (strict) return asValue ? [input] : undefined;
    const mayBeJoined = typeof input === 'string' && single.find(input) === undefined;
    return mayBeJoined ? input.split(',') : [input];
  }

  /** Converts an item that may be a mask to the type of the members: a number or a `bigint`. */
  function asMask(item: unknown): unknown {
    // Spaces are ignored, as they are around a single member.
    const isText = typeof item === 'string' && item.length <= MAX_TEXT && DECIMAL.test(strict ? item : item.trim());
    if (strict && !asValue) return undefined;
    if (!masks.isBig) return isText && !strict ? Number(item) : item;
    if (isText || (!strict && Number.isSafeInteger(item))) return BigInt(item as string | number);
    return strict ? undefined : item;
  }

  function readItem(item: unknown): unknown {
    const member = single.find(item);
    if (member !== undefined) return member;
    // Text this long is not examined. It may stand for known bits, which the fallback must not replace.
    if (typeof item === 'string' && item.length > MAX_TEXT) return undefined;
    const mask = asMask(item);
    const bits = masks.bitsOf(mask);
    if (bits === undefined) return isImprecise(mask) ? undefined : single.read(item);
    if (isAllowed(bits)) return mask;
    // The mask keeps its known bits. Its unknown bits are read as the fallback, like an unknown name in a list.
    const fallback = bits & excludedBits ? undefined : single.read(item);
    const known = masks.known(bits);
    return fallback === undefined ? undefined : masks.join([masks.isBig ? known : Number(known), fallback]);
  }

  function isAllowed(bits: bigint): boolean {
    return open ? !(bits & excludedBits) : masks.split(bits) !== undefined;
  }

  return {
    ...single,
    read(input) {
      const parts = itemsOf(input)?.map(readItem);
      return !parts || parts.includes(undefined) ? undefined : masks.join(parts);
    },
    write(mask) {
      const bits = masks.bitsOf(mask);
      if (bits === undefined) return undefined;
      if (!asValue) return masks.split(bits)?.map((i) => single.serialized[i]!);
      if (!isAllowed(bits)) return undefined;
      return masks.isBig ? String(bits) : (masks.join([mask]) as number);
    },
    diagnose(problem) {
      const { input } = problem;
      const items = itemsOf(input) ?? [];
      const index = items.findIndex((item) => readItem(item) === undefined);
      if (index < 0) {
        const wanted = !asValue ? 'a list' : masks.isBig ? 'decimal text' : 'a number';
        const explanation = `${describe(input)} is not how these flags are written. Send ${wanted}.`;
        return single.diagnose({ ...problem, explanation });
      }
      const path = isList(input) ? extendPath(problem.path ?? '', index) : problem.path;
      const item = items[index];
      const isTooWide = !masks.isBig && isImprecise(asMask(item));
      const explanation = `${describe(item)} has more bits than a number holds. Declare the flags as bigints.`;
      return single.diagnose({ ...problem, input: item, path, ...(isTooWide && { explanation }) });
    },
  };
}

function copyList(list: unknown[]): unknown[] | undefined {
  try {
    return Array.from(list);
  } catch {
    // The list may be a proxy that throws when it is read.
    return undefined;
  }
}
