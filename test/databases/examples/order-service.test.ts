import 'reflect-metadata';
import { DataSource } from 'typeorm';
import { createApp } from '../../../examples/order-service/app.js';
import { findStatusProblems, openDatabase } from '../../../examples/order-service/database.js';
import { Order } from '../../../examples/order-service/order.js';
import { send } from '../../support/http.js';
import { testOn } from '../../support/table.js';

// The tables and the SQL of this file are not written for MySQL.
const test = testOn('sqlite', 'postgres');

let app: Awaited<ReturnType<typeof createApp>>;
let base: string;
const call = (path: string, method?: string, body?: unknown, headers?: object) =>
  send(`${base}/${path}`, method, body, headers);
const create = async () => (await call('orders', 'POST', { total: 40, priority: 'high', status: 'SHIPPED' })).body;

beforeAll(async () => {
  const earlier = await openDatabase(process.env.TEST_POSTGRES_URL);
  for (const table of ['orders', 'order_moves']) await earlier.query(`DROP TABLE ${table}`);
  await earlier.destroy();
  app = await createApp(process.env.TEST_POSTGRES_URL, []);
  await app.listen(0, '127.0.0.1');
  base = await app.getUrl();
});
afterAll(() => app.close());

const printed = jest.spyOn(console, 'log').mockImplementation(() => {});
beforeEach(() => printed.mockClear());

test('creates an order, changes its status by events, and lists it by status', async () => {
  const order = await create();
  const other = await create();
  const actions = [
    { event: 'pay', to: 'PAID' },
    { event: 'cancel', to: 'CANCELLED', allowed: true },
  ];
  expect(order).toEqual({ id: 1, total: 40, status: 'PENDING', priority: 'HIGH', paidAt: null, actions });
  expect(await call('orders/1/pay', 'POST', { amount: 5 })).toMatchObject({
    status: 409,
    body: { reason: 'underpaid' },
  });
  expect(await call('orders/1/ship', 'POST')).toMatchObject({ status: 409, body: { code: 'ILLEGAL_TRANSITION' } });
  expect(await call('orders/1/pay', 'POST', { amount: 40 })).toEqual({
    status: 200,
    body: {
      ...order,
      status: 'PAID',
      paidAt: expect.stringMatching(/^\d{4}-.*Z$/),
      actions: [{ event: 'ship', to: 'SHIPPED', allowed: true }, actions[1]],
    },
  });
  expect((await call('orders?status=PENDING')).body).toEqual([other]);
  expect((await call('orders')).body).toHaveLength(2);
});

test('of many requests that cancel one order, one wins', async () => {
  const { id } = await create();
  const answers = await Promise.all(Array.from({ length: 6 }, () => call(`orders/${id}/cancel`, 'POST')));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409, 409]);
  expect((await call(`orders/${id}/history`)).body).toHaveLength(1);
});

test('says why an action is refused, and records who made each transition', async () => {
  const { id } = await create();
  const customer = { 'x-user': "o'customer", 'x-role': 'customer' };
  expect((await call(`orders/${id}/pay`, 'POST', { amount: 40 }, customer)).body.actions).toEqual([
    { event: 'ship', to: 'SHIPPED', allowed: false, reason: 'staff only' },
    { event: 'cancel', to: 'CANCELLED', allowed: false, reason: 'staff only' },
  ]);
  expect((await call(`orders/${id}/ship`, 'POST', {}, customer)).body.reason).toBe('staff only');
  expect((await call(`orders/${id}/ship`, 'POST', {}, { 'x-role': 'boss' })).status).toBe(400);
  await call(`orders/${id}/ship`, 'POST');

  const when = expect.stringMatching(/^\d{4}-.*Z$/);
  expect((await call(`orders/${id}/history`)).body).toEqual([
    { event: 'pay', from: 'PENDING', to: 'PAID', who: "o'customer", when },
    { event: 'ship', from: 'PAID', to: 'SHIPPED', who: 'anonymous', when },
  ]);
  expect((await call('orders/999/history')).status).toBe(404);
});

test('stores when an order was paid, and sends one receipt', async () => {
  const { id } = await create();
  const { paidAt } = (await call(`orders/${id}/pay`, 'POST', { amount: 40 })).body;
  await call(`orders/${id}/ship`, 'POST');
  expect((await call('orders')).body.at(-1)).toMatchObject({ id, status: 'SHIPPED', paidAt });
  expect(printed.mock.calls).toEqual([[`Receipt for order ${id}: 40, paid at ${paidAt}`]]);
});

test('a transition is rolled back if its history cannot be written', async () => {
  const { id } = await create();
  const database = app.get(DataSource);
  await database.query('ALTER TABLE order_moves RENAME TO away');
  expect((await call(`orders/${id}/pay`, 'POST', { amount: 40 })).status).toBe(500);
  await database.query('ALTER TABLE away RENAME TO order_moves');
  expect((await call('orders?status=PENDING')).body.at(-1)).toMatchObject({ id, paidAt: null });
  expect(printed).not.toHaveBeenCalled();
});

test.each<[string, unknown, number]>([
  ['orders', undefined, 400],
  ['orders', [], 400],
  ['orders', '{', 400],
  ['orders', { total: 1, priority: null }, 400],
  ['orders', { total: 2 ** 31, priority: 'LOW' }, 400],
  ['orders', `{"priority":${'['.repeat(20_000)}${']'.repeat(20_000)}}`, 400],
  ['orders/1/refund', undefined, 400],
  ['orders/1/pay', { amount: {} }, 400],
  ['orders/x/pay', undefined, 400],
  ['orders/%FF/pay', undefined, 400],
  ['orders/2/pay', undefined, 409],
  ['orders/99999999999/pay', undefined, 404],
])("a client's mistake is never a 500 (%#)", async (path, body, status) => {
  expect((await call(path, 'POST', body)).status).toBe(status);
});

test('the database refuses a stale save, and nothing changes', async () => {
  const { id } = await create();
  const orders = app.get(DataSource).getRepository(Order);
  const stale = await orders.findOneByOrFail({ id });
  await call(`orders/${id}/pay`, 'POST', { amount: 40 });
  const paid = await orders.findOneByOrFail({ id });

  stale.total = 1;
  await expect(orders.save(stale)).rejects.toThrow('orders.status cannot go from PAID to PENDING');
  expect(await orders.findOneByOrFail({ id })).toEqual(paid);
});

test('the check of the status column passes, until a row holds an old spelling', async () => {
  const { id } = await create();
  const database = app.get(DataSource);
  expect(await findStatusProblems(database)).toEqual([]);
  await database.query(`UPDATE orders SET status = 'CANCELED' WHERE id = ${id}`);
  expect(await findStatusProblems(database)).toMatchObject([{ kind: 'alias-values' }]);
});

test('serves Swagger UI, and a corrupt row is a 500', async () => {
  expect(await (await fetch(`${base}/docs`)).text()).toContain('swagger-ui');
  await app.get(DataSource).query("UPDATE orders SET priority = 'LOST'");
  expect(await call('orders')).toEqual({ status: 500, body: { statusCode: 500, message: 'Internal server error' } });
});
