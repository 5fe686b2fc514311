import { EnumDefinitionError, enumOf } from 'enumerion';
import { toGraphQLEnum } from 'enumerion/graphql';
import { graphql, GraphQLObjectType, GraphQLSchema, printType } from 'graphql';
import { Access, OrderStatus, PAID, Priority } from '../../../support/enums.js';

const status = toGraphQLEnum(OrderStatus);
const priority = toGraphQLEnum(enumOf(Priority, { case: 'camel' }), { name: 'Priority' });
const schema = new GraphQLSchema({
  query: new GraphQLObjectType({
    name: 'Query',
    fields: {
      next: {
        type: status,
        args: { of: { type: status, defaultValue: PAID } },
        resolve: (_, { of }) => of.nextStates()[0],
      },
      raise: { type: priority, args: { of: { type: priority } }, resolve: (_, { of }) => of + 2 },
    },
  }),
});

test('resolvers take and return members, in literals, variables and defaults', async () => {
  const source =
    'query ($s: OrderStatus, $p: Priority) { a: next(of: PENDING) b: next(of: $s) c: next d: raise(of: low) e: raise(of: $p) }';
  const result = await graphql({ schema, source, variableValues: { s: 'PAID', p: 'low' } });
  expect(result).toEqual({ data: { a: 'PAID', b: 'SHIPPED', c: 'SHIPPED', d: 'veryHigh', e: 'veryHigh' } });
});

test('the type lists the serialized values, and rejects any other value in arguments and results', async () => {
  expect(printType(priority)).toBe('enum Priority {\n  low\n  normal\n  veryHigh\n}');
  for (const source of ['{ next(of: PAYED) }', '{ raise(of: normal) }']) {
    expect((await graphql({ schema, source })).errors).toHaveLength(1);
  }
});

test.each<[any, any, string]>([
  [enumOf(Priority, { case: 'kebab' }), { name: 'P' }, 'GraphQL cannot spell "very-high". Rename VERY_HIGH'],
  [enumOf(OrderStatus, { as: 'value' }), undefined, 'cannot spell 10'],
  [['null'], { name: 'P' }, 'cannot spell "null"'],
  [['__x'], { name: 'P' }, 'cannot spell "__x"'],
  [['1st'], { name: 'P' }, 'cannot spell "1st"'],
  [OrderStatus, { name: 'Order status' }, 'Pass another { name }'],
  [Priority, undefined, 'a TypeScript enum has no name'],
  [enumOf(Access, { flags: true }), { name: 'P' }, 'no bit masks'],
])('what GraphQL cannot express is a clear error (%#)', (source, options, message) => {
  expect(() => toGraphQLEnum(source, options)).toThrow(EnumDefinitionError);
  expect(() => toGraphQLEnum(source, options)).toThrow(message);
});
