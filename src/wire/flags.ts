import { invalid } from '../errors/enum-error.js';
import { extendPath } from '../errors/path.js';
import { MAX_TEXT } from '../errors/unknown-member-error.js';
import { createWire, type Form, type Wire } from './wire.js';

/** Bit 31 may be written signed (`1 << 31`) or unsigned (`0x80000000`). */
function isMask(value: unknown): value is number {
  return typeof value === 'number' && (value === (value | 0) || value === value >>> 0);
}

/** Turns the wire of single members into one of bit masks. */
export function flagsWire(wire: Wire): Wire {
  const { forms, options } = wire;
  const masks = wire.values.map((value, i) =>
    isMask(value)
      ? value
      : invalid(wire.name, `${wire.names[i]} is no 32-bit integer; flags need a native enum of those`),
  );
  const isSingle = (mask: number): boolean => !(mask & (mask - 1));
  const named = masks.filter(isSingle).reduce((all, bit) => all | bit, 0);
  const unsigned = masks.some((mask) => mask > 0x7fffffff);
  const canonical = (bits: number): number =>
    masks.find((mask) => !(mask ^ bits)) ?? (unsigned ? bits >>> 0 : bits | 0);
  const asNumber = options.as === 'value';
  // The fallback must wait until the input has also failed as a mask and as a list.
  const single = createWire(wire, { fallback: undefined });

  function spell(value: unknown): Form[] | undefined {
    if (!isMask(value)) return undefined;
    let rest = value | 0;
    const list = forms.filter((_, i) => {
      const mask = masks[i]!;
      const listed = !(mask & ~value) && mask & rest & (isSingle(mask) ? -1 : ~named);
      rest &= ~listed;
      return listed;
    });
    return rest ? undefined : list;
  }

  function readItem(item: unknown): unknown {
    const member = single.read(item);
    if (member !== undefined) return member;
    const mask = !options.strict && typeof item === 'string' && String(+item) === item ? +item : item;
    if ((asNumber || !options.strict) && spell(mask)) return mask;
    return wire.read(item);
  }

  function itemsOf(input: unknown): unknown[] | undefined {
    try {
      if (Array.isArray(input)) return options.strict && asNumber ? undefined : Array.from(input as unknown[]);
    } catch {
      // A list that cannot be read is no list.
    }
    if (options.strict) return asNumber ? [input] : undefined;
    const isText = typeof input === 'string' && input.length <= MAX_TEXT && single.read(input) === undefined;
    return isText ? input.split(',') : [input];
  }

  return {
    ...wire,
    read(input) {
      const items = itemsOf(input)?.map(readItem);
      if (!items || items.includes(undefined)) return undefined;
      return canonical((items as number[]).reduce((all, mask) => all | mask, 0));
    },
    write(value) {
      const list = spell(value);
      return list && asNumber ? canonical(value as number) : list;
    },
    refusal(input, path) {
      const items = itemsOf(input) ?? [];
      const index = items.findIndex((item) => readItem(item) === undefined);
      if (index < 0) return wire.refusal(input, path, ` Send ${asNumber ? 'a number' : 'a list'}.`);
      const inList = typeof input === 'object' && items[index] !== input;
      return wire.refusal(items[index], inList ? extendPath(path ?? '', index) : path);
    },
  };
}
