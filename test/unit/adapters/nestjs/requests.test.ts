import fc from '../../../support/fast-check.js';
import { send } from '../../../support/http.js';
import { startApp } from './nest-app.js';
import { majorOf } from '../../../support/versions.js';

let app: Awaited<ReturnType<typeof startApp>> | undefined;
let base = process.env.NEST_12_URL ?? process.env.NEST_10_URL;

beforeAll(async () => {
  base ??= await (app = await startApp()).getUrl();
});
afterAll(() => app?.close());

const call = (path: string, method?: string, body?: unknown) => send(`${base}/${path}`, method, body);

describe('a body', () => {
  test('arrives as members, and returns as serialized values', async () => {
    const rest = { code: 30, seen: ['pending'], access: ['Read'], channels: { a: 'SMS' }, lines: [{ role: 'ADMIN' }] };
    expect(await call('orders', 'POST', { status: 'paid', extra: 1, ...rest })).toEqual({
      status: 201,
      body: { status: 'PAID', priority: 'NORMAL', held: ['Paid', 1], ...rest },
    });
  });

  test.each([
    [{}, 'status: undefined is not an OrderStatus'],
    [{ status: 'PAYED' }, 'Did you mean "PAID"? Accepted: PENDING, PAID, SHIPPED, CANCELLED.'],
    [{ status: ['PAID'] }, 'status: a list'],
    [{ status: { toString: 1 } }, 'status: an object'],
    [{ status: true }, 'status: true'],
    [{ status: 'PAID', priority: 1 }, 'priority: 1 is not a Priority'],
    [{ status: 'PAID', seen: ['paid', 'x'] }, 'seen[1]: "x"'],
    [{ status: 'PAID', lines: [{ role: 'x' }] }, 'lines.0.role: "x"'],
  ])('%j is a 400', async (body, message) => {
    expect(await call('orders', 'POST', body)).toMatchObject({
      status: 400,
      body: { message: [expect.stringContaining(message)] },
    });
  });

  test('works through PartialType and PickType', async () => {
    expect((await call('orders', 'PATCH', { priority: 'LOW' })).body).toEqual({ priority: 'LOW' });
    expect((await call('orders', 'PUT', { seen: 'PAID', status: 'x' })).body).toEqual({
      seen: ['paid'],
      priority: 'NORMAL',
    });
    expect((await call('search?seen=PAID&priority=LOW')).body).toEqual({ seen: ['paid'], priority: 'LOW' });
    for (const method of ['PATCH', 'PUT']) expect((await call('orders', method, { priority: 1 })).status).toBe(400);
  });
});

test.each([
  ['path/paid/VERY_HIGH', ['Paid', 2]],
  ['one?s=PAID', ['Paid']],
  ['maybe', ['Awaiting payment']],
  ['maybe?s=20', ['Paid']],
  ['many?s=PAID', ['Paid']],
  ['many?s=PAID&s=CANCELED', ['Paid', 'Cancelled']],
  ['flags?access=Write', [2]],
  ['flags?access=Write&access=Read', [3]],
])('%s gives the handler %p', async (path, body) => {
  expect(await call(path)).toEqual({ status: 200, body });
});

test.each([
  ['path/x/LOW', 'status: "x"'],
  ['one', 's: undefined'],
  ['one?s=', 's: ""'],
  ['one?s=PAID&s=PAID', 's: a list'],
  ['maybe?s=PAID', 'Accepted: 10, 20, 30, 90.'],
  ['many', 's: undefined'],
  ['many?s=PAID&s=x', 's[1]: "x"'],
])('%s is a 400', async (path, message) => {
  expect(await call(path)).toMatchObject({
    status: 400,
    body: { error: 'Bad Request', message: expect.stringContaining(message) },
  });
});

test('no value in an enum field or parameter gives a 500', async () => {
  const key = fc.constantFrom('constructor', '__proto__', 'toString', 'then', 'original', 'label', 'length', 'a');
  const value = fc.oneof(
    fc.jsonValue(),
    fc.dictionary(key, fc.jsonValue()),
    fc.array(fc.dictionary(key, fc.constant('SMS'))),
  );
  const field = fc.constantFrom('status', 'code', 'seen', 'priority', 'access', 'channels');
  await fc.assert(
    fc.asyncProperty(
      field,
      value,
      fc.constantFrom('POST', 'PATCH', 'PUT'),
      fc.constantFrom('one', 'maybe', 'many'),
      async (name, input, method, route) => {
        // PUT declares only two fields. NestJS 10 itself fails on a `constructor` key inside an undeclared one.
        fc.pre(!process.env.NEST_10_URL || method !== 'PUT' || ['priority', 'seen'].includes(name));
        const answers = await Promise.all([
          call('orders', method, { status: 'PAID', [name]: input }),
          call(`${route}?${new URLSearchParams({ s: JSON.stringify(input) })}`),
        ]);
        for (const { status } of answers) expect([200, 201, 400]).toContain(status);
      },
    ),
  );
});

test.each([
  ['unknown', 400, { code: 'UNKNOWN_MEMBER', error: 'Bad Request', message: expect.stringContaining('Accepted') }],
  ['malformed', 400, { code: 'MALFORMED_INPUT' }],
  ['illegal', 409, { code: 'ILLEGAL_TRANSITION', error: 'Conflict' }],
  ['refused', 409, { code: 'TRANSITION_REFUSED', reason: 'underpaid' }],
  ['conflict', 409, { code: 'TRANSITION_CONFLICT' }],
  ['hook', 500, { message: 'Internal server error' }],
  ['corrupt', 500, { message: 'Internal server error' }],
  ['response', 500, { message: 'Internal server error' }],
])('the filter answers a fault of kind %p with %i', async (name, status, body) => {
  expect(await call(`fault/${name}`)).toMatchObject({ status, body: { statusCode: status, ...body } });
});

describe('the OpenAPI document', () => {
  const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
  const one = (name: string) => ({ allOf: [ref(name)] });
  const list = (name: string) => ({ type: 'array', items: ref(name) });
  const strings = (...names: string[]) => ({ type: 'string', enum: names });

  test('has one named schema for each way of serializing an enum', async () => {
    const { schemas } = (await call('docs-json')).body.components;
    const varnames = { 'x-enum-varnames': ['PENDING', 'PAID', 'SHIPPED', 'CANCELLED'] };
    expect(Object.fromEntries(Object.entries<any>(schemas).filter(([, schema]) => schema.enum))).toEqual({
      OrderStatus: strings('PENDING', 'PAID', 'SHIPPED', 'CANCELLED'),
      OrderStatusLower: { ...strings('pending', 'paid', 'shipped', 'cancelled'), ...varnames },
      OrderStatusValue: { type: 'integer', enum: [10, 20, 30, 90], ...varnames },
      Priority: strings('LOW', 'NORMAL', 'VERY_HIGH'),
      AccessEnum: strings('None', 'Read', 'Write', 'ReadWrite', 'Top'),
      RoleEnum: strings('EMAIL', 'SMS'),
      RoleEnum2: strings('GUEST', 'ADMIN'),
    });
    const properties = {
      status: one('OrderStatus'),
      code: { ...one('OrderStatusValue'), nullable: true },
      seen: { ...list('OrderStatusLower'), nullable: true },
      priority: { ...one('Priority'), nullable: true },
      access: { ...list('AccessEnum'), nullable: true },
      channels: { type: 'object', additionalProperties: strings('EMAIL', 'SMS'), nullable: true },
      role: { ...one('RoleEnum'), nullable: true },
      lines: list('Line'),
    };
    expect(schemas.OrderDto).toEqual({ type: 'object', properties, required: ['status'] });
    expect(schemas.OrderPatch).toEqual({ type: 'object', properties });
  });

  test('refers to the named schemas from parameters', async () => {
    const { paths } = (await call('docs-json')).body;
    const query = (name: string, required: boolean, schema: object) => ({ name, in: 'query', required, schema });
    const parameters = (path: string) => paths[path].get.parameters.sort((a, b) => a.name.localeCompare(b.name));
    expect(parameters('/path/{status}/{priority}')).toEqual([
      { name: 'priority', in: 'path', required: true, schema: ref('Priority') },
      { name: 'status', in: 'path', required: true, schema: ref('OrderStatus') },
    ]);
    expect(parameters('/one')).toEqual([query('s', true, ref('OrderStatus'))]);
    expect(parameters('/maybe')).toEqual([query('s', false, ref('OrderStatusValue'))]);
    expect(parameters('/many')).toEqual([query('s', true, list('OrderStatus'))]);
    // Swagger 11 shows no default for a parameter that refers to a schema.
    const isSwagger12 = process.env.NEST_12_URL || majorOf('@nestjs/swagger') >= 12;
    expect(parameters('/filter')[1].schema.default).toBe(isSwagger12 ? 'PAID' : undefined);
    expect(parameters('/search')).toEqual([
      query('priority', false, ref('Priority')),
      query('seen', false, list('OrderStatusLower')),
    ]);
  });
});

test('an open field and a keyed map pass through, and are documented inline', async () => {
  const body = { channel: 'PIGEON', counts: { SMS: 2 } };
  expect((await call('relay?via=FAX', 'POST', body)).body).toEqual({ ...body, via: 'FAX' });
  expect((await call('relay?via=', 'POST', body)).body.via).toBe('undefined');
  const { components, paths } = (await call('docs-json')).body;
  const anyOf = [{ type: 'string', enum: ['EMAIL', 'SMS'] }, { type: 'string', maxLength: 1024 }, { type: 'number' }];
  expect(components.schemas.Relay.properties).toEqual({
    channel: { anyOf },
    counts: { type: 'object', properties: { EMAIL: {}, SMS: {} }, additionalProperties: false },
  });
  expect(paths['/relay'].post.parameters[0].schema).toEqual({ anyOf });
});
