import { fitsIntegerColumn, indexStored } from '../column/stored-spellings.js';
import type { Spelling } from '../mapping/spellings.js';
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

/** The spellings that a snapshot records, in order of precedence. A member is given by its name. */
function recordedSpellings(members: ReadonlyMap<string, MemberSnapshot>): Spelling<string>[] {
  const ofKind = (
    kind: Spelling['kind'],
    inputsOf: (member: MemberSnapshot) => readonly unknown[],
  ): Spelling<string>[] =>
    [...members].flatMap(([name, member]) => inputsOf(member).map((input) => ({ kind, input, member: name })));
  return [
    ...ofKind('serialized', ({ form }) => [form]),
    ...ofKind('alias', ({ aliases = [] }) => aliases),
    ...ofKind('value', ({ value, readsValue }) => (readsValue ? [value] : [])),
  ];
}

/** Every text that is read as this member, starting with its serialized value. */
export function spellingsIn(member: MemberSnapshot): string[] {
  return [...indexStored(recordedSpellings(new Map([['', member]]))).keys()] as string[];
}

function storesNumbers({ flags, members }: EnumSnapshot): boolean {
  return flags === 'mask' || fitsIntegerColumn(Object.values(members).map(({ form }) => form));
}

/** Two snapshots of one enum, and what has become of each earlier member. */
export class Comparison {
  readonly before: ReadonlyMap<string, MemberSnapshot>;
  readonly after: ReadonlyMap<string, MemberSnapshot>;
  /** Maps each old name to the new name. A renamed member is recognised by an alias for its old name or value. */
  readonly successors: ReadonlyMap<string, string>;
  readonly #bySerialized: ReadonlyMap<unknown, string>;
  readonly #bySpelling: ReadonlyMap<unknown, string>;
  /** Whether the old enum, and the new one, store only numbers, as an integer column or a mask does. */
  readonly heldNumbers: boolean;
  readonly holdsNumbers: boolean;

  constructor(before: EnumSnapshot, after: EnumSnapshot) {
    this.before = new Map(Object.entries(before.members));
    this.after = new Map(Object.entries(after.members));
    const spellings = recordedSpellings(this.after);
    const byAlias = indexStored(spellings.filter(({ kind }) => kind === 'alias'));
    this.#bySerialized = indexStored(spellings.filter(({ kind }) => kind === 'serialized'));
    this.#bySpelling = indexStored(spellings);
    this.heldNumbers = storesNumbers(before);
    this.holdsNumbers = storesNumbers(after);

    const successors = new Map<string, string>();
    for (const [name, { form }] of this.before) {
      const successor = this.after.has(name) ? name : (byAlias.get(String(form)) ?? byAlias.get(name));
      if (successor !== undefined) successors.set(name, successor);
    }
    this.successors = successors;
  }

  /** The name of the member that the new enum reads this text as. */
  read(text: string): string | undefined {
    return this.#bySpelling.get(text);
  }

  /** Like `read`, for a stored value. An integer column or a mask does not read aliases. */
  readStored(text: string): string | undefined {
    return this.holdsNumbers ? this.#bySerialized.get(text) : this.read(text);
  }

  /** Whether the old member now shares its new name with another old member. */
  isMerged(name: string): boolean {
    const successor = this.successors.get(name);
    if (successor === undefined || successor === name) return false;
    return [...this.successors].some(([other, its]) => other !== name && its === successor);
  }
}
