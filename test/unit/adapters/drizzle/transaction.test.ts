// `transaction` on a synchronous driver. test/integrations covers the others.
import { drizzle } from 'drizzle-orm/sql-js';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { stateMachine } from 'enumerion';
import { compareAndSet, transaction } from 'enumerion/drizzle';
import initSqlJs from 'sql.js';
import { loadCopy } from '../../../support/copies.js';

const boom = new Error('boom');
const tasks = sqliteTable('tasks', { id: integer().primaryKey(), state: text() });

let client: any;
let db: ReturnType<typeof drizzle>;
let rows: any[];
let sent: number[];
const load = () => db.select().from(tasks).all();
const build = (rest = {}, make = stateMachine): any =>
  make(['OPEN', 'DONE'], {
    field: 'state',
    transitions: { OPEN: ['DONE'], DONE: [] },
    commit: compareAndSet(({ context }: any) => context, tasks, 'state'),
    afterCommit: async ({ subject }: any) => sent.push(subject.id),
    ...rest,
  });
const finish = (tx: unknown, i: number) => build().with(tx).fireSync(rows[i], 'DONE');

function expectCommitted(...ids: number[]) {
  expect(rows).toEqual(load());
  expect(rows.filter(({ state }) => state === 'DONE').map(({ id }) => id)).toEqual(ids);
  expect(sent).toEqual(ids);
}

beforeEach(async () => {
  client = new (await initSqlJs()).Database();
  client.run(
    "CREATE TABLE tasks (id integer PRIMARY KEY, state text); INSERT INTO tasks VALUES (1, 'OPEN'), (2, 'OPEN')",
  );
  db = drizzle(client);
  rows = load();
  sent = [];
});
afterEach(() => client.close());

test('a nested call returns or throws at once', async () => {
  const result = await transaction(db, (tx) => {
    const failing = () =>
      transaction(tx, (inner) => {
        finish(inner, 0);
        throw boom;
      });
    expect(failing).toThrow(boom);
    return [transaction(tx, (inner) => finish(inner, 1))];
  });
  expect(result).toEqual(['DONE']);
  expectCommitted(2);
});

test.each<[string, (tx: any) => unknown, string]>([
  ['an async function', async (tx) => finish(tx, 0), 'cannot wait for a promise'],
  ['a promise', (tx) => finish(tx, 0) && Promise.reject(boom), 'cannot wait for a promise'],
  ['fire', (tx) => void build().with(tx).fire(rows[0], 'DONE'), 'Use fireSync with this driver'],
])('%s is refused, and nothing is stored', async (_, fn, message) => {
  await expect(transaction(db, fn)).rejects.toThrow(message);
  await new Promise((resolve) => setImmediate(resolve));
  expectCommitted();
});

test('a transaction that SQLite has rolled back is not taken as committed', async () => {
  const finishing = transaction(db, (tx) => {
    finish(tx, 0);
    expect(() => client.run("INSERT OR ROLLBACK INTO tasks VALUES (2, 'OPEN')")).toThrow('UNIQUE');
  });
  await expect(finishing).rejects.toThrow();
  expectCommitted();
});

test('a machine from a second installed copy joins', async () => {
  const finishing = transaction(db, (tx) => {
    build({}, loadCopy().stateMachine).with(tx).fireSync(rows[0], 'DONE');
    throw boom;
  });
  await expect(finishing).rejects.toBe(boom);
  expectCommitted();
});

test("a context's getters are not called, and two transactions in it need within", async () => {
  const flow = build({ commit: undefined });
  let other: unknown;
  await transaction(db, (tx) => void (other = tx));
  await transaction(db, (tx, work) => {
    const context = {
      tx,
      other,
      get user() {
        throw boom;
      },
    };
    expect(() => flow.with(context).fireSync({ state: 'OPEN' }, 'DONE')).toThrow('several transactions');
    flow.with(context).within(work).fireSync({ id: 9, state: 'OPEN' }, 'DONE');
  });
  expect(sent).toEqual([9]);
});

test('a wrong argument is a clear error', async () => {
  await expect(transaction(undefined as any, () => {})).rejects.toThrow('the database is undefined');
  await expect(transaction(db, {} as any)).rejects.toThrow('Write transaction(db');
});
