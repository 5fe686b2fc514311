import type { MemberBrand } from '../enum/types.js';
import { describe } from '../errors/describe.js';
import { EnumError, invalid } from '../errors/enum-error.js';
import { ordinalOf } from '../wire/table.js';
import { wireOfMember } from '../wire/wire-of.js';
import type { Wire } from '../wire/wire.js';
import { bitsOf, unsigned } from './mask.js';
import { collectionWire, print, type SourceOf } from './shared.js';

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
  readonly #wire: Wire;
  // Thirty members a word keeps each word a small integer, which engines store unboxed.
  readonly #words: readonly number[];

  private constructor(wire: Wire, words: readonly number[]) {
    if (!wire) invalid('EnumSet', 'use EnumSet.of(), or add @EnumField to the DTO field');
    this.universe = wire.names;
    this.#wire = wire;
    this.#words = words;
  }

  /** The given `Enum` members. For a native enum, use {@link EnumSet.from}. */
  static of<M extends MemberBrand>(first: M, ...rest: M[]): EnumSet<M> {
    return EnumSet.#empty<M>(wireOfMember(first)).#plus([first, ...rest]);
  }

  /** The `Enum` members from `first` to `last`, both included. */
  static range<M extends MemberBrand>(first: M, last: M): EnumSet<M> {
    const wire = wireOfMember(first);
    const start = ordinalOf(wire, first);
    const end = ordinalOf(wire, last);
    if (start > end) throw new EnumError('INVALID_ARGUMENT', `${describe(first)} comes after ${describe(last)}.`);
    return EnumSet.#empty<M>(wire).#plus(wire.values.slice(start, end + 1));
  }

  /** The empty set of any kind of enum. */
  static noneOf<const V>(source: SourceOf<V>): EnumSet<V> {
    return EnumSet.#empty(collectionWire(source, 'EnumSet'));
  }

  /** Every member. */
  static allOf<const V>(source: SourceOf<V>): EnumSet<V> {
    return EnumSet.noneOf(source).complement();
  }

  /** The given members of any kind of enum. Parse input from outside first. */
  static from<const V>(source: SourceOf<V>, members: Iterable<NoInfer<V>>): EnumSet<V> {
    return EnumSet.noneOf(source).#plus(members);
  }

  /** The members whose declared values make up the mask. An unknown bit is an error. */
  static fromMask<const V>(source: SourceOf<V>, mask: number): EnumSet<V> {
    const wire = collectionWire(source, 'EnumSet');
    const bits = bitsOf(wire).map(unsigned);
    const wanted = unsigned(mask);
    // Division reaches the bits above 31, which `&` does not.
    const set = EnumSet.#empty<V>(wire).#plus(wire.values.filter((_, i) => (wanted / bits[i]!) & 1));
    if (unsigned(set.toMask()) !== wanted) throw wire.refusal(mask, undefined, ' It is no mask of known bits.');
    return set;
  }

  static #empty<V>(wire: Wire): EnumSet<V> {
    return new EnumSet(
      wire,
      Array.from({ length: (wire.values.length + 29) / 30 }, () => 0),
    );
  }

  #plus(members: Iterable<unknown>): EnumSet<V> {
    const words = [...this.#words];
    for (const member of members) {
      const i = ordinalOf(this.#wire, member);
      words[(i / 30) | 0]! |= 1 << (i % 30);
    }
    return new EnumSet(this.#wire, words);
  }

  #wordsOf(other: EnumSet<V>): readonly number[] {
    if (!this.#sameEnum(other))
      throw new EnumError('INVALID_ARGUMENT', `Expected an EnumSet of the same ${this.#wire.name}.`);
    return other.#words;
  }

  #sameEnum(other: unknown): boolean {
    return (other as EnumSet<V> | undefined)?.universe === this.universe;
  }

  /** The number of members. */
  get size(): number {
    return [...this].length;
  }

  /** False also for anything that is no member of this enum. */
  has(member: V): boolean {
    const i = this.#wire.ordinals.get(member);
    return i !== undefined && !!(this.#words[(i / 30) | 0]! & (1 << (i % 30)));
  }

  /** A set with these members too. */
  with(...members: V[]): EnumSet<V> {
    return this.#plus(members);
  }

  /** A set without these members. */
  without(...members: V[]): EnumSet<V> {
    return this.difference(EnumSet.#empty<V>(this.#wire).#plus(members));
  }

  /** The members of either set. */
  union(other: EnumSet<V>): EnumSet<V> {
    const words = this.#wordsOf(other);
    return new EnumSet(
      this.#wire,
      this.#words.map((word, i) => word | words[i]!),
    );
  }

  /** The members of both sets. */
  intersection(other: EnumSet<V>): EnumSet<V> {
    return this.difference(this.difference(other));
  }

  /** The members of this set that the other lacks. */
  difference(other: EnumSet<V>): EnumSet<V> {
    const words = this.#wordsOf(other);
    return new EnumSet(
      this.#wire,
      this.#words.map((word, i) => word & ~words[i]!),
    );
  }

  /** The enum's other members. */
  complement(): EnumSet<V> {
    return this.#plus(this.#wire.values).difference(this);
  }

  /** True when the other set has every member of this one. */
  isSubsetOf(other: EnumSet<V>): boolean {
    return !this.difference(other).#words.some(Boolean);
  }

  /** True for the same members of the same enum. */
  equals(other: EnumSet<V>): boolean {
    return this.#sameEnum(other) && this.isSubsetOf(other) && other.isSubsetOf(this);
  }

  /** The sum of the members' declared values, each a single bit. Inserting a member changes no stored mask. */
  toMask(): number {
    return bitsOf(this.#wire).reduce((mask, bit, i) => (this.has(this.#wire.values[i] as V) ? mask + bit : mask), 0);
  }

  /** The members in declaration order. */
  [Symbol.iterator](): IterableIterator<V> {
    return (this.#wire.values as V[]).filter((member) => this.has(member)).values();
  }

  /** A list of wire forms. */
  toJSON(): (string | number)[] {
    return [...this].map(this.#wire.write) as (string | number)[];
  }

  /** For example `EnumSet {PENDING, PAID}`. */
  toString(): string {
    return print('EnumSet', this.#wire, [...this]);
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
