import type { Mapping } from '../mapping/mapping.js';
import { hasToJsonConflict } from './own-to-json.js';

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
  /** If false, every member is left to the slow path, which reports the conflict. */
  #mayWrite: boolean | undefined;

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
    if (typeof member === 'number') return this.#serializedByNumber[member] ?? this.#mapping.write(member);
    this.#mayWrite ??= !hasToJsonConflict(this.#mapping);
    return this.#mayWrite ? this.#mapping.write(member) : undefined;
  }

  read(input: unknown): unknown {
    return (typeof input === 'string' ? this.#memberByText[input] : undefined) ?? this.#mapping.read(input);
  }
}
