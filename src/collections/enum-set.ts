import { invalid } from '../errors/definition.js';
import { EnumError } from '../errors/enum-error.js';
import { describe } from '../inspect/describe.js';
import type { MemberBrand } from '../roster/brand.js';
import type { Mapping } from '../wire/mapping.js';
import { mappingOfMember } from '../wire/mapping-of.js';
import { ordinalOf } from '../wire/members.js';
import { maskOf, membersOfMask } from './mask.js';
import { collectionMapping, type SourceOf } from './source.js';
import { allBits, clearBit, countBits, hasBit, noBits, pick, setBit, type Words } from './words.js';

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
  // Own data, so that deep equality tells sets of different enums apart.
  private readonly universe: readonly string[];
  readonly #mapping: Mapping;
  readonly #words: Words;

  private constructor(mapping: Mapping, words: Words) {
    if (!mapping) {
      invalid(
        'EnumSet',
        'its constructor is private. Use EnumSet.of(), or add @EnumField to the DTO field that holds the set.',
      );
    }
    this.universe = mapping.names;
    this.#mapping = mapping;
    this.#words = words;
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
    return EnumSet.#build(mapping, mapping.members.slice(start, end + 1));
  }

  /** The empty set of any kind of enum. */
  static noneOf<const V>(source: SourceOf<V>): EnumSet<V> {
    return EnumSet.from(source, []);
  }

  /** Every member. */
  static allOf<const V>(source: SourceOf<V>): EnumSet<V> {
    return EnumSet.noneOf(source).complement();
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
    const words = noBits(mapping.members.length);
    for (const member of members) setBit(words, ordinalOf(mapping, member));
    return new EnumSet(mapping, words);
  }

  #wordsOf(other: EnumSet<V>): Words {
    if (this.#sameEnum(other)) return other.#words;
    const given = other instanceof EnumSet ? 'a set of another enum' : describe(other);
    const problem = `A set of ${this.#mapping.name} cannot be combined with ${given}.`;
    throw new EnumError('INVALID_ARGUMENT', `${problem} Pass an EnumSet of the same enum.`);
  }

  #sameEnum(other: unknown): boolean {
    return (other as EnumSet<V> | undefined)?.universe === this.universe;
  }

  /** The number of members. */
  get size(): number {
    return countBits(this.#words);
  }

  /** False also for anything that is no member of this enum. */
  has(member: V): boolean {
    const ordinal = this.#mapping.ordinals.get(member);
    return ordinal !== undefined && hasBit(this.#words, ordinal);
  }

  /** A set with these members too. */
  with(...members: V[]): EnumSet<V> {
    const words = [...this.#words];
    for (const member of members) setBit(words, ordinalOf(this.#mapping, member));
    return new EnumSet(this.#mapping, words);
  }

  /** A set without these members. */
  without(...members: V[]): EnumSet<V> {
    const words = [...this.#words];
    for (const member of members) clearBit(words, ordinalOf(this.#mapping, member));
    return new EnumSet(this.#mapping, words);
  }

  /** The members of either set. */
  union(other: EnumSet<V>): EnumSet<V> {
    const words = this.#wordsOf(other);
    return new EnumSet(
      this.#mapping,
      this.#words.map((word, i) => word | words[i]!),
    );
  }

  /** The members of both sets. */
  intersection(other: EnumSet<V>): EnumSet<V> {
    const words = this.#wordsOf(other);
    return new EnumSet(
      this.#mapping,
      this.#words.map((word, i) => word & words[i]!),
    );
  }

  /** The members of this set that the other lacks. */
  difference(other: EnumSet<V>): EnumSet<V> {
    const words = this.#wordsOf(other);
    return new EnumSet(
      this.#mapping,
      this.#words.map((word, i) => word & ~words[i]!),
    );
  }

  /** The enum's other members. */
  complement(): EnumSet<V> {
    const all = allBits(this.#mapping.members.length);
    return new EnumSet(
      this.#mapping,
      this.#words.map((word, i) => all[i]! & ~word),
    );
  }

  /** True when the other set has every member of this one. */
  isSubsetOf(other: EnumSet<V>): boolean {
    const words = this.#wordsOf(other);
    return this.#words.every((word, i) => (word & ~words[i]!) === 0);
  }

  /** True for the same members of the same enum. */
  equals(other: EnumSet<V>): boolean {
    return this.#sameEnum(other) && this.#words.every((word, i) => word === other.#words[i]);
  }

  /** The sum of the members' declared values, each a single bit. Inserting a member changes no stored mask. */
  toMask(): number {
    return maskOf(this.#mapping, this);
  }

  /** The members in declaration order. */
  [Symbol.iterator](): IterableIterator<V> {
    return pick(this.#words, this.#mapping.members as V[]).values();
  }

  /** A list of wire forms. */
  toJSON(): (string | number)[] {
    return pick(this.#words, this.#mapping.forms);
  }

  /** For example `EnumSet {PENDING, PAID}`. */
  toString(): string {
    return `EnumSet {${pick(this.#words, this.#mapping.names).join(', ')}}`;
  }

  /** @hidden Vue and lodash leave alone an object whose tag they do not know. */
  get [Symbol.toStringTag](): string {
    return 'EnumSet';
  }

  /** @hidden */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}
