import { membersByText } from '../codec/as-text.js';
import { mappingOf } from '../codec/mapping-of.js';
import { definitionError } from '../errors/definition.js';
import { raise } from '../errors/enum-error.js';
import { UnknownMemberError } from '../errors/unknown-member-error.js';
import { wholeEnum, type Mapping } from '../mapping/mapping.js';
import { corruptValueError, originalOf } from '../mapping/members.js';
import type { OptionName, WireOptions } from '../mapping/options.js';
import { isSerializable, type SerializedValue } from '../mapping/serialized.js';
import { describe } from '../messages/describe.js';
import { Unrecognized } from '../modifiers/unrecognized.js';
import { fitsIntegerColumn, indexStored, storedSpellingsOf } from './stored-spellings.js';

/** The wire options that decide what a column stores, and `native`. */
export interface ColumnOptions<V = unknown, N extends string = string> extends Pick<
  WireOptions<V, N>,
  OptionName<'column'>
> {
  /**
   * The column has a database's enum type, as made by PostgreSQL's `CREATE TYPE … AS ENUM`.
   * It holds the serialized values as text, and no other spelling.
   *
   * @default false
   * @example
   * ```ts
   * columnOf(OrderStatus, { native: true }).forms; // the labels of the type
   * ```
   */
  readonly native?: boolean;
}

/** Converts members to and from the values of one database column. Every database adapter uses it. */
export interface StoredColumn {
  readonly mapping: Mapping;
  readonly type: 'text' | 'integer';
  /** What is stored for each member, in declaration order. */
  readonly storedValues: readonly SerializedValue[];
  readonly toStored: (member: unknown) => SerializedValue | null | undefined;
  readonly fromStored: (raw: unknown) => unknown;
  /** Every value that a row may hold for the member. The first is the one that is written. */
  readonly spellingsOf: (member: unknown) => SerializedValue[];
  /** Whether a row may hold exactly this value. */
  readonly holds: (value: unknown) => boolean;
}

export function createColumn(source: unknown, place: string, options: ColumnOptions = {}): StoredColumn {
  const { native = false, ...wireOptions } = options;
  // Lenient parsing or a fallback would hide a corrupt row, which `compareAndSet` could then never match.
  const mapping = mappingOf(source, place, { ...wireOptions, strict: true, fallback: undefined });
  if (mapping.options.flags) {
    throw definitionError(place, 'a mask of flags needs no conversion. Use a plain integer column.');
  }

  const isInteger = !native && fitsIntegerColumn(mapping.serialized);
  const bySerialized = membersByText(mapping);
  // An integer column or an enum type cannot hold another spelling, and comparing it with one is an SQL error.
  const byText = native || isInteger ? bySerialized : indexStored(storedSpellingsOf(mapping));
  checkUnambiguous(mapping, byText);
  const asStored = isInteger ? Number : String;
  const spellings = new Map(mapping.members.map((member): [unknown, SerializedValue[]] => [member, []]));
  for (const [text, member] of byText) spellings.get(member)!.push(asStored(text));

  /** What an `open` column stores for an unknown value, or `undefined` if it cannot hold the value. */
  function asUnknown(value: unknown): SerializedValue | undefined {
    const isScalar = isSerializable(value) || typeof value === 'bigint';
    if (!mapping.options.open || !isScalar) return undefined;
    const text = String(value);
    if (!byText.has(text) && mapping.subset?.excludes(text)) return undefined;
    if (!isInteger) return text;
    // Other text would be stored as 0 by MySQL outside strict mode.
    if (!/^(0|-?[1-9]\d*)$/.test(text)) return undefined;
    return Number.isSafeInteger(Number(text)) ? Number(text) : text;
  }

  function listFor(member: unknown): SerializedValue[] {
    const known = spellings.get(member) ?? spellings.get(originalOf(member));
    if (known) return known;
    const unknown = Unrecognized.is(member) ? asUnknown(member.input) : undefined;
    return [unknown ?? raise(corruptValueError(mapping, member))];
  }

  return {
    mapping,
    type: isInteger ? 'integer' : 'text',
    storedValues: Object.freeze(mapping.serialized.map((value) => asStored(value))),
    toStored: (member) => (member === undefined || member === null ? member : listFor(member)[0]),
    fromStored(raw) {
      if (raw === undefined || raw === null) return raw;
      const text = typeof raw === 'number' || typeof raw === 'bigint' ? String(raw) : raw;
      return byText.get(text) ?? new Unrecognized(asUnknown(raw) ?? raise(corruptRowError(mapping, raw)));
    },
    spellingsOf: (member) => [...listFor(member)],
    holds: (value) => typeof value === (isInteger ? 'number' : 'string') && byText.has(String(value)),
  };
}

/** A query that bypasses the ORM stores a string enum's own value, so that value must not mean another member. */
function checkUnambiguous(mapping: Mapping, byText: ReadonlyMap<unknown, unknown>): void {
  const { ordinals } = wholeEnum(mapping);
  for (const [text, member] of byText) {
    if (!ordinals.has(text) || text === member) continue;
    const problem = `${describe(text)} is one member's value and another's stored value, so a row would be ambiguous.`;
    throw definitionError(mapping.name, `${problem} Use { as: 'value' }.`);
  }
}

function corruptRowError(mapping: Mapping, raw: unknown): UnknownMemberError {
  const origin = ' It was read from the database: correct the row, or';
  const excluded = mapping.subset?.explain(raw);
  return new UnknownMemberError(mapping.name, raw, mapping.serialized, {
    code: 'CORRUPT_VALUE',
    hint: `${origin} add the spelling as an alias.`,
    explanation: excluded && `${excluded}${origin} let the column take the member.`,
  });
}
