import type { ColumnOptions as TypeOrmColumnOptions } from 'typeorm';
import { createColumn, type ColumnOptions } from '../../src/adapter-kit.js';
import type { EnumSource, MemberOf, NameOf } from '../../src/index.js';
import { quoteNumbersInMysql } from './mysql-numbers.js';
import { EnumTransformer } from './transformer.js';

/** The options of {@link enumColumn}. For any other column option, spread the result. `D` is the type of the default. */
export interface EnumColumnOptions<V = unknown, N extends string = string, D = V> extends ColumnOptions<V, N> {
  /**
   * The column may hold NULL.
   *
   * @default false
   */
  readonly nullable?: boolean;
  /**
   * The member for a row that is inserted without one. For an array column, give a list of members.
   *
   * @example
   * ```ts
   * const history = {
   *   ...enumColumn(OrderStatus, { default: [OrderStatus.PENDING] }),
   *   array: true,
   * };
   * ```
   */
  readonly default?: D;
}

/**
 * The options for TypeORM's `@Column` that make a property hold members, and its column hold serialized values.
 *
 * **On an existing column, keep the column's type, or you will lose its data.** When a type or a length changes,
 * TypeORM drops the column and adds it again. `enumColumn` declares `varchar` or `integer`. So for an `enum` column,
 * pass `native: true`. For any other, spread the result and repeat the `type` and `length`. Then check that
 * `typeorm schema:log` plans no change.
 *
 * A row must hold exactly a serialized value, an alias, or a string enum's own value. With `open: true`, any other
 * value is read as an `Unrecognized`, so add that class to the property's type.
 *
 * @throws `EnumDefinitionError` if the options are wrong, or a stored value would be ambiguous.
 * @example
 * ```ts
 * class Order {
 *   // A new column.
 *   @Column(enumColumn(OrderStatus, { default: OrderStatus.PENDING }))
 *   status!: OrderStatus;
 *
 *   // An existing smallint column, which holds the enum's numbers.
 *   @Column({ ...enumColumn(Priority, { as: 'value' }), type: 'smallint' })
 *   priority!: Priority;
 * }
 * ```
 */
export function enumColumn<const S extends EnumSource>(
  source: S,
  options: NoInfer<EnumColumnOptions<MemberOf<S>, NameOf<S>, MemberOf<S> | readonly MemberOf<S>[]>> = {},
): TypeOrmColumnOptions & { type: 'enum' | 'integer' | 'varchar' } {
  const { nullable = false, default: initial, ...columnOptions } = options;
  const column = createColumn(source, 'enumColumn', columnOptions, ['nullable', 'default']);
  const transformer = new EnumTransformer(column);
  if (column.type === 'integer') quoteNumbersInMysql();
  return {
    type: options.native ? 'enum' : column.type === 'integer' ? 'integer' : 'varchar',
    ...(options.native && { enum: [...column.storedValues] }),
    ...(initial !== undefined && { default: transformer.to(initial) }),
    nullable,
    transformer,
  };
}
