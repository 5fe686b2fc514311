import { invalid } from '../errors/definition.js';
import type { Mapping } from '../wire/mapping.js';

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

  constructor(mapping: Mapping) {
    // A cloner that calls constructors gets here.
    if (!mapping) refuseCopy('EnumSet');
    this.enumId = enumIds.get(mapping.names) ?? ++enumCount;
    enumIds.set(mapping.names, this.enumId);
    this.#mapping = mapping;
  }

  get mapping(): Mapping {
    if (!(#mapping in this)) refuseCopy('EnumSet');
    return this.#mapping;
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
