import type { ColumnOptions as TypeOrmColumnOptions } from 'typeorm';
import { createColumn, type ColumnOptions } from '../../src/adapter-kit.js';
import type { EnumSource, MemberOf, NameOf } from '../../src/index.js';
import { EnumTransformer } from './transformer.js';

/** The options of {@link enumColumn}. For any other column option, spread the result. `D` is the type of the default. */
export interface EnumColumnOptions<V = unknown, N extends string = string, D = V> extends ColumnOptions<V, N> {
  /**
   * The column may hold NULL.
   *
   * @default false
   */
  readonly nullable?: boolean;
  /** The member for a row that is inserted without one. For an array column, give a list of members. */
  readonly default?: D;
}

/**
 * The options for TypeORM's `@Column` that make a property hold members, and its column hold serialized values.
 * A row must hold exactly a serialized value, an alias, or a string enum's own value.
 *
 * @throws `EnumDefinitionError` if the options are wrong, or a stored value would be ambiguous.
 * @example
 * ```ts
 * class Order {
 *   @Column(enumColumn(OrderStatus, { default: OrderStatus.PENDING }))
 *   status!: OrderStatus;
 * }
 * ```
 */
export function enumColumn<const S extends EnumSource>(
  source: S,
  options: NoInfer<EnumColumnOptions<MemberOf<S>, NameOf<S>, MemberOf<S> | readonly MemberOf<S>[]>> = {},
): TypeOrmColumnOptions & { type: 'enum' | 'integer' | 'varchar' } {
  const { nullable = false, default: initial, ...columnOptions } = options;
  const column = createColumn(source, 'enumColumn', columnOptions);
  const transformer = new EnumTransformer(column);
  return {
    type: options.native ? 'enum' : column.type === 'integer' ? 'integer' : 'varchar',
    ...(options.native && { enum: [...column.storedValues] }),
    ...(initial !== undefined && { default: transformer.to(initial) }),
    nullable,
    transformer,
  };
}
