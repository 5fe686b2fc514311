import { readKeys, writeKeys } from '../codec/keys.js';
import { shareClass } from '../copies/shared.js';
import { nameOf } from '../enum-info/enum-info.js';
import { checkSameLoad } from '../enum-info/lookalike.js';
import type { Mapping } from '../mapping/mapping.js';
import { ordinalOf } from '../mapping/members.js';
import { describe } from '../messages/describe.js';
import { clearBit, nextBit, setBit } from './bit-set.js';
import { clonedCollectionError, linkTo, type EnumLink } from './enum-link.js';
import { collectionMapping, type SourceOf } from './source.js';

/** The iterator of a `Map`. TypeScript calls it `MapIterator` from version 5.6, and `IterableIterator` before. */
type IteratorOf<T> = ReturnType<Map<T, unknown>['keys']>;

/**
 * A `Map` whose keys are one enum's members. It iterates in declaration order. In JSON, it is an object.
 *
 * @example
 * ```ts
 * const counts = new EnumMap(OrderStatus, [[OrderStatus.PAID, 3]]);
 * JSON.stringify(counts); // {"PAID":3}
 * ```
 */
export class EnumMap<const K, V> extends Map<K, V> {
  // Not a `#private` field, so that deep equality can tell the maps of different enums apart.
  private readonly link: EnumLink;
  readonly #mapping: Mapping;
  /** The ordinals of the keys, as a bit set. A deleted key is removed from it only when an iteration reaches it. */
  readonly #order: number[] = [];

  static {
    shareClass(this, 'EnumMap');
  }

  constructor(source: SourceOf<K>, entries: Iterable<readonly [NoInfer<K>, V]> = []) {
    super();
    if (source === undefined) throw clonedCollectionError('EnumMap');
    this.#mapping = collectionMapping(source, 'EnumMap');
    this.link = linkTo(this.#mapping);
    for (const [key, value] of entries) this.set(key, value);
  }

  /**
   * Reads what `toJSON` wrote. The keys are parsed, and the values are taken as they are.
   *
   * @throws {@link EnumError} if a key is not a member, or two keys mean the same member.
   * @example
   * ```ts
   * EnumMap.fromJSON(OrderStatus, { PAID: 3 }).get(OrderStatus.PAID); // 3
   * ```
   */
  static fromJSON<const K, V>(source: SourceOf<K>, object: Readonly<Record<string, V>>): EnumMap<K, V> {
    const map = new EnumMap<K, V>(source);
    for (const [key, value] of readKeys(map.#mapping, object)) map.set(key as K, value as V);
    return map;
  }

  /**
   * Sets the value for a member.
   *
   * @throws {@link UnknownMemberError} if the key is not a member.
   */
  override set(key: K, value: V): this {
    if (!super.has(key)) setBit(this.#order, ordinalOf(this.#mapping, key));
    return super.set(key, value);
  }

  /** Whether the map has a value for the member. */
  override has(key: K): boolean {
    if (super.has(key)) return true;
    checkSameLoad(this.link.whole, key);
    return false;
  }

  /** The value for the member, or `undefined`. */
  override get(key: K): V | undefined {
    const value = super.get(key);
    if (value === undefined) checkSameLoad(this.link.whole, key);
    return value;
  }

  /** @internal A method of `Map` from Node 26 on. The engine's own would not check the key. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** @internal The same, with a function that is called only for a member that has no entry. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    if (super.has(key)) return super.get(key) as V;
    // Called for its check, so that `compute` is never given anything but a member.
    ordinalOf(this.#mapping, key);
    const value = compute(key);
    this.set(key, value);
    return value;
  }

  /** Removes the member's entry, and says whether there was one. */
  override delete(key: K): boolean {
    return this.has(key) && super.delete(key);
  }

  /** The keys in declaration order. */
  override *keys(): IteratorOf<K> {
    for (let i = this.#firstOrdinal(); i >= 0; i = this.#nextOrdinal(i + 1)) yield this.#keyAt(i);
  }

  /** The values in the order of their keys. */
  override *values(): IteratorOf<V> {
    for (let i = this.#firstOrdinal(); i >= 0; i = this.#nextOrdinal(i + 1)) yield this.get(this.#keyAt(i)) as V;
  }

  /** The entries in declaration order. */
  override *entries(): IteratorOf<[K, V]> {
    for (let i = this.#firstOrdinal(); i >= 0; i = this.#nextOrdinal(i + 1)) {
      const key = this.#keyAt(i);
      yield [key, this.get(key) as V];
    }
  }

  /** Visits the entries in declaration order. */
  override forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    for (let i = this.#firstOrdinal(); i >= 0; i = this.#nextOrdinal(i + 1)) {
      const key = this.#keyAt(i);
      visit.call(thisArg, this.get(key) as V, key, this);
    }
  }

  /** Begins an iteration. A method that `Map` gains later may add a key without calling `set`, so all are recorded. */
  #firstOrdinal(): number {
    for (const key of super.keys()) setBit(this.#order, ordinalOf(this.#mapping, key));
    return this.#nextOrdinal(0);
  }

  /** The ordinal of the first key from `start` on, or -1. As with a `Map`, an iteration sees changes made during it. */
  #nextOrdinal(start: number): number {
    let ordinal = nextBit(this.#order, start);
    while (ordinal >= 0 && !this.has(this.#keyAt(ordinal))) {
      clearBit(this.#order, ordinal);
      ordinal = nextBit(this.#order, ordinal);
    }
    return ordinal;
  }

  #keyAt(ordinal: number): K {
    return this.#mapping.members[ordinal] as K;
  }

  /** The entries in declaration order. */
  override [Symbol.iterator](): IteratorOf<[K, V]> {
    return this.entries();
  }

  /** An object whose keys are the serialized values. */
  toJSON(): Record<string, V> {
    return writeKeys(this.#mapping, this) as Record<string, V>;
  }

  /** @internal For MongoDB. */
  toBSON(): unknown {
    return this.toJSON();
  }

  /** For example `EnumMap {PAID => 3}`. */
  override toString(): string {
    return this.#print(describe);
  }

  #print(show: (value: unknown) => string): string {
    // By name, because a member of a TypeScript enum would print as a bare number.
    const entries = [...this].map(([key, value]) => `${nameOf(this.#mapping, key)} => ${show(value)}`);
    return `EnumMap {${entries.join(', ')}}`;
  }

  /** @hidden With the tag of a `Map`, Vue and lodash would rebuild it without its enum. */
  override get [Symbol.toStringTag](): string {
    return 'EnumMap';
  }

  /** @hidden */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return depth < 0
      ? '[EnumMap]'
      : this.#print((value) => inspect(value, { ...options, depth: Math.min(depth, 9) - 1 }));
  }
}
