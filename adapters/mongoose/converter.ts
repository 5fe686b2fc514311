import { describe, type StoredColumn } from '../../src/adapter-kit.js';
import { UnknownMemberError, Unrecognized } from '../../src/index.js';

/** A stored value that the converter passes on as it is, even if it is also a member of a TypeScript enum. */
class ExactValue {
  readonly value: string | number;

  constructor(value: string | number) {
    this.value = value;
  }

  toBSON(): string | number {
    return this.value;
  }
}

/** Converts the values of one path. It takes its own results as input, because Mongoose often casts a value twice. */
export class Converter {
  readonly column: StoredColumn;

  constructor(column: StoredColumn) {
    this.column = column;
  }

  /** What a document holds, when it is given a member or a stored value. */
  toMember(value: unknown): unknown {
    if (value instanceof ExactValue) return this.column.fromStored(value.value);
    const stored = this.toStored(value);
    return Unrecognized.is(value) ? value : this.column.fromStored(stored);
  }

  /** What is sent to MongoDB, for a member or a stored value. */
  toStored(value: unknown): unknown {
    const { column } = this;
    if (value instanceof ExactValue) return value;
    if (!column.mapping.ordinals.has(value) && column.holds(value)) return value;
    const stored = column.toStored(value);
    // Keep an unknown value wrapped, because a second cast would refuse it. The driver writes an Unrecognized as its input.
    return Unrecognized.is(value) ? new Unrecognized(stored!) : stored;
  }

  /** The member for a value that came from MongoDB. */
  fromStored(raw: unknown): unknown {
    const { column } = this;
    const { mapping } = column;
    if (raw === null || raw === undefined) return raw;
    // `hydrate` may be given the result of `toObject`.
    if (typeof raw === 'object' && (mapping.ordinals.has(raw) || Unrecognized.is(raw))) return this.toMember(raw);
    const member = column.fromStored(raw);
    // An SQL column takes "10" for 10, and ignores padding. To MongoDB they differ, so no filter would find the document.
    const spellings: unknown[] = column.readableSpellingsOf(member);
    if (spellings.includes(typeof raw === 'bigint' ? Number(raw) : raw)) return member;
    const problem = `${describe(raw)} was read from the database, where this path stores ${describe(spellings[0])}.`;
    const details = { code: 'CORRUPT_VALUE', explanation: `${problem} Correct the document.` } as const;
    throw new UnknownMemberError(mapping.name, raw, column.storedValues, details);
  }

  /** Every value that MongoDB may hold for the member, ready for a filter. */
  spellingsOf(member: unknown): unknown[] {
    if (member === null || member === undefined) return [member];
    return this.column.spellingsOf(this.toMember(member)).map((value) => new ExactValue(value));
  }
}
