import { fitsIntegerColumn, indexStored } from '../column/stored-spellings.js';
import { nameOf } from '../enum-info/enum-info.js';
import type { Mapping } from '../mapping/mapping.js';
import type { SerializedValue } from '../mapping/serialized.js';
import { indexSpellings, type Spelling } from '../mapping/spellings.js';
import { masksOf, type Masks } from '../modifiers/masks.js';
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

function indexNames(members: ReadonlyMap<string, MemberSnapshot>): Map<string, string> {
  return new Map(
    [...members].flatMap(([name, { synonyms = {} }]) =>
      [name, ...Object.keys(synonyms)].map((each) => [each, name] as const),
    ),
  );
}

export function storesNumbers({ flags, members }: EnumSnapshot): boolean {
  return flags === 'mask' || fitsIntegerColumn(Object.values(members).map(({ form }) => form));
}

/** Two snapshots of one enum, and what has become of each earlier member. */
export class Comparison {
  readonly before: ReadonlyMap<string, MemberSnapshot>;
  readonly after: ReadonlyMap<string, MemberSnapshot>;
  /** Map each name and synonym to the name of its member. */
  readonly oldNames: ReadonlyMap<string, string>;
  readonly newNames: ReadonlyMap<string, string>;
  /** Maps the name of each old member to the new member that it has become. A member that is gone has no entry. */
  readonly successors: ReadonlyMap<string, string>;
  /** Whether the old enum, and the new one, store only numbers, as an integer column or a mask does. */
  readonly heldNumbers: boolean;
  readonly holdsNumbers: boolean;
  /** An old snapshot with no synonyms may be from a release that did not record them, so it says nothing about them. */
  readonly recordsSynonyms: boolean;
  /** The bit arithmetic of the new enum, if both enums store masks. */
  readonly masks: Masks | undefined;
  readonly #byAlias: ReadonlyMap<unknown, string>;
  readonly #bySerialized: ReadonlyMap<unknown, string>;
  readonly #bySpelling: ReadonlyMap<unknown, string>;
  readonly #byExactSpelling: ReadonlyMap<unknown, string>;
  readonly #byOldSpelling: ReadonlyMap<unknown, string>;

  /** `mapping` is the new enum itself, from which `after` was taken. */
  constructor(
    before: EnumSnapshot,
    after: EnumSnapshot,
    readonly mapping: Mapping,
  ) {
    this.before = new Map(Object.entries(before.members));
    this.after = new Map(Object.entries(after.members));
    this.oldNames = indexNames(this.before);
    this.newNames = indexNames(this.after);
    const spellings = recordedSpellings(this.after);
    this.#byAlias = indexStored(spellings.filter(({ kind }) => kind === 'alias'));
    this.#bySerialized = indexStored(spellings.filter(({ kind }) => kind === 'serialized'));
    this.#bySpelling = indexStored(spellings);
    this.#byExactSpelling = indexSpellings(spellings.filter(({ kind }) => kind !== 'value'));
    this.#byOldSpelling = indexStored(recordedSpellings(this.before));
    this.heldNumbers = storesNumbers(before);
    this.holdsNumbers = storesNumbers(after);
    this.recordsSynonyms = this.oldNames.size > this.before.size;
    this.masks = before.flags === 'mask' && after.flags === 'mask' ? masksOf(mapping) : undefined;

    const successors = new Map<string, string>();
    for (const [name, member] of this.before) {
      const successor = this.#successorOf(name, member);
      if (successor !== undefined) successors.set(name, successor);
    }
    this.successors = successors;
  }

  #successorOf(name: string, { form, value, synonyms = {} }: MemberSnapshot): string | undefined {
    if (this.after.has(name)) return name;
    const declared = this.#byAlias.get(String(form)) ?? this.#byAlias.get(name) ?? this.newNames.get(name);
    if (declared !== undefined) return declared;
    const bySynonym = Object.keys(synonyms)
      .map((synonym) => this.newNames.get(synonym))
      .find((owner) => owner !== undefined && this.after.get(owner)!.value === value);
    if (bySynonym !== undefined) return bySynonym;

    // Text says what it means, so a new member with the same text is this one, renamed. A number says nothing:
    // a new member gets the number of a deleted one simply by taking its place. A bigint is recorded as text.
    const holder = typeof form === 'string' ? this.#bySerialized.get(form) : undefined;
    if (holder === undefined || this.oldNames.has(holder)) return undefined;
    const isBigint = typeof this.mapping.byName.get(holder) === 'bigint' && this.mapping.options.as === 'value';
    return isBigint ? undefined : holder;
  }

  /** The name of the member that the new codec parses input as. Unlike a column, a codec tells `2` from `'2'`. */
  parse(input: unknown): string | undefined {
    const member = this.mapping.find(input);
    return member === undefined ? undefined : nameOf(this.mapping, member);
  }

  /** The serialized value of an old member, and then every other text that was read as that member. */
  oldSpellingsOf(name: string): SerializedValue[] {
    const { form, aliases = [], value, readsValue } = this.before.get(name)!;
    // A string enum's own value gives way to another member's serialized value or alias.
    const ownValue = readsValue && this.#byOldSpelling.get(String(value)) === name ? [String(value)] : [];
    return [form, ...new Set([...aliases, ...ownValue].filter((text) => text !== form))];
  }

  /** The name of the member that the new enum reads a serialized value or an alias as, exactly or else as text. */
  read(input: SerializedValue): string | undefined {
    return this.#byExactSpelling.get(input) ?? this.#bySpelling.get(String(input));
  }

  /** Whether a row may hold this spelling of an old member. Any other can only have been sent in a message. */
  wasStored(name: string, input: SerializedValue): boolean {
    if (input === this.before.get(name)!.form) return true;
    return !this.heldNumbers && this.#byOldSpelling.get(input) === name;
  }

  /** Like `read`, for a stored value. A column holds text, and an integer column or a mask does not read aliases. */
  readStored(input: SerializedValue): string | undefined {
    // An enum that writes both 1 and '1' can have no column, but JSON tells the two apart.
    const exact = this.#byExactSpelling.get(input);
    if (exact !== undefined && this.after.get(exact)!.form === input) return exact;
    return (this.holdsNumbers ? this.#bySerialized : this.#bySpelling).get(String(input));
  }

  /** Whether the old member now shares its new name with another old member. */
  isMerged(name: string): boolean {
    const successor = this.successors.get(name);
    if (successor === undefined || successor === name) return false;
    return [...this.successors].some(([other, its]) => other !== name && its === successor);
  }
}
