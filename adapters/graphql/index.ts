/**
 * GraphQL enum types whose resolvers take and return members.
 *
 * @module enumerion/graphql
 */
import { GraphQLEnumType } from 'graphql';
import { invalid } from '../../src/errors/definition.js';
import { describe } from '../../src/inspect/describe.js';
import { UNNAMED } from '../../src/roster/native.js';
import { mappingOf } from '../../src/wire/mapping-of.js';
import type { EnumSource } from '../../src/wire/types.js';

const PLACE = 'toGraphQLEnum';

/**
 * A GraphQL type that lists the enum's wire forms. A native enum needs a `name`. Make each type once per schema.
 *
 * @example
 * ```ts
 * const StatusType = toGraphQLEnum(OrderStatus);
 * const PriorityType = toGraphQLEnum(enumOf(Priority, { case: 'constant' }), { name: 'Priority' });
 * ```
 */
export function toGraphQLEnum(source: EnumSource, options?: { readonly name?: string }): GraphQLEnumType {
  const mapping = mappingOf(source, PLACE, options);
  if (mapping.options.flags) invalid(PLACE, 'GraphQL has no bit masks. Drop flags, and use a list of the type.');
  if (mapping.name === UNNAMED)
    invalid(PLACE, 'a native enum has no name at run time, and a GraphQL type needs one. Pass { name }.');
  return new GraphQLEnumType({
    name: spellable(mapping.name, 'Pass another { name }'),
    values: Object.fromEntries(
      mapping.forms.map((form, i) => [
        spellable(form, `Rename ${mapping.names[i]}, or pass enumOf(source, { as: 'name', case: 'constant' })`),
        { value: mapping.members[i] },
      ]),
    ),
  });
}

function spellable(name: string | number, remedy: string): string {
  if (typeof name === 'string' && /^(?!__|(true|false|null)$)[A-Za-z_]\w*$/.test(name)) return name;
  return invalid(PLACE, `GraphQL cannot spell ${describe(name)}. ${remedy}.`);
}
