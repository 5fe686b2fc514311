import type { WireOptions } from '../mapping/options.js';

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
