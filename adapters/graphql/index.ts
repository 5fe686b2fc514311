/**
 * GraphQL enum types whose resolvers take and return members.
 *
 * @module enumerion/graphql
 */
import './supported.js';
import { GraphQLEnumType } from 'graphql';
import { mappingOf, type OptionsOf } from '../../src/adapter-kit.js';
import type { EnumSource, WireOptions } from '../../src/index.js';
import { enumConfigOf } from './enum-config.js';

/**
 * Makes a GraphQL type that lists the enum's serialized values. Call it once for each enum in a schema.
 * A TypeScript enum needs the option `name`.
 *
 * @throws `EnumDefinitionError` for `flags` or `open`, and for a name that is not valid in GraphQL.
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
