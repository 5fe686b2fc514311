import { invalid } from '../errors/definition.js';
import type { Mapping } from '../wire/mapping.js';
import { ordinalOf } from '../wire/members.js';
import { setBit, type Words } from './words.js';

const enumIds = new WeakMap<object, number>();
const universes = new WeakMap<Mapping, Universe>();
let enumCount = 0;

/**
 * A collection's link to its enum. Deep equality sees only a number that tells enums apart,
 * and a copy of a collection shows no name that the collection lacks.
 */
export class Universe {
  readonly enumId: number;
  readonly #mapping: Mapping;
  readonly #whole: Mapping;
  readonly #all: Words;

  constructor(mapping: Mapping) {
    // A cloner that calls constructors gets here.
    if (!mapping) refuseCopy('EnumSet');
    const whole = mapping.subset?.whole ?? mapping;
    this.enumId = enumIds.get(whole.names) ?? ++enumCount;
    enumIds.set(whole.names, this.enumId);
    this.#mapping = mapping;
    this.#whole = whole;

    const all: number[] = [];
    for (const member of mapping.members) setBit(all, ordinalOf(whole, member));
    this.#all = all;
  }

  get mapping(): Mapping {
    if (!(#mapping in this)) refuseCopy('EnumSet');
    return this.#mapping;
  }

  /** Bits go by the ordinals of the whole enum, so that the sets of a subset combine with any other. */
  get whole(): Mapping {
    if (!(#whole in this)) refuseCopy('EnumSet');
    return this.#whole;
  }

  /** The bits of every member that the collection may hold. */
  get all(): Words {
    if (!(#all in this)) refuseCopy('EnumSet');
    return this.#all;
  }

  /** The bit of a member that the collection may hold. It throws for anything else. */
  admit(member: unknown): number {
    const ordinal = ordinalOf(this.mapping, member);
    return this.#mapping === this.#whole ? ordinal : ordinalOf(this.#whole, member);
  }

  /** Vue and lodash leave alone an object whose tag they do not know. */
  get [Symbol.toStringTag](): string {
    return 'EnumUniverse';
  }
}

export function universeOf(mapping: Mapping): Universe {
  let universe = universes.get(mapping);
  if (!universe) {
    universe = new Universe(mapping);
    universes.set(mapping, universe);
  }
  return universe;
}

export function refuseCopy(collection: 'EnumSet' | 'EnumMap'): never {
  const remedy = 'Copy its toJSON() instead, or add @EnumField to the DTO field that holds it.';
  invalid(collection, `it was built without its enum, as a library that copies objects would. ${remedy}`);
}
