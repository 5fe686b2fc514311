import type { ColumnOptions as TypeOrmColumnOptions } from 'typeorm';
import type { EnumSource, MemberOf, NameOf } from '../../src/wire/types.js';
import { createColumn, type ColumnOptions } from '../sql/column.js';
import { EnumTransformer } from './transformer.js';

/** The options of {@link enumColumn}. For any other column option, spread the result. */
export interface EnumColumnOptions<V = unknown, N extends string = string> extends ColumnOptions<V, N> {
  /** The column may hold NULL. */
  readonly nullable?: boolean;
  /** The member for a row that is inserted without one. */
  readonly default?: V;
}

/**
 * The options of a column that stores wire forms. Only those, aliases and a string enum's own values are read back; anything else is an error.
 *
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
  options: NoInfer<EnumColumnOptions<MemberOf<S>, NameOf<S>>> = {},
): TypeOrmColumnOptions & { type: 'enum' | 'integer' | 'varchar' } {
  const { nullable = false, default: initial, ...columnOptions } = options;
  const column = createColumn(source, 'enumColumn', columnOptions);
  const transformer = new EnumTransformer(column);
  return {
    type: options.native ? 'enum' : column.type === 'integer' ? 'integer' : 'varchar',
    ...(options.native && { enum: [...column.forms] }),
    ...(initial !== undefined && { default: transformer.to(initial) }),
    nullable,
    transformer,
  };
}
