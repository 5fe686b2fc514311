import { MAX_TEXT } from '../errors/unknown-member-error.js';
import { describe, isList } from '../inspect/describe.js';
import { extendPath } from '../text/path.js';
import type { Mapping } from './mapping.js';
import { masksOf } from './masks.js';

/** Turns the mapping of single members into one of bit masks. */
export function withFlags(single: Mapping): Mapping {
  const masks = masksOf(single);
  const { strict } = single.options;
  const asValue = single.options.as === 'value';

  /** The items that input lists, or `undefined` where `strict` rules out its kind. */
  function itemsOf(input: unknown): unknown[] | undefined {
    if (isList(input)) return strict && asValue ? undefined : copyList(input);
    if (strict) return asValue ? [input] : undefined;
    const mayBeJoined = typeof input === 'string' && input.length <= MAX_TEXT && single.find(input) === undefined;
    return mayBeJoined ? input.split(',') : [input];
  }

  function readMask(item: unknown): unknown {
    if (strict && !asValue) return undefined;
    const mask = !strict && typeof item === 'string' && String(Number(item)) === item ? Number(item) : item;
    if (masks.split(mask)) return mask;
    // The unknown bits count as the fallback, as an unknown name in a list does. The known ones stay.
    const [known, fallback] = [masks.known(mask), single.read(item)];
    return known && fallback !== undefined ? masks.join([...known, fallback]) : undefined;
  }

  /** The fallback comes last, once the item has failed both as a member and as a mask. */
  function readItem(item: unknown): unknown {
    return single.find(item) ?? readMask(item) ?? single.read(item);
  }

  return {
    ...single,
    read(input) {
      const parts = itemsOf(input)?.map(readItem);
      return !parts || parts.includes(undefined) ? undefined : masks.join(parts);
    },
    write(mask) {
      const ordinals = masks.split(mask);
      if (!ordinals) return undefined;
      return asValue ? masks.join([mask]) : ordinals.map((i) => single.forms[i]!);
    },
    refusal(input, details) {
      const items = itemsOf(input) ?? [];
      const index = items.findIndex((item) => readItem(item) === undefined);
      if (index < 0) {
        const wanted = asValue ? 'a number' : 'a list';
        const explanation = `${describe(input)} is not how these flags are written. Send ${wanted}.`;
        return single.refusal(input, { ...details, explanation });
      }
      const path = isList(input) ? extendPath(details?.path ?? '', index) : details?.path;
      return single.refusal(items[index], { ...details, path });
    },
  };
}

function copyList(list: unknown[]): unknown[] | undefined {
  try {
    return Array.from(list);
  } catch {
    // A list that cannot be read is no list.
    return undefined;
  }
}
