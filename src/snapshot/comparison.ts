import { fitsIntegerColumn } from '../wire/form.js';
import type { EnumSnapshot, MemberSnapshot } from './format.js';

/** A change within one enum. */
export interface Finding {
  readonly breaking: boolean;
  readonly message: string;
}

export function breaking(message: string): Finding {
  return { breaking: true, message };
}

export function safe(message: string): Finding {
  return { breaking: false, message };
}

/** Every text that is read as this member, its form first. */
export function spellingsIn({ form, value, readsValue, aliases = [] }: MemberSnapshot): string[] {
  return [...new Set([String(form), ...aliases, ...(readsValue ? [String(value)] : [])])];
}

function storesNumbers({ flags, members }: EnumSnapshot): boolean {
  return flags === 'mask' || fitsIntegerColumn(Object.values(members).map(({ form }) => form));
}

/** Two snapshots of one enum, and what has become of each earlier member. */
export class Comparison {
  readonly before: ReadonlyMap<string, MemberSnapshot>;
  readonly after: ReadonlyMap<string, MemberSnapshot>;
  /** The later name of each earlier member that has one: its own, or that of the member whose alias says so. */
  readonly successors: ReadonlyMap<string, string>;
  readonly #byForm: ReadonlyMap<string, string>;
  readonly #bySpelling: ReadonlyMap<string, string>;
  /** Whether the earlier and the later enum store numbers alone, as an integer column or a mask does. */
  readonly heldNumbers: boolean;
  readonly holdsNumbers: boolean;

  constructor(before: EnumSnapshot, after: EnumSnapshot) {
    this.before = new Map(Object.entries(before.members));
    this.after = new Map(Object.entries(after.members));
    const byAlias = this.#index(({ aliases = [] }) => aliases);
    this.#byForm = this.#index(({ form }) => [String(form)]);
    // As in a column, a form wins over an alias, and an alias over a value.
    this.#bySpelling = new Map([...this.#index(spellingsIn), ...byAlias, ...this.#byForm]);
    this.heldNumbers = storesNumbers(before);
    this.holdsNumbers = storesNumbers(after);

    const successors = new Map<string, string>();
    for (const [name, { form }] of this.before) {
      const successor = this.after.has(name) ? name : (byAlias.get(String(form)) ?? byAlias.get(name));
      if (successor !== undefined) successors.set(name, successor);
    }
    this.successors = successors;
  }

  /** The later name that an earlier spelling is read as. */
  read(text: string): string | undefined {
    return this.#bySpelling.get(text);
  }

  /** The same for what was stored. An integer column or a mask holds no alias. */
  readStored(text: string): string | undefined {
    return this.holdsNumbers ? this.#byForm.get(text) : this.read(text);
  }

  /** Whether a member has gone into one that was there already, or together with another. */
  isMerged(name: string): boolean {
    const successor = this.successors.get(name);
    if (successor === undefined || successor === name) return false;
    return [...this.successors].some(([other, its]) => other !== name && its === successor);
  }

  #index(keysOf: (member: MemberSnapshot) => readonly string[]): Map<string, string> {
    return new Map([...this.after].flatMap(([name, member]) => keysOf(member).map((key) => [key, name] as const)));
  }
}
