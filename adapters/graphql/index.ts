/**
 * GraphQL enum types whose resolvers take and return members.
 *
 * @module enumerion/graphql
 */
import { GraphQLEnumType } from 'graphql';
import { mappingOf } from '../../src/wire/mapping-of.js';
import type { WireOptions } from '../../src/wire/options.js';
import type { EnumSource, OptionsOf } from '../../src/wire/types.js';
import { enumConfigOf } from './enum-config.js';

/**
 * A GraphQL type that lists the enum's wire forms. A native enum needs a `name`. Make each type once per schema.
 *
 * @example
 * ```ts
 * const StatusType = toGraphQLEnum(OrderStatus);
 * const PriorityType = toGraphQLEnum(Priority, { name: 'Priority' });
 * ```
 */
export function toGraphQLEnum<const S extends EnumSource>(source: S, options?: NoInfer<OptionsOf<S>>): GraphQLEnumType;
export function toGraphQLEnum(source: unknown, options?: WireOptions): GraphQLEnumType {
  return new GraphQLEnumType(enumConfigOf(mappingOf(source, 'toGraphQLEnum', options), 'toGraphQLEnum'));
}
