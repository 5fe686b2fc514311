// The example service, as it is built and started, in four processes on one database.
import { execSync, spawn, type ChildProcess } from 'node:child_process';
import { Client } from 'pg';
import { root } from '../../support/compile.js';
import { OrderStatus, PENDING } from '../../support/enums.js';
import { send } from '../../support/http.js';

const ORDERS = 200;
const database = new Client(process.env.TEST_POSTGRES_URL);
const services: ChildProcess[] = [];

async function start() {
  const env = { ...process.env, PORT: '0', DATABASE_URL: process.env.TEST_POSTGRES_URL };
  const service = spawn(process.execPath, ['build/examples/order-service/main.js'], { cwd: root, env });
  services.push(service);
  let output = '';
  service.stderr.on('data', (data) => (output += data));
  const url = await new Promise<string>((resolve, reject) => {
    service.stdout.on('data', (data) => {
      const address = /^Swagger UI: (\S+)\/docs/m.exec((output += data))?.[1];
      if (address) resolve(address);
    });
    service.on('close', () => reject(new Error(`The service did not start: ${output}`)));
  });
  return { service, url, output };
}

async function until(query: string) {
  while (!(await database.query(query)).rowCount) await new Promise((resolve) => setTimeout(resolve, 10));
}

beforeAll(async () => {
  execSync('npm run -s build && npx tsc -p examples/order-service', { cwd: root });
  await database.connect();
});
beforeEach(() => database.query('DROP TABLE IF EXISTS orders, order_moves'));
afterEach(() => services.splice(0).forEach((service) => service.kill('SIGKILL')));
afterAll(() => database.end());

test('a database that the first release made keeps its rows and its own columns', async () => {
  await database.query(`
    CREATE TABLE orders (id serial PRIMARY KEY, total integer NOT NULL, status varchar NOT NULL DEFAULT 'PENDING',
      priority varchar NOT NULL, note text);
    INSERT INTO orders (total, status, priority, note) VALUES (40, 'PAID', 'HIGH', 'mine'), (9, 'CANCELED', 'LOW', NULL),
      (5, 'PENDING', 'LOW', NULL)`);
  const { url } = await start();
  expect((await send(`${url}/orders`)).body).toMatchObject([
    { status: 'PAID', paidAt: null },
    { status: 'CANCELLED' },
    { status: 'PENDING' },
  ]);
  expect((await send(`${url}/orders/3/pay`, 'POST', { amount: 5 })).body.paidAt).toMatch(/^\d{4}-/);
  expect((await send(`${url}/orders/1/ship`, 'POST')).status).toBe(200);
  expect((await send(`${url}/orders/1/history`)).body).toMatchObject([{ from: 'PAID', to: 'SHIPPED' }]);
  expect((await database.query('SELECT note FROM orders WHERE id = 1')).rows).toEqual([{ note: 'mine' }]);
});

test('at start-up, it warns of the rows that checkColumn finds, and of nothing in a new database', async () => {
  expect((await start()).output).toMatch(/^Swagger UI: \S+\n$/);
  await database.query(`
    ALTER TABLE orders DISABLE TRIGGER USER;
    INSERT INTO orders (total, status, priority) VALUES (1, 'LOST', 'LOW'), (2, 'CANCELED', 'LOW')`);
  const { output } = await start();
  expect(output).toContain('orders.status holds values that are not members: "LOST" in 1 row.');
  expect(output).toContain('orders.status holds aliases, which a query for the member misses: "CANCELED" in 1 row.');
});

test("with one of four processes killed during a transition, every order's history replays to its state", async () => {
  const [victim, ...survivors] = await Promise.all([start(), start(), start(), start()]);
  await database.query(`INSERT INTO orders (total, priority) SELECT 1, 'LOW' FROM generate_series(1, ${ORDERS})`);
  // The victim hangs during one transition: its UPDATE and its history row are sent, but not committed.
  await database.query(`
    CREATE OR REPLACE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS
      'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END';
    CREATE TRIGGER stall AFTER INSERT ON order_moves FOR EACH ROW
      WHEN (NEW.who = 'victim' AND NEW.order_id > 50) EXECUTE FUNCTION stall();
    SELECT pg_advisory_lock(1)`);

  const answered: string[] = [];
  async function work(url: string, who: string, events: string[], ids: number[]) {
    for (const id of ids) {
      for (const event of events) {
        const { status } = await send(`${url}/orders/${id}/${event}`, 'POST', { amount: 1 }, { 'x-user': who });
        expect([200, 409]).toContain(status);
        if (status === 200) answered.push(`${id} ${event} ${who}`);
      }
    }
  }
  const ids = Array.from({ length: ORDERS }, (_, i) => i + 1);
  const dying = work(victim.url, 'victim', ['pay', 'ship'], ids.slice(40)).catch((error) => error.message);
  await until("SELECT 1 FROM pg_stat_activity WHERE wait_event = 'advisory'");
  const racing = Promise.all([
    work(survivors[0].url, 'one', ['pay', 'ship'], ids),
    work(survivors[1].url, 'two', ['pay', 'cancel'], ids),
    work(survivors[2].url, 'three', ['cancel'], [...ids].reverse()),
  ]);
  await until(
    "SELECT 1 FROM pg_stat_activity WHERE wait_event IN ('transactionid', 'tuple') AND now() - query_start > '0.3 s'",
  );
  victim.service.kill('SIGKILL');
  expect(await dying).toBe('fetch failed');
  await database.query('SELECT pg_advisory_unlock(1)');
  await racing;

  const orders = (await send(`${survivors[0].url}/orders`)).body;
  const recorded: string[] = [];
  expect(orders).toHaveLength(ORDERS);
  for (const { id, status } of orders) {
    let state = PENDING;
    for (const { event, from, to, who } of (await send(`${survivors[1].url}/orders/${id}/history`)).body) {
      expect(OrderStatus.fromName(from)).toBe(state);
      state = state.transitionTo(to);
      recorded.push(`${id} ${event} ${who}`);
    }
    expect(status).toBe(state.name);
    expect(state.isTerminal).toBe(true);
  }
  expect(recorded.sort()).toEqual(answered.sort());
});
