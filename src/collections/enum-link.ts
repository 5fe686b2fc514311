import { shared } from '../copies/shared.js';
import { definitionError } from '../errors/definition.js';
import type { EnumDefinitionError } from '../errors/enum-error.js';
import { wholeEnum, type Mapping } from '../mapping/mapping.js';
import { ordinalOf } from '../mapping/members.js';
import { setBit, type BitSet } from './bit-set.js';

const enumIds = shared('enum ids', { byEnum: new WeakMap<object, number>(), count: 0 });
const links = shared('enum links', new WeakMap<Mapping, EnumLink>());

/**
 * A collection's link to its enum. Its only visible property is a number that identifies the enum.
 * So deep equality can tell the collections of two enums apart, and a clone does not reveal the enum's other members.
 */
export class EnumLink {
  readonly enumId: number;
  readonly #mapping: Mapping;
  readonly #whole: Mapping;
  readonly #all: BitSet;

  constructor(mapping: Mapping) {
    // Some cloning libraries call the constructor with no arguments.
    if (!mapping) throw clonedCollectionError('EnumSet');
    const whole = wholeEnum(mapping);
    this.enumId = enumIds.byEnum.get(whole.names) ?? ++enumIds.count;
    enumIds.byEnum.set(whole.names, this.enumId);
    this.#mapping = mapping;
    this.#whole = whole;

    const all: number[] = [];
    for (const member of mapping.members) setBit(all, ordinalOf(whole, member));
    this.#all = all;
  }

  get mapping(): Mapping {
    if (!(#mapping in this)) throw clonedCollectionError('EnumSet');
    return this.#mapping;
  }

  /** A member's bit is its ordinal in the whole enum, so that a set over a subset combines with any other set. */
  get whole(): Mapping {
    if (!(#whole in this)) throw clonedCollectionError('EnumSet');
    return this.#whole;
  }

  /** The bits of every member that the collection may hold. */
  get all(): BitSet {
    if (!(#all in this)) throw clonedCollectionError('EnumSet');
    return this.#all;
  }

  /** The bit of a member. It throws for a value that the collection may not hold. */
  bitOf(member: unknown): number {
    const ordinal = ordinalOf(this.mapping, member);
    return this.#mapping === this.#whole ? ordinal : ordinalOf(this.#whole, member);
  }

  /** Vue does not proxy, and lodash does not clone, an object with an unknown tag. */
  get [Symbol.toStringTag](): string {
    return 'EnumLink';
  }
}

export function linkTo(mapping: Mapping): EnumLink {
  let link = links.get(mapping);
  if (!link) {
    link = new EnumLink(mapping);
    links.set(mapping, link);
  }
  return link;
}

export function clonedCollectionError(collection: 'EnumSet' | 'EnumMap'): EnumDefinitionError {
  const problem = 'it was built without its enum, as a library that copies objects would.';
  const remedy = 'Copy its toJSON() instead, or add @EnumField to the DTO field that holds it.';
  return definitionError(collection, `${problem} ${remedy}`);
}
