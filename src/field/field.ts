import { codecOf, type AnyCodec } from '../codec/codec.js';
import { checkKnownMembersOnly, readKeys, writeKeys } from '../codec/keys.js';
import { isThunk, mappingOf } from '../codec/mapping-of.js';
import type { EnumSource } from '../codec/types.js';
import { EnumMap } from '../collections/enum-map.js';
import { EnumSet } from '../collections/enum-set.js';
import { checkChoice, checkOptionNames, definitionError } from '../errors/definition.js';
import { raise, type EnumError } from '../errors/enum-error.js';
import { checkNoToJsonConflict } from '../json/own-to-json.js';
import { inputError, inputMessage } from '../mapping/input-error.js';
import type { Mapping } from '../mapping/mapping.js';
import { formatMember } from '../mapping/members.js';
import { optionNames, type WireOptions } from '../mapping/options.js';
import { extendPath, type Key } from '../messages/phrases.js';
import { isPlainObject } from '../objects.js';
import { isListOrSet, mapRecord, wrongContainerError } from './containers.js';

/**
 * What holds a field's members: nothing, an array, a `Set`, an `EnumSet`, an object, or the keys of an `EnumMap`.
 *
 * @category Helper types
 */
export type Each = boolean | 'set' | 'enumSet' | 'record' | 'keys';

/** The options of `@EnumField`: the wire options, and `each`. */
export interface EnumFieldOptions<V = unknown, N extends string = string> extends WireOptions<V, N> {
  /**
   * The field holds several members: in an array (`true`), a `Set` (`'set'`), an `EnumSet` (`'enumSet'`),
   * as the values of an object (`'record'`), or as the keys of an `EnumMap` (`'keys'`).
   * The first three read a lone value as a list of one.
   *
   * @default false
   * @example
   * ```ts
   * class Search {
   *   @EnumField(OrderStatus, { each: 'set' }) statuses!: Set<OrderStatus>;
   * }
   * ```
   */
  readonly each?: Each;
}

/** A property or parameter that holds one member, or a collection of members. Every decorator declares one. */
export class Field {
  readonly key: string;
  readonly each: Each;
  /** The wire options that were given in the declaration itself. */
  readonly options: WireOptions | undefined;
  /** Whether the enum was given as `() => TheEnum`, and so may not exist yet. */
  readonly isLazy: boolean;
  readonly source: () => EnumSource;
  readonly #place: string;
  #mapping: Mapping | undefined;

  /**
   * Checks the declaration at once, or its enum on first use if it is lazy. `place` names the declaration in errors.
   * `callerOptions` names the options that the caller has taken for itself, so that an error can list them too.
   */
  constructor(
    key: string,
    place: string,
    source: unknown,
    fieldOptions: EnumFieldOptions = {},
    callerOptions: readonly string[] = [],
  ) {
    const { each = false, ...options } = fieldOptions;
    checkOptionNames(place, options, [...optionNames(), 'each', ...callerOptions]);
    checkChoice(place, 'each', each, [true, false, 'set', 'enumSet', 'record', 'keys']);
    if (source === undefined) {
      throw definitionError(place, 'the enum is undefined. If modules import each other, pass () => TheEnum.');
    }
    this.key = key;
    this.each = each;
    this.options = Object.keys(options).length ? options : undefined;
    this.isLazy = isThunk(source);
    this.source = (this.isLazy ? source : () => source) as () => EnumSource;
    this.#place = place;
    if (!this.isLazy) this.mapping();
  }

  mapping(): Mapping {
    return (this.#mapping ??= this.#createMapping());
  }

  codec(): AnyCodec {
    return codecOf(this.mapping());
  }

  /** Whether the field is an object in JSON. */
  get isKeyed(): boolean {
    return this.each === 'record' || this.each === 'keys';
  }

  /** Parses input into the value for the field, or throws. */
  read(input: unknown, path: string = this.key): unknown {
    if (input === undefined || input === null) return input;
    const mapping = this.mapping();
    if (!this.each) return this.#readOne(input, path);
    if (this.each === 'keys') return new EnumMap(this.source(), readKeys(mapping, input, path));

    const readItem = (item: unknown, key: Key): unknown =>
      mapping.read(item) ?? raise(this.inputError(item, extendPath(path, key)));
    if (this.each === 'record') return mapRecord(input, readItem, path, 'MALFORMED_INPUT');
    return this.#collect(isListOrSet(input) ? Array.from(input, readItem) : [this.#readOne(input, path)]);
  }

  /** Serializes the field's value as plain data, or throws. */
  write(value: unknown, path: string = this.key): unknown {
    if (value === undefined || value === null) return value;
    const mapping = this.mapping();
    // An EnumSet and the keys of an EnumMap are written without their members' `toJSON` by `JSON.stringify` too.
    if (this.each !== 'enumSet' && this.each !== 'keys') checkNoToJsonConflict(mapping, this.#place);
    if (!this.each) return formatMember(mapping, value, path);
    if (this.each === 'keys') {
      if (value instanceof Map) return writeKeys(mapping, value, path);
      throw wrongContainerError(path, value, 'an EnumMap');
    }

    const writeItem = (item: unknown, key: Key): unknown =>
      mapping.write(item) ?? formatMember(mapping, item, extendPath(path, key));
    if (this.each === 'record') return mapRecord(value, writeItem, path, 'CORRUPT_VALUE');
    if (isListOrSet(value)) return Array.from(value, writeItem);
    throw wrongContainerError(path, value, 'a list or a set');
  }

  /** Whether the value is a valid one for the field, as `read` would return. It is cheap, since it builds no error. */
  holdsMembers(value: unknown): boolean {
    if (value === undefined || value === null) return true;
    const { write } = this.mapping();
    const isMember = (item: unknown): boolean => write(item) !== undefined;
    if (!this.each) return isMember(value);
    if (this.each === 'keys') return value instanceof Map && [...value.keys()].every(isMember);
    if (this.each === 'record') return isPlainObject(value) && Object.values(value).every(isMember);
    return isListOrSet(value) && [...value].every(isMember);
  }

  /** Copies the container, and keeps the members. Parsing them again could change them: `enum { A = 'B', B = 'A' }`. */
  copy(value: unknown): unknown {
    if (value instanceof Map && this.each === 'keys') return new EnumMap(this.source(), value);
    if (Array.isArray(value)) return [...(value as unknown[])];
    if (value instanceof Set) return new Set(value);
    return isPlainObject(value) ? { ...value } : value;
  }

  /** Like `copy`, but a list or set becomes the kind of container that the field declares. */
  adopt(value: unknown): unknown {
    return isListOrSet(value) ? this.#collect([...value]) : this.copy(value);
  }

  /** The error for one input that is not accepted as a member. */
  inputError(input: unknown, path: string = this.key): EnumError {
    return inputError(this.mapping(), input, { path });
  }

  /** The message of `inputError`, without the cost of an `Error`. */
  inputMessage(input: unknown): string {
    return inputMessage(this.mapping(), input, { path: this.key });
  }

  #readOne(input: unknown, path: string): unknown {
    return this.mapping().read(input) ?? raise(this.inputError(input, path));
  }

  #collect(members: unknown[]): unknown {
    if (this.each === 'enumSet') return EnumSet.from(this.source(), members);
    return this.each === 'set' ? new Set(members) : members;
  }

  #createMapping(): Mapping {
    const mapping = mappingOf(this.source(), this.#place, this.options);
    if (this.each === 'enumSet') checkKnownMembersOnly(mapping, this.#place, 'an EnumSet');
    if (this.each !== 'keys') return mapping;

    checkKnownMembersOnly(mapping, this.#place, 'a key');
    if (mapping.serialized.some((key) => key === 'constructor' || key === '__proto__')) {
      const problem = 'class-transformer drops the keys "constructor" and "__proto__".';
      throw definitionError(this.#place, `${problem} Rename that member.`);
    }
    return mapping;
  }
}
