import type { ColumnOptions } from 'typeorm';
import { invalid } from '../../src/errors/definition.js';
import { mappingOf } from '../../src/wire/mapping-of.js';
import type { WireOptions } from '../../src/wire/options.js';
import type { EnumSource, MemberOf, NameOf } from '../../src/wire/types.js';
import { EnumTransformer } from './transformer.js';

/** The options of {@link enumColumn}. For any other column option, spread the result. */
export interface EnumColumnOptions<V = unknown, N extends string = string> extends Pick<
  WireOptions<V, N>,
  'as' | 'case' | 'aliases'
> {
  /** The column may hold NULL. */
  readonly nullable?: boolean;
  /** The member for a row that is inserted without one. */
  readonly default?: V;
  /** Use a PostgreSQL enum type. */
  readonly native?: boolean;
}

/**
 * The options of a column that stores wire forms. Only those, aliases and a string enum's own values are read back; anything else is an error.
 *
 * @example
 * ```ts
 * class Order {
 *   @Column(enumColumn(OrderStatus, { default: OrderStatus.PENDING })) status!: OrderStatus;
 * }
 * ```
 */
export function enumColumn<const S extends EnumSource>(
  source: S,
  options: NoInfer<EnumColumnOptions<MemberOf<S>, NameOf<S>>> = {},
): ColumnOptions & { type: 'enum' | 'integer' | 'varchar' } {
  const { nullable = false, native = false, default: initial, ...wireOptions } = options;
  // A lenient reading or a fallback would hide a corrupt row, and `compareAndSet` could never match it.
  const mapping = mappingOf(source, 'enumColumn', { ...wireOptions, strict: true, fallback: undefined });
  if (mapping.options.flags) invalid('enumColumn', 'a mask of flags needs no conversion. Use a plain integer column.');
  const transformer = new EnumTransformer(mapping, native);
  return {
    type: native ? 'enum' : transformer.numeric ? 'integer' : 'varchar',
    ...(native && { enum: mapping.forms.map(String) }),
    ...(initial !== undefined && { default: transformer.to(initial) }),
    nullable,
    transformer,
  };
}
