import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { OrderStatus, PENDING } from '../../../support/enums.js';
import { database, Order } from './database.js';

const ORDERS = 500;
const workers: ChildProcess[] = [];

const nextMessage = (worker: ChildProcess) =>
  new Promise<any>((resolve, reject) => {
    worker.once('message', resolve);
    worker.once('close', (code) => reject(new Error(`A worker ended with ${code}.`)));
  });

/** Resolves once the worker has loaded every order as PENDING. */
async function spawn(events: string, env = {}) {
  const worker = fork(join(__dirname, 'worker.ts'), events.split(' '), {
    execArgv: ['--import', 'tsx'],
    env: { ...process.env, ...env },
  });
  workers.push(worker);
  await nextMessage(worker);
  return worker;
}

/** Workers that go in the same direction collide on each row. Workers that start apart each win some. */
function release(worker: ChildProcess, first: number, step: number) {
  worker.send({ first, step });
  return nextMessage(worker);
}

const rows = () => database.getRepository(Order).find();

beforeAll(async () => {
  await (await database.initialize()).synchronize();
  await database.query('CREATE TABLE raced_move (n serial, id integer, source text, target text)');
});
beforeEach(() =>
  database.query(`TRUNCATE raced_order, raced_move; INSERT INTO raced_order (id) SELECT generate_series(1, ${ORDERS})`),
);
afterEach(() => workers.splice(0).forEach((worker) => worker.kill('SIGKILL')));
afterAll(() => database.destroy());

const each = test.each(['TypeORM', 'Drizzle']);

each('%s: four processes race over 500 orders, with one winner each and a typed error for every loser', async (ORM) => {
  const racers = await Promise.all(['pay', 'cancel', 'pay', 'cancel'].map((event) => spawn(event, { ORM })));
  const outcomes = await Promise.all(racers.map((worker, i) => release(worker, 0, i < 2 ? 1 : -1)));

  const orders = await rows();
  expect(orders).toHaveLength(ORDERS);
  for (const { id, status } of orders) {
    expect(outcomes.map((outcome) => outcome[id]).sort()).toEqual([
      status.name,
      ...Array(3).fill('TransitionConflictError'),
    ]);
  }
  expect(new Set(orders.map(({ status }) => status.name))).toEqual(new Set(['PAID', 'CANCELLED']));
});

each('%s: a process killed between its UPDATE and its COMMIT leaves every row legal', async (ORM) => {
  const [victim, ...survivors] = await Promise.all([
    spawn('pay ship', { ORM, HANG_AT: 250 }),
    ...['cancel', 'pay ship', 'pay cancel'].map((events) => spawn(events, { ORM })),
  ]);
  expect(await release(victim!, 200, 1)).toBe('hanging');
  // The other workers wait for the victim's row lock, which is released only when the victim is killed.
  const finished = Promise.all(survivors.map((worker, i) => release(worker, 240, i ? 1 : -1)));
  const waiting = () =>
    database.query("SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE '%raced_order%'");
  while (!(await waiting()).length) await new Promise((resolve) => setTimeout(resolve, 10));
  victim!.kill('SIGKILL');
  const outcomes = await finished;

  const moves = await database.query('SELECT * FROM raced_move ORDER BY n');
  const orders = await rows();
  expect(orders).toHaveLength(ORDERS);
  for (const { id, status } of orders) {
    let state = PENDING;
    for (const { source, target } of moves.filter((move) => move.id === id)) {
      expect(OrderStatus.fromName(source)).toBe(state);
      state = state.transitionTo(target);
    }
    expect(status).toBe(state);
    expect(status.isTerminal).toBe(true);
  }
  expect(outcomes.filter((outcome) => outcome[250] !== 'TransitionConflictError')).toHaveLength(1);
});
