import { invalid } from '../../src/errors/definition.js';
import { UnknownMemberError } from '../../src/errors/unknown-member-error.js';
import { describe } from '../../src/inspect/describe.js';
import { aliasesOf } from '../../src/wire/exact-index.js';
import { fitsIntegerColumn, type Form } from '../../src/wire/form.js';
import { checkSingle } from '../../src/wire/keys.js';
import type { Mapping } from '../../src/wire/mapping.js';
import { mappingOf } from '../../src/wire/mapping-of.js';
import { corrupt, originalOf } from '../../src/wire/members.js';
import type { Exactly, WireOptions } from '../../src/wire/options.js';
import { textForms } from '../../src/wire/text-forms.js';
import type { EnumSource, MemberOf, NameOf, WireFormOf } from '../../src/wire/types.js';

/** The wire options that bear on what is stored. */
export interface ColumnOptions<V = unknown, N extends string = string> extends Pick<
  WireOptions<V, N>,
  'as' | 'rename' | 'case' | 'aliases' | 'only' | 'except'
> {
  /** The column has a PostgreSQL enum type, which holds the wire forms as text and no other spelling. */
  readonly native?: boolean;
}

/** What one column holds. `V` is the type of the members, and `W` of what is stored. */
export interface EnumColumn<V = unknown, W = string | number> {
  /** `'integer'` where every wire form is a 32-bit integer. */
  readonly type: 'text' | 'integer';
  /** What is stored for each member, in declaration order. */
  readonly forms: readonly [W, ...W[]];
  /** What to store for a member. `null` and `undefined` pass through, and anything else throws. */
  readonly toStored: <M extends V | null | undefined>(member: M) => M extends null | undefined ? M : W;
  /** The member that a row holds. `null` and `undefined` pass through, and anything unknown throws. */
  readonly fromStored: <Raw>(raw: Raw) => Raw extends null | undefined ? Raw : V;
  /** Everything that a row may hold for this member, its form first: for a `WHERE … IN`. */
  readonly spellingsOf: (member: V) => [W, ...W[]];
}

type StoredFormOf<S, O> = O extends { native: true } ? `${WireFormOf<S, O> & Form}` : WireFormOf<S, O>;

/**
 * The one statement of what a column holds, for any ORM or driver. A row is read exactly: as a wire form, an alias,
 * or a string enum's own value.
 *
 * @example
 * ```ts
 * const status = columnOf(OrderStatus);
 * status.toStored(OrderStatus.PAID); // 'PAID'
 * status.spellingsOf(OrderStatus.CANCELLED); // ['CANCELLED', 'CANCELED']
 * ```
 */
export function columnOf<
  const S extends EnumSource,
  const O extends ColumnOptions<MemberOf<S>, NameOf<S>> = Record<never, never>,
>(source: S, options?: Exactly<O, ColumnOptions<MemberOf<S>, NameOf<S>>>): EnumColumn<MemberOf<S>, StoredFormOf<S, O>>;
export function columnOf(source: unknown, options?: ColumnOptions): unknown {
  const { type, forms, toStored, fromStored, spellingsOf } = createColumn(source, 'columnOf', options);
  return Object.freeze({ type, forms, toStored, fromStored, spellingsOf });
}

/** A column as the adapters see it. */
export interface StoredColumn {
  readonly mapping: Mapping;
  readonly type: 'text' | 'integer';
  readonly forms: readonly Form[];
  readonly toStored: (member: unknown) => Form | null | undefined;
  readonly fromStored: (raw: unknown) => unknown;
  readonly spellingsOf: (member: unknown) => Form[];
  /** Whether a row may hold exactly this. */
  readonly holds: (value: unknown) => boolean;
}

export function createColumn(source: unknown, place: string, options: ColumnOptions = {}): StoredColumn {
  const { native = false, ...wireOptions } = options;
  // A lenient reading or a fallback would hide a corrupt row, and `compareAndSet` could never match it.
  const mapping = mappingOf(source, place, { ...wireOptions, strict: true, fallback: undefined });
  if (mapping.options.flags) invalid(place, 'a mask of flags needs no conversion. Use a plain integer column.');
  checkSingle(mapping, place, 'a column');

  const isInteger = !native && fitsIntegerColumn(mapping.forms);
  // An integer column or a PostgreSQL enum type cannot hold another spelling, and refuses to be compared with one.
  const byText = native || isInteger ? textForms(mapping) : withOtherSpellings(mapping);
  checkUnambiguous(mapping, byText);
  const asStored = isInteger ? Number : String;
  const spellings = new Map(mapping.members.map((member): [unknown, Form[]] => [member, []]));
  for (const [text, member] of byText) spellings.get(member)!.push(asStored(text));

  const listFor = (member: unknown): Form[] =>
    spellings.get(member) ?? spellings.get(originalOf(member)) ?? corrupt(mapping, member);
  return {
    mapping,
    type: isInteger ? 'integer' : 'text',
    forms: Object.freeze(mapping.forms.map((form) => asStored(form))),
    toStored: (member) => (member === undefined || member === null ? member : listFor(member)[0]),
    fromStored(raw) {
      if (raw === undefined || raw === null) return raw;
      const text = typeof raw === 'number' || typeof raw === 'bigint' ? String(raw) : raw;
      return byText.get(text) ?? refuseRow(mapping, raw);
    },
    spellingsOf: (member) => [...listFor(member)],
    holds: (value) => typeof value === (isInteger ? 'number' : 'string') && byText.has(String(value)),
  };
}

/** The member for each text that a row may hold, wire forms first. */
function withOtherSpellings(mapping: Mapping): Map<unknown, unknown> {
  const byText = new Map(textForms(mapping));
  const ownValues = mapping.members.filter((member) => typeof member === 'string').map((value) => [value, value]);
  for (const [spelling, member] of [...aliasesOf(mapping), ...ownValues]) {
    if (!byText.has(String(spelling))) byText.set(String(spelling), member);
  }
  return byText;
}

/** A string enum's value reaches a column unconverted whenever a query bypasses the ORM. */
function checkUnambiguous(mapping: Mapping, byText: ReadonlyMap<unknown, unknown>): void {
  const { ordinals } = mapping.subset?.whole ?? mapping;
  for (const [text, member] of byText) {
    if (!ordinals.has(text) || text === member) continue;
    const problem = `${describe(text)} is one member's value and another's stored form, so a row would be ambiguous.`;
    invalid(mapping.name, `${problem} Use { as: 'value' }.`);
  }
}

function refuseRow(mapping: Mapping, raw: unknown): never {
  const origin = ' It was read from the database: correct the row, or';
  const barred = mapping.subset?.explain(raw);
  throw new UnknownMemberError(mapping.name, raw, mapping.forms, {
    code: 'CORRUPT_VALUE',
    hint: `${origin} add the spelling as an alias.`,
    explanation: barred && `${barred}${origin} let the column take the member.`,
  });
}
