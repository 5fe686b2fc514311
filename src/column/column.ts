import { membersByText } from '../codec/as-text.js';
import { mappingOf } from '../codec/mapping-of.js';
import { checkOptionNames, definitionError } from '../errors/definition.js';
import { raise } from '../errors/enum-error.js';
import { UnknownMemberError } from '../errors/unknown-member-error.js';
import { wholeEnum, type Mapping } from '../mapping/mapping.js';
import { corruptValueError, originalOf } from '../mapping/members.js';
import { optionNames, type OptionName, type WireOptions } from '../mapping/options.js';
import { isSerializable, type SerializedValue } from '../mapping/serialized.js';
import { describe } from '../messages/describe.js';
import { Unrecognized } from '../modifiers/unrecognized.js';
import { fitsIntegerColumn, indexStored, paddingRemover, storedSpellingsOf } from './stored-spellings.js';

/** The wire options that decide what a column stores, and `native`. */
export interface ColumnOptions<V = unknown, N extends string = string> extends Pick<
  WireOptions<V, N>,
  OptionName<'column'>
> {
  /**
   * The column has a database's enum type, as made by PostgreSQL's `CREATE TYPE … AS ENUM`.
   * Its labels are the serialized values as text. A label that is an alias is read too, but `spellingsOf` leaves
   * aliases out, because PostgreSQL refuses to compare the column with a label that the type lacks.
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
  /** The values to compare the column with, to find the member. The first is the one that is written. */
  readonly spellingsOf: (member: unknown) => SerializedValue[];
  /** Every value that is read as the member. For an enum type it adds the aliases, so compare it as text. */
  readonly readableSpellingsOf: (member: unknown) => SerializedValue[];
  /** Whether this is exactly one of the values that `spellingsOf` gives for some member. */
  readonly holds: (value: unknown) => boolean;
}

/** `callerOptions` names the options that the caller has taken for itself, so that an error can list them too. */
export function createColumn(
  source: unknown,
  place: string,
  options: ColumnOptions = {},
  callerOptions: readonly string[] = [],
): StoredColumn {
  const { native = false, ...wireOptions } = options;
  checkColumnOptionNames(place, wireOptions, callerOptions);
  // Lenient parsing or a fallback would hide a corrupt row, which `compareAndSet` could then never match.
  const mapping = mappingOf(source, place, { ...wireOptions, strict: true, fallback: undefined });
  if (mapping.options.flags) {
    throw definitionError(place, 'a mask of flags needs no conversion. Use a plain integer column.');
  }

  const isInteger = !native && fitsIntegerColumn(mapping.serialized);
  const asStored = isInteger ? Number : String;
  const bySerialized = membersByText(mapping);
  const readable = isInteger ? bySerialized : indexReadable(mapping, native);
  // Comparing an enum type with a label that it lacks is an SQL error.
  const comparable = native ? bySerialized : readable;
  checkUnambiguous(mapping, comparable);
  const withoutPadding = paddingRemover([...readable.keys()] as string[], mapping.serialized);
  const excluded = mapping.options.open ? excludedTexts(mapping) : undefined;

  /** What an `open` column stores for an unknown value, or `undefined` if it cannot hold the value. */
  function asUnknown(value: unknown): SerializedValue | undefined {
    const isScalar = isSerializable(value) || typeof value === 'bigint';
    if (!excluded || !isScalar) return undefined;
    const text = String(value);
    if (excluded.has(withoutPadding(text))) return undefined;
    if (!isInteger) return text;
    // Other text would be stored as 0 by MySQL outside strict mode.
    if (!/^(0|-?[1-9]\d*)$/.test(text)) return undefined;
    return Number.isSafeInteger(Number(text)) ? Number(text) : text;
  }

  /** Gives a function that lists a member's values in an index. */
  function listerOf(index: ReadonlyMap<unknown, unknown>): (member: unknown) => SerializedValue[] {
    const lists = new Map(mapping.members.map((member): [unknown, SerializedValue[]] => [member, []]));
    for (const [text, member] of index) lists.get(member)!.push(asStored(text));
    return (member) => {
      const known = lists.get(member) ?? lists.get(originalOf(member));
      if (known) return known;
      const unknown = Unrecognized.is(member) ? asUnknown(member.input) : undefined;
      return [unknown ?? raise(corruptValueError(mapping, member))];
    };
  }
  const listComparable = listerOf(comparable);
  const listReadable = listerOf(readable);

  return {
    mapping,
    type: isInteger ? 'integer' : 'text',
    storedValues: Object.freeze(mapping.serialized.map((value) => asStored(value))),
    toStored: (member) => (member === undefined || member === null ? member : listComparable(member)[0]),
    fromStored(raw) {
      if (raw === undefined || raw === null) return raw;
      const text = typeof raw === 'number' || typeof raw === 'bigint' ? String(raw) : raw;
      const member = readable.get(text) ?? (typeof text === 'string' ? readable.get(withoutPadding(text)) : undefined);
      return member ?? new Unrecognized(asUnknown(raw) ?? raise(corruptRowError(mapping, raw, isInteger)));
    },
    spellingsOf: (member) => [...listComparable(member)],
    readableSpellingsOf: (member) => [...listReadable(member)],
    holds: (value) => typeof value === (isInteger ? 'number' : 'string') && comparable.has(String(value)),
  };
}

/** A column accepts every wire option, so that a codec's options can be reused, but it lists only those that it uses. */
function checkColumnOptionNames(place: string, options: object, callerOptions: readonly string[]): void {
  const accepted = optionNames();
  const others = Object.entries(options).filter(([name]) => !accepted.includes(name));
  checkOptionNames(place, Object.fromEntries(others), [...callerOptions, ...optionNames('column'), 'native']);
}

/** The member for each text that a row may hold. */
function indexReadable(mapping: Mapping, isEnumType: boolean): Map<unknown, unknown> {
  const spellings = storedSpellingsOf(mapping);
  // An enum type has no label for a string enum's own value.
  return indexStored(isEnumType ? spellings.filter(({ kind }) => kind !== 'value') : spellings);
}

/** The texts of the members that `only` or `except` leaves out. They are not unknown, so `open` does not keep them. */
function excludedTexts(mapping: Mapping): Set<unknown> {
  const index = indexStored(storedSpellingsOf(wholeEnum(mapping)));
  return new Set([...index].filter(([, member]) => !mapping.ordinals.has(member)).map(([text]) => text));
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

function corruptRowError(mapping: Mapping, raw: unknown, isInteger: boolean): UnknownMemberError {
  const origin = ' It was read from the database: correct the row, or';
  const excluded = mapping.subset?.explain(raw);
  return new UnknownMemberError(mapping.name, raw, mapping.serialized, {
    code: 'CORRUPT_VALUE',
    hint: `${origin} ${isInteger ? 'add a member with that value' : 'add the spelling as an alias'}.`,
    explanation: excluded && `${excluded}${origin} let the column take the member.`,
  });
}
