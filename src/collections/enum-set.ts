import { EnumError } from '../errors/enum-error.js';
import { describe } from '../inspect/describe.js';
import type { MemberBrand } from '../roster/brand.js';
import type { Mapping } from '../wire/mapping.js';
import { mappingOfMember } from '../wire/mapping-of.js';
import { ordinalOf } from '../wire/members.js';
import { maskOf, membersOfMask } from './mask.js';
import { collectionMapping, type SourceOf } from './source.js';
import { refuseCopy, universeOf, type Universe } from './universe.js';
import { bitRange, clearBit, countBits, filterBits, hasBit, pick, setBit, spread, unite, type Words } from './words.js';

/**
 * An immutable set of one enum's members, kept as bits and listed in declaration order.
 *
 * @example
 * ```ts
 * const open = EnumSet.of(OrderStatus.PENDING, OrderStatus.PAID);
 * open.complement().has(OrderStatus.SHIPPED); // true
 * ```
 */
export class EnumSet<V> implements Iterable<V> {
  // Own data and not `#private`, since that is all that deep equality and cloners can see.
  declare private readonly universe: Universe;
  declare private readonly words: Words;
  declare private readonly count: number;
  /** The members, once they have been listed. */
  #listed: V[] | undefined;
  /** The words for `has`, once it has been called. */
  #spread: number[] | undefined;

  private constructor(universe: Universe, words: Words) {
    if (!universe) refuseCopy('EnumSet');
    this.universe = universe;
    this.words = words;
    this.count = countBits(words);
  }

  /** The given `Enum` members. For a native enum, use {@link EnumSet.from}. */
  static of<M extends MemberBrand>(first: M, ...rest: M[]): EnumSet<M> {
    const mapping = mappingOfMember(first, 'EnumSet.of', 'EnumSet.from(TheEnum, members)');
    return EnumSet.#build(mapping, [first, ...rest]);
  }

  /** The `Enum` members from `first` to `last`, both included. */
  static range<M extends MemberBrand>(first: M, last: M): EnumSet<M> {
    const mapping = mappingOfMember(first, 'EnumSet.range', 'EnumSet.from(TheEnum, members)');
    const start = ordinalOf(mapping, first);
    const end = ordinalOf(mapping, last);
    if (start > end) {
      const problem = `${describe(first)} comes after ${describe(last)}`;
      throw new EnumError('INVALID_ARGUMENT', `EnumSet.range: ${problem}. Pass the earlier member first.`);
    }
    return new EnumSet(universeOf(mapping), bitRange(start, end));
  }

  /** The empty set of any kind of enum. */
  static noneOf<const V>(source: SourceOf<V>): EnumSet<V> {
    return EnumSet.from(source, []);
  }

  /** Every member. */
  static allOf<const V>(source: SourceOf<V>): EnumSet<V> {
    const universe = universeOf(collectionMapping(source, 'EnumSet'));
    return new EnumSet(universe, universe.all);
  }

  /** The given members of any kind of enum. Parse input from outside first. */
  static from<const V>(source: SourceOf<V>, members: Iterable<NoInfer<V>>): EnumSet<V> {
    return EnumSet.#build(collectionMapping(source, 'EnumSet'), members);
  }

  /** The members whose declared values make up the mask. An unknown bit is an error. */
  static fromMask<const V>(source: SourceOf<V>, mask: number): EnumSet<V> {
    const mapping = collectionMapping(source, 'EnumSet');
    return EnumSet.#build(mapping, membersOfMask(mapping, mask));
  }

  static #build<V>(mapping: Mapping, members: Iterable<unknown>): EnumSet<V> {
    const universe = universeOf(mapping);
    const words: number[] = [];
    for (const member of members) setBit(words, universe.admit(member));
    return new EnumSet(universe, words);
  }

  static #isSameEnum(set: EnumSet<unknown>, other: unknown): boolean {
    return other instanceof EnumSet && other.universe.enumId === set.universe.enumId;
  }

  static #wordsOf(other: EnumSet<unknown>, set: EnumSet<unknown>): Words {
    if (EnumSet.#isSameEnum(set, other)) return other.words;
    const given = other instanceof EnumSet ? 'a set of another enum' : describe(other);
    const problem = `A set of ${set.universe.mapping.name} cannot be combined with ${given}.`;
    throw new EnumError('INVALID_ARGUMENT', `${problem} Pass an EnumSet of the same enum.`);
  }

  /** The number of members. */
  get size(): number {
    return this.count;
  }

  /** False also for anything that is no member of this enum. */
  has(member: V): boolean {
    const ordinal = this.universe.whole.ordinals.get(member);
    if (ordinal === undefined) return false;
    if (!(#spread in this)) return hasBit(spread((this as EnumSet<V>).words), ordinal);
    this.#spread ??= spread(this.words);
    return hasBit(this.#spread, ordinal);
  }

  /** A set with these members too. */
  with(...members: V[]): EnumSet<V> {
    const words = this.words.slice();
    for (const member of members) setBit(words, this.universe.admit(member));
    return new EnumSet(this.universe, words);
  }

  /** A set without these members. */
  without(...members: V[]): EnumSet<V> {
    const words = this.words.slice();
    for (const member of members) clearBit(words, ordinalOf(this.universe.whole, member));
    return new EnumSet(this.universe, words);
  }

  /** The members of either set. */
  union(other: EnumSet<V>): EnumSet<V> {
    const theirs = EnumSet.#wordsOf(other, this);
    if (other.universe !== this.universe && this.universe.mapping.subset) return this.with(...other);
    return new EnumSet(this.universe, unite(this.words, theirs));
  }

  /** The members of both sets. */
  intersection(other: EnumSet<V>): EnumSet<V> {
    const theirs = EnumSet.#wordsOf(other, this);
    return new EnumSet(this.universe, filterBits(this.words, theirs, 'shared'));
  }

  /** The members of this set that the other lacks. */
  difference(other: EnumSet<V>): EnumSet<V> {
    const theirs = EnumSet.#wordsOf(other, this);
    return new EnumSet(this.universe, filterBits(this.words, theirs, 'lacking'));
  }

  /** The enum's other members. */
  complement(): EnumSet<V> {
    return new EnumSet(this.universe, filterBits(this.universe.all, this.words, 'lacking'));
  }

  /** True when the other set has every member of this one. */
  isSubsetOf(other: EnumSet<V>): boolean {
    const theirs = EnumSet.#wordsOf(other, this);
    return filterBits(this.words, theirs, 'lacking').length === 0;
  }

  /** True for the same members of the same enum. */
  equals(other: EnumSet<V>): boolean {
    if (!EnumSet.#isSameEnum(this, other) || this.count !== other.count) return false;
    return this.words.every((item, i) => item === other.words[i]);
  }

  /** The sum of the members' declared values, each a single bit. Inserting a member changes no stored mask. */
  toMask(): number {
    return maskOf(this.universe.mapping, this);
  }

  /** The members in declaration order. */
  [Symbol.iterator](): IterableIterator<V> {
    const members = this.universe.whole.members as V[];
    // A proxy or a clone of a set has no private field to keep the list in.
    if (!(#listed in this)) return pick((this as EnumSet<V>).words, members).values();
    this.#listed ??= pick(this.words, members);
    return this.#listed.values();
  }

  /** A list of wire forms. */
  toJSON(): (string | number)[] {
    return pick(this.words, this.universe.whole.forms);
  }

  /** @internal For MongoDB. */
  toBSON(): unknown {
    return this.toJSON();
  }

  /** For example `EnumSet {PENDING, PAID}`. */
  toString(): string {
    return `EnumSet {${pick(this.words, this.universe.whole.names).join(', ')}}`;
  }

  /** @hidden */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}
