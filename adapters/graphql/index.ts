/**
 * GraphQL enum types whose resolvers take and return members.
 *
 * @module enumerion/graphql
 */
import { GraphQLEnumType } from 'graphql';
import { describe } from '../../src/errors/describe.js';
import { invalid } from '../../src/errors/enum-error.js';
import { UNNAMED } from '../../src/wire/native.js';
import type { EnumSource } from '../../src/wire/types.js';
import { wireOf } from '../../src/wire/wire-of.js';

const OWNER = 'toGraphQLEnum';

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
  const wire = wireOf(source, OWNER, options);
  if (wire.options.flags) invalid(OWNER, 'GraphQL has no bit masks; drop flags and use a list of the type');
  if (wire.name === UNNAMED) invalid(OWNER, 'a native enum has no name; pass { name }');
  return new GraphQLEnumType({
    name: spellable(wire.name, 'pass another { name }'),
    values: Object.fromEntries(
      wire.forms.map((form, i) => [
        spellable(form, `rename ${wire.names[i]}, or pass enumOf(source, { as: 'name', case: 'constant' })`),
        { value: wire.values[i] },
      ]),
    ),
  });
}

function spellable(name: string | number, remedy: string): string {
  if (typeof name === 'string' && /^(?!__|(true|false|null)$)[A-Za-z_]\w*$/.test(name)) return name;
  return invalid(OWNER, `GraphQL cannot spell ${describe(name)}; ${remedy}`);
}
