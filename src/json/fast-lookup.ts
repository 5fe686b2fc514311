import type { Mapping } from '../mapping/mapping.js';

/** Larger numbers are not put in the array, because it would be mostly holes. */
const MAX_INDEX = 4096;

/**
 * A cache of a mapping's most common results, in an array and an object. Over many rows, these are about twice as
 * quick as the mapping's own `Map`s. Anything that is not cached is passed on to the mapping.
 */
export class FastLookup {
  readonly #mapping: Mapping;
  readonly #serializedByNumber: unknown[] = [];
  readonly #memberByText = Object.create(null) as Record<string, unknown>;

  constructor(mapping: Mapping) {
    this.#mapping = mapping;
    if (mapping.options.flags) return;
    for (const [i, member] of mapping.members.entries()) {
      const serialized = mapping.serialized[i];
      if (typeof member === 'number' && member < MAX_INDEX) this.#serializedByNumber[member] = serialized;
      if (typeof serialized === 'string') this.#memberByText[serialized] = member;
    }
  }

  write(member: unknown): unknown {
    return (typeof member === 'number' ? this.#serializedByNumber[member] : undefined) ?? this.#mapping.write(member);
  }

  read(input: unknown): unknown {
    return (typeof input === 'string' ? this.#memberByText[input] : undefined) ?? this.#mapping.read(input);
  }
}
