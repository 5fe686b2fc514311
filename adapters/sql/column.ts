import {
  createColumn,
  type CheckedOptions,
  type ColumnOptions,
  type ReadOf,
  type SerializedOf,
} from '../../src/adapter-kit.js';
import type { EnumSource, MemberOf, NameOf, Unrecognized } from '../../src/index.js';

/** Converts members to and from the values of one column. `V` is the type of the members, and `W` of the values. */
export interface EnumColumn<V = unknown, W = string | number> {
  /** The kind of SQL type to use. It is `'integer'` if every serialized value is a 32-bit integer. */
  readonly type: 'text' | 'integer';
  /** What is stored for each member, in declaration order. */
  readonly forms: readonly [W, ...W[]];
  /**
   * The value to store for a member. `null` and `undefined` are returned as they are.
   *
   * @throws `UnknownMemberError` if the argument is not a member.
   */
  readonly toStored: <M extends V | null | undefined>(member: M) => M extends null | undefined ? M : W;
  /**
   * The member for a value from a row. `null` and `undefined` are returned as they are.
   *
   * @throws `UnknownMemberError` with the code `CORRUPT_VALUE`, if the value is unknown and the column is not `open`.
   */
  readonly fromStored: <Raw>(raw: Raw) => Raw extends null | undefined ? Raw : V;
  /**
   * The values that stand for this member, for a `WHERE … IN`. They include its aliases, unless `native` is set,
   * because PostgreSQL refuses a query for a label that the type lacks.
   */
  readonly spellingsOf: (member: V) => [W, ...W[]];
}

/** The members, and `Unrecognized` unless `open` is certain to be false. */
type OpenMemberOf<S, O> = Exclude<MemberOf<S>, Unrecognized> | Extract<ReadOf<S, O>, Unrecognized>;

type StoredValueOf<S, O> = O extends { native: true }
  ? `${SerializedOf<S, O> & (string | number)}`
  : SerializedOf<S, O>;

/**
 * Converts members to and from the values of an open column.
 * An unknown value is read as an `Unrecognized`, and is written back unchanged.
 *
 * A member that `only` or `except` leaves out is still an error.
 *
 * @throws `EnumDefinitionError` if the options are wrong, or a stored value would be ambiguous.
 * @example
 * ```ts
 * columnOf(OrderStatus, { open: true }).fromStored('LOST'); // an Unrecognized
 * ```
 */
export function columnOf<
  const S extends EnumSource,
  const O extends ColumnOptions<MemberOf<S>, NameOf<S>> & { readonly open: boolean },
>(
  source: S,
  options: CheckedOptions<O, ColumnOptions<MemberOf<S>, NameOf<S>>>,
): EnumColumn<OpenMemberOf<S, O>, StoredValueOf<S, O>>;
/**
 * Converts members to and from column values, for any ORM or driver.
 * A row must hold exactly a serialized value, an alias, or a string enum's own value.
 *
 * The spaces with which PostgreSQL pads a `char(n)` column are ignored, if the column is wide enough for every member.
 * A text column sorts alphabetically. For declaration order, use a PostgreSQL enum type or ascending values.
 *
 * An option that is left out is inherited from the enum. One that is `undefined` is reset to its default,
 * so `{ as: undefined }` stores names even if the enum was sealed with `as: 'value'`.
 *
 * @throws `EnumDefinitionError` if the options are wrong, or a stored value would be ambiguous.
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
>(
  source: S,
  options?: CheckedOptions<O, ColumnOptions<MemberOf<S>, NameOf<S>>>,
): EnumColumn<MemberOf<S>, StoredValueOf<S, O>>;
export function columnOf(source: unknown, options?: ColumnOptions): unknown {
  const { type, storedValues, toStored, fromStored, spellingsOf } = createColumn(source, 'columnOf', options);
  return Object.freeze({ type, forms: storedValues, toStored, fromStored, spellingsOf });
}
