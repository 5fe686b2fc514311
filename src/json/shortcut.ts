import type { Mapping } from '../wire/mapping.js';

/** The largest member that gets a slot. Beyond it, the array would be mostly holes. */
const MOST_SLOTS = 4096;

/**
 * A mapping's commonest answers, in an array and an object. Over a table of rows, these are about twice as quick
 * as its `Map`s. Whatever they lack, the mapping is asked.
 */
export class Shortcut {
  readonly #mapping: Mapping;
  readonly #formByNumber: unknown[] = [];
  readonly #memberByText = Object.create(null) as Record<string, unknown>;

  constructor(mapping: Mapping) {
    this.#mapping = mapping;
    if (mapping.options.flags) return;
    for (const [i, member] of mapping.members.entries()) {
      const form = mapping.forms[i];
      if (typeof member === 'number' && member < MOST_SLOTS) this.#formByNumber[member] = form;
      if (typeof form === 'string') this.#memberByText[form] = member;
    }
  }

  write(member: unknown): unknown {
    return (typeof member === 'number' ? this.#formByNumber[member] : undefined) ?? this.#mapping.write(member);
  }

  read(input: unknown): unknown {
    return (typeof input === 'string' ? this.#memberByText[input] : undefined) ?? this.#mapping.read(input);
  }
}
