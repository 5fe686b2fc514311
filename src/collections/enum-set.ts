import { mappingOfMember } from '../codec/mapping-of.js';
import { shareClass } from '../copies/shared.js';
import type { MemberBrand } from '../enum-info/brand.js';
import { checkSameLoad } from '../enum-info/lookalike.js';
import { isCalledByMysqlEscaper } from '../drivers/hooks.js';
import { mysqlLiteral } from '../drivers/mysql-literal.js';
import { EnumError } from '../errors/enum-error.js';
import type { Mapping } from '../mapping/mapping.js';
import { ordinalOf } from '../mapping/members.js';
import { describe } from '../messages/describe.js';
import {
  bitRange,
  clearBit,
  countBits,
  filterBits,
  hasBit,
  pick,
  setBit,
  toDense,
  unionOfBits,
  type BitSet,
} from './bit-set.js';
import { clonedCollectionError, linkTo, type EnumLink } from './enum-link.js';
import { maskOf, membersOfMask } from './mask.js';
import { collectionMapping, type SourceOf } from './source.js';

/**
 * An immutable set of one enum's members, kept as bits and listed in declaration order.
 * Deep equality agrees with `equals` in Node's `assert`, Jest, Chai and lodash, among others.
 *
 * The enum may be a codec with `only` or `except`. The set can then hold only those members, which also limits
 * `complement`. It still combines with sets of the whole enum.
 *
 * @example
 * ```ts
 * const open = EnumSet.of(OrderStatus.PENDING, OrderStatus.PAID);
 * open.complement().has(OrderStatus.SHIPPED); // true
 * ```
 */
export class EnumSet<V> implements Iterable<V> {
  // These are not `#private` fields, because deep equality and cloning libraries must see them.
  declare private readonly link: EnumLink;
  declare private readonly bits: BitSet;
  declare private readonly count: number;
  /** A cache for iteration. */
  #listed: V[] | undefined;
  /** A cache for `has`. */
  #dense: number[] | undefined;

  static {
    shareClass(this, 'EnumSet');
  }

  private constructor(link: EnumLink, bits: BitSet) {
    if (!link) throw clonedCollectionError('EnumSet');
    this.link = link;
    this.bits = bits;
    this.count = countBits(bits);
  }

  /**
   * A set of the given members of an `Enum` class. For a TypeScript enum, use {@link EnumSet.from}.
   *
   * @throws {@link UnknownMemberError} if the members belong to different enums.
   * @example
   * ```ts
   * EnumSet.of(OrderStatus.PENDING, OrderStatus.PAID);
   * ```
   */
  static of<M extends MemberBrand>(first: M, ...rest: M[]): EnumSet<M> {
    const mapping = mappingOfMember(first, 'EnumSet.of', 'EnumSet.from(TheEnum, members)');
    return EnumSet.#build(mapping, [first, ...rest]);
  }

  /**
   * The members of an `Enum` class from `first` to `last`, both included.
   *
   * @throws {@link EnumError} if `first` is declared after `last`.
   * @example
   * ```ts
   * EnumSet.range(OrderStatus.PENDING, OrderStatus.SHIPPED).size; // 3
   * ```
   */
  static range<M extends MemberBrand>(first: M, last: M): EnumSet<M> {
    const mapping = mappingOfMember(first, 'EnumSet.range', 'EnumSet.from(TheEnum, members)');
    const start = ordinalOf(mapping, first);
    const end = ordinalOf(mapping, last);
    if (start > end) {
      const problem = `${describe(first)} comes after ${describe(last)}`;
      throw new EnumError('INVALID_ARGUMENT', `EnumSet.range: ${problem}. Pass the earlier member first.`);
    }
    return new EnumSet(linkTo(mapping), bitRange(start, end));
  }

  /**
   * The empty set, for any kind of enum.
   *
   * @example
   * ```ts
   * EnumSet.noneOf(Priority).with(Priority.HIGH);
   * ```
   */
  static noneOf<const V>(source: SourceOf<V>): EnumSet<V> {
    return EnumSet.from(source, []);
  }

  /**
   * The set of every member, for any kind of enum.
   *
   * @example
   * ```ts
   * EnumSet.allOf(Priority).without(Priority.LOW);
   * ```
   */
  static allOf<const V>(source: SourceOf<V>): EnumSet<V> {
    const link = linkTo(collectionMapping(source, 'EnumSet'));
    return new EnumSet(link, link.all);
  }

  /**
   * A set of the given members, for any kind of enum. It does not parse names.
   *
   * @throws {@link UnknownMemberError} if an item is not a member.
   * @example
   * ```ts
   * EnumSet.from(Priority, [Priority.LOW, Priority.HIGH]);
   * ```
   */
  static from<const V>(source: SourceOf<V>, members: Iterable<NoInfer<V>>): EnumSet<V> {
    return EnumSet.#build(collectionMapping(source, 'EnumSet'), members);
  }

  /**
   * The members whose declared values make up a bit mask. It is the reverse of {@link EnumSet.toMask}.
   *
   * @throws {@link UnknownMemberError} if the mask has an unknown bit.
   * @example
   * ```ts
   * enum Access { Read = 1, Write = 2 }
   * EnumSet.fromMask(Access, 3).has(Access.Write); // true
   * ```
   */
  static fromMask<const V>(source: SourceOf<V>, mask: number): EnumSet<V> {
    const mapping = collectionMapping(source, 'EnumSet');
    return EnumSet.#build(mapping, membersOfMask(mapping, mask));
  }

  static #build<V>(mapping: Mapping, members: Iterable<unknown>): EnumSet<V> {
    const link = linkTo(mapping);
    const bits: number[] = [];
    for (const member of members) setBit(bits, link.bitOf(member));
    return new EnumSet(link, bits);
  }

  static #isSameEnum(set: EnumSet<unknown>, other: unknown): boolean {
    if (!(other instanceof EnumSet)) return false;
    const { whole } = set.link;
    if (other.link.whole.names === whole.names) return true;
    for (const member of other.link.whole.members) checkSameLoad(whole, member);
    return false;
  }

  static #bitsOf(other: EnumSet<unknown>, set: EnumSet<unknown>): BitSet {
    if (EnumSet.#isSameEnum(set, other)) return other.bits;
    const given = other instanceof EnumSet ? 'a set of another enum' : describe(other);
    const problem = `A set of ${set.link.mapping.name} cannot be combined with ${given}.`;
    throw new EnumError('INVALID_ARGUMENT', `${problem} Pass an EnumSet of the same enum.`);
  }

  /** The number of members. */
  get size(): number {
    return this.count;
  }

  /** Whether the set has the member. It is false for a value that is not a member of this enum. */
  has(member: V): boolean {
    const ordinal = this.link.whole.ordinals.get(member);
    if (ordinal === undefined) {
      checkSameLoad(this.link.whole, member);
      return false;
    }
    if (!(#dense in this)) return hasBit(toDense((this as EnumSet<V>).bits), ordinal);
    this.#dense ??= toDense(this.bits);
    return hasBit(this.#dense, ordinal);
  }

  /**
   * A new set that also has these members.
   *
   * @throws {@link UnknownMemberError} if one is not a member of this enum.
   */
  with(...members: V[]): EnumSet<V> {
    const bits = this.bits.slice();
    for (const member of members) setBit(bits, this.link.bitOf(member));
    return new EnumSet(this.link, bits);
  }

  /**
   * A new set without these members.
   *
   * @throws {@link UnknownMemberError} if one is not a member of this enum.
   */
  without(...members: V[]): EnumSet<V> {
    const bits = this.bits.slice();
    for (const member of members) clearBit(bits, ordinalOf(this.link.whole, member));
    return new EnumSet(this.link, bits);
  }

  /** The members of either set. */
  union(other: EnumSet<V>): EnumSet<V> {
    const theirs = EnumSet.#bitsOf(other, this);
    if (other.link !== this.link && this.link.mapping.subset) return this.with(...other);
    return new EnumSet(this.link, unionOfBits(this.bits, theirs));
  }

  /** The members of both sets. */
  intersection(other: EnumSet<V>): EnumSet<V> {
    const theirs = EnumSet.#bitsOf(other, this);
    return new EnumSet(this.link, filterBits(this.bits, theirs, 'shared'));
  }

  /** The members of this set that the other lacks. */
  difference(other: EnumSet<V>): EnumSet<V> {
    const theirs = EnumSet.#bitsOf(other, this);
    return new EnumSet(this.link, filterBits(this.bits, theirs, 'lacking'));
  }

  /** The enum's other members. */
  complement(): EnumSet<V> {
    return new EnumSet(this.link, filterBits(this.link.all, this.bits, 'lacking'));
  }

  /** True when the other set has every member of this one. */
  isSubsetOf(other: EnumSet<V>): boolean {
    const theirs = EnumSet.#bitsOf(other, this);
    return filterBits(this.bits, theirs, 'lacking').length === 0;
  }

  /** True for the same members of the same enum. */
  equals(other: EnumSet<V>): boolean {
    if (!EnumSet.#isSameEnum(this, other) || this.count !== other.count) return false;
    return this.bits.every((item, i) => item === other.bits[i]);
  }

  /**
   * The set as a bit mask: the sum of its members' declared values. It is safe to store, because it uses no ordinal.
   * If the values are `bigint`s, or a member has no bit or several, use the wire option `flags` instead.
   *
   * @throws {@link EnumDefinitionError} unless every value in the enum is a single bit.
   */
  toMask(): number {
    return maskOf(this.link.mapping, this);
  }

  /** The members in declaration order. */
  [Symbol.iterator](): IterableIterator<V> {
    const members = this.link.whole.members as V[];
    // A proxy or a clone of a set has no private field to keep the list in.
    if (!(#listed in this)) return pick((this as EnumSet<V>).bits, members).values();
    this.#listed ??= pick(this.bits, members);
    return this.#listed.values();
  }

  /** The serialized values of the members, as an array. */
  toJSON(): (string | number)[] {
    return pick(this.bits, this.link.whole.serialized);
  }

  /** @internal For MongoDB. */
  toBSON(): unknown {
    return this.toJSON();
  }

  /**
   * @internal A list for `IN (?)` in mysql and mysql2, and JSON for MariaDB's connector.
   * A recent mysql2 passes an argument, by which it is known even in a bundle. An unknown caller gets JSON,
   * which is a syntax error if it is pasted into a query, so a wrong guess changes no data.
   */
  toSqlString(...sqlMode: unknown[]): string {
    const values = this.toJSON();
    if (!sqlMode.length && !isCalledByMysqlEscaper()) return JSON.stringify(values);
    // `IN ()` is a syntax error, and `NOT IN (NULL)` would match no row.
    if (!values.length) return 'SELECT NULL FROM DUAL WHERE FALSE';
    // Numbers are quoted too, because an ENUM column takes a bare number as a position.
    return values.map((value) => mysqlLiteral(String(value))).join(', ');
  }

  /** For example `EnumSet {PENDING, PAID}`. */
  toString(): string {
    return `EnumSet {${pick(this.bits, this.link.whole.names).join(', ')}}`;
  }

  /** @hidden */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}
