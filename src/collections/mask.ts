// An `EnumSet` as a bit mask of its members' declared values.
import { definitionError } from '../errors/definition.js';
import { inputError } from '../mapping/input-error.js';
import type { Mapping } from '../mapping/mapping.js';
import { ordinalOf } from '../mapping/members.js';
import { describe } from '../messages/describe.js';
import { listOf } from '../messages/phrases.js';
import { hasBigints } from '../modifiers/bigints.js';
import { bitsOfNumber, isSingleBit, masksOf, type Masks } from '../modifiers/masks.js';

export function maskOf(mapping: Mapping, members: Iterable<unknown>): number {
  const values = Array.from(members, (member) => mapping.values[ordinalOf(mapping, member)]);
  return masksOfValues(mapping).join(values) as number;
}

export function membersOfMask(mapping: Mapping, mask: unknown): unknown[] {
  const masks = masksOfValues(mapping);
  const bits = masks.bitsOf(mask);
  const ordinals = bits === undefined ? undefined : masks.split(bits);
  if (ordinals) return ordinals.map((ordinal) => mapping.members[ordinal]);
  const problem = `${describe(mask)} is not a mask of ${mapping.name} bits.`;
  throw inputError(mapping, mask, { explanation: `${problem} Pass a sum of some of: ${listOf(mapping.values)}.` });
}

const checkedMasks = new WeakMap<Mapping, Masks>();

function masksOfValues(mapping: Mapping): Masks {
  let masks = checkedMasks.get(mapping);
  if (!masks) {
    checkSingleBits(mapping);
    masks = masksOf(mapping, mapping.values);
    checkedMasks.set(mapping, masks);
  }
  return masks;
}

function checkSingleBits(mapping: Mapping): void {
  const { name, names, values } = mapping;
  if (hasBigints(mapping)) {
    throw definitionError(name, 'the mask of an EnumSet is a number, and these values are bigints. Use flags: true.');
  }
  // If bit 31 is declared as a negative number, a mask with a higher bit would be ambiguous.
  const width = values.includes(1 << 31) ? 32n : 53n;
  if (values.includes(1 << 31) && values.includes(2 ** 31)) {
    throw definitionError(name, 'two members have bit 31, one as 1 << 31 and one as 2 ** 31. Give each its own bit.');
  }
  for (const [i, member] of names.entries()) {
    const bits = bitsOfNumber(values[i]);
    if (bits && isSingleBit(bits) && bits < 2n ** width) continue;
    const problem = `a mask needs a single bit as each member's value, but that of ${member} is ${describe(values[i])}.`;
    throw definitionError(name, `${problem} Declare values such as 1, 2 and 4, below 2 ** ${width}.`);
  }
}
