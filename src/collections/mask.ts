import { invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { listOf } from '../text/phrases.js';
import { hasBigints } from '../wire/bigints.js';
import type { Mapping } from '../wire/mapping.js';
import { ordinalOf } from '../wire/members.js';

/** Bit 31 may be written signed (`1 << 31`) or unsigned (`2 ** 31`). */
function unsigned(mask: unknown): number {
  if (typeof mask !== 'number') return NaN;
  return mask === (mask | 0) ? mask >>> 0 : mask;
}

const checked = new WeakSet<Mapping>();

/** The declared values, checked to be single bits whose sums are exact. */
function bitsOf(mapping: Mapping): readonly number[] {
  const bits = mapping.values as readonly number[];
  if (checked.has(mapping)) return bits;
  if (hasBigints(mapping)) {
    invalid(mapping.name, 'the mask of an EnumSet is a number, and these values are bigints. Use flags: true.');
  }
  // Beside a signed bit 31, a higher bit would make sums ambiguous.
  const width = bits.includes(1 << 31) ? 32 : 53;
  for (const [i, name] of mapping.names.entries()) {
    const bit = unsigned(bits[i]);
    const position = Math.round(Math.log2(bit));
    if (position >= 0 && position < width && 2 ** position === bit) continue;
    const problem = `a mask needs a single bit as each member's value, but that of ${name} is ${describe(bits[i])}.`;
    invalid(mapping.name, `${problem} Declare values such as 1, 2 and 4, below 2 ** ${width}.`);
  }
  checked.add(mapping);
  return bits;
}

export function maskOf(mapping: Mapping, members: Iterable<unknown>): number {
  const bits = bitsOf(mapping);
  let mask = 0;
  for (const member of members) mask += bits[ordinalOf(mapping, member)]!;
  return mask;
}

export function membersOfMask(mapping: Mapping, mask: unknown): unknown[] {
  const bits = bitsOf(mapping);
  const wanted = unsigned(mask);
  // Division reaches the bits above 31, which `&` does not.
  const members = mapping.members.filter((_, i) => (wanted / unsigned(bits[i])) & 1);
  if (unsigned(maskOf(mapping, members)) === wanted) return members;
  const explanation = `${describe(mask)} is not a mask of ${mapping.name} bits. Pass a sum of some of: ${listOf(bits)}.`;
  throw mapping.refusal(mask, { explanation });
}
