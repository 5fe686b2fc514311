import { buildClientSchema, getIntrospectionQuery, printSchema } from 'graphql';
import { GraphQLEnumArg, GraphQLEnumField } from 'enumerion/nestjs-graphql';
import { OrderStatus, Priority } from '../../../support/enums.js';
import { send } from '../../../support/http.js';

let app: any;
let base = process.env.NEST_12_URL ?? process.env.NEST_10_URL;
beforeAll(async () => {
  base ??= await (app = await jest.requireActual('./graphql-app').startApp()).getUrl();
});
afterAll(() => app?.close());

const ask = async (query: string, variables?: object) =>
  (await send(`${base}/graphql`, 'POST', { query, variables })).body;
const order = {
  status: 'PENDING',
  priority: 'veryHigh',
  swapped: 'A',
  channels: ['EMAIL', 'SMS'],
  lines: [{ role: 'ADMIN' }],
};
const fields = '{ status priority swapped channels lines { role } label secret }';

test('arguments arrive as members, and members go out as names', async () => {
  expect(
    await ask('{ next(of: PAID) count(of: [veryHigh, low]) none: count plain { status priority channels label } }'),
  ).toEqual({
    data: {
      next: ['SHIPPED', 'CANCELLED'],
      count: 'EnumSet {LOW, VERY_HIGH}',
      none: 'undefined',
      plain: { status: 'PAID', priority: 'veryHigh', channels: ['EMAIL', 'SMS'], label: 'Paid' },
    },
  });
});

test.each([
  ['create', 'order', 'OrderInput'],
  ['patch', 'patch', 'OrderPatch'],
])('the input of %s is read once, and comes back the same', async (mutation, argument, type) => {
  expect(
    await ask(`mutation ($order: ${type}!) { result: ${mutation}(${argument}: $order) ${fields} }`, { order }),
  ).toEqual({
    data: { result: { ...order, label: 'Awaiting payment', secret: null } },
  });
});

test('literals, defaults and null work', async () => {
  expect(
    (await ask('mutation { create(order: { swapped: B, priority: null }) { status swapped priority } }')).data,
  ).toEqual({
    create: { status: 'PAID', swapped: 'B', priority: null },
  });
});

test('a wrong name, a member outside a subset and an illegal transition are refused', async () => {
  expect((await ask('{ next(of: PAYED) }')).errors[0].message).toContain('PAYED');
  expect((await ask('mutation { close(from: PENDING, to: PAID) }')).errors[0].message).toContain('"Closed" enum');
  expect((await ask('mutation { close(from: PENDING, to: SHIPPED) }')).errors).toMatchObject([
    {
      extensions: { code: 'ILLEGAL_TRANSITION' },
      message: 'OrderStatus cannot go from PENDING to SHIPPED. Allowed: PAID, CANCELLED.',
    },
  ]);
  expect((await ask('mutation { close(from: PAID, to: SHIPPED) }')).data).toEqual({ close: 'SHIPPED' });
});

test('the same class serves an HTTP route', async () => {
  const body = { ...order, swapped: undefined };
  expect((await send(`${base}/orders`, 'POST', body)).body).toEqual(body);
  expect((await send(`${base}/orders`, 'POST', { status: 'PAYED' })).status).toBe(400);
});

test('the schema has descriptions, deprecations and defaults', async () => {
  const schema = printSchema(buildClientSchema((await ask(getIntrospectionQuery())).data));
  expect(schema).toContain('"""On its way"""\n  SHIPPED @deprecated(reason: "Use parcels.")');
  expect(schema).toContain('"""Where it is."""\n  status: OrderStatus! = PAID');
  expect(schema).toContain('enum Closed {\n  SHIPPED\n  CANCELLED\n}');
});

test('what GraphQL cannot hold is refused where it is declared', () => {
  expect(() => GraphQLEnumArg('a', OrderStatus, { open: true })).toThrow('a GraphQL enum is closed');
  expect(() => GraphQLEnumArg('a', Priority)).toThrow('Pass { name }');
  expect(() => GraphQLEnumField(OrderStatus, { each: 'keys' } as any)({}, 'a')).toThrow('no dictionaries');
});
