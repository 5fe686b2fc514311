// Drizzle's compareAndSet on asynchronous drivers. Drizzle's proxy drivers send each statement to sql.js.
import { sql } from 'drizzle-orm';
import * as mysql from 'drizzle-orm/mysql-core';
import { drizzle as mysqlProxy } from 'drizzle-orm/mysql-proxy';
import { customType, integer, primaryKey, sqliteTable, text, withReplicas } from 'drizzle-orm/sqlite-core';
import { drizzle as sqliteProxy } from 'drizzle-orm/sqlite-proxy';
import { stateMachine, TransitionConflictError } from 'enumerion';
import { compareAndSet, enumType } from 'enumerion/drizzle';
import initSqlJs from 'sql.js';
import { CANCELLED, OrderStatus, PAID, PENDING, Priority } from '../../../support/enums.js';

let client: any;
let statements: string[];
beforeEach(async () => {
  client = new (await initSqlJs()).Database();
  statements = [];
});
afterEach(() => client.close());

function execute(statement: string, parameters: unknown[] = []): any[] {
  statements.push(statement.split(' ')[0]!);
  return client.exec(statement, parameters)[0]?.values ?? [];
}

const db = sqliteProxy(async (statement, parameters) => ({ rows: execute(statement, parameters) }));
const flowOn = (database: any, table: any, options?: any): any =>
  stateMachine(OrderStatus, { field: 'status', commit: compareAndSet<any>(database, table, 'status', options) });

describe('a table with a composite key', () => {
  const lines = sqliteTable(
    'lines',
    {
      order: integer('order_id'),
      position: integer(),
      status: enumType(customType, OrderStatus)(),
      version: integer(),
      label: text().generatedAlwaysAs(sql`lower(status)`),
    },
    (table) => [primaryKey({ columns: [table.order, table.position] })],
  );
  const line = (rest = {}) => ({ order: 1, position: 1, status: PENDING, ...rest });
  const statuses = () => execute('SELECT status FROM lines').flat();

  beforeEach(() => {
    client.run(`CREATE TABLE lines (order_id, position, status text COLLATE NOCASE, version, label AS (lower(status)));
      INSERT INTO lines (order_id, position, status) VALUES (1, 1, 'PENDING'), (1, 2, 'PENDING'), (2, 1, 'PENDING')`);
  });

  test('has one row changed by one statement, and a second attempt is a conflict', async () => {
    await flowOn(db, lines).fire(line(), 'PAID');
    await expect(flowOn(db, lines).fire(line(), 'CANCELLED')).rejects.toThrow(TransitionConflictError);
    expect(statements).toEqual(['update', 'update']);
    expect(statuses()).toEqual(['PAID', 'PENDING', 'PENDING']);
  });

  test('has its generated column reloaded only if the subject selected it', async () => {
    const [withLabel, without] = [line({ label: 'pending' }), line({ position: 2 })];
    await flowOn(db, lines).fire(withLabel, 'PAID');
    await flowOn(db, lines).fire(without, 'PAID');
    expect(withLabel).toHaveProperty('label', 'paid');
    expect(without).not.toHaveProperty('label');
  });

  test('matches a row that holds an alias, and not one that differs in case', async () => {
    const commit = compareAndSet(db, lines, 'status');
    const reopen = () => commit({ subject: line(), from: CANCELLED, to: PENDING, event: '', payload: 0 });
    execute("UPDATE lines SET status = 'cancelled'");
    expect(await reopen()).toBe(false);
    execute("UPDATE lines SET status = 'CANCELED'");
    expect(await reopen()).toBe(true);
  });

  test.each([undefined, null])('is not written if a part of the key is %p', async (position) => {
    await expect(flowOn(db, lines).fire(line({ position }), 'PAID')).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringMatching(/^compareAndSet on lines.status: the subject has no position.* select its key/),
    });
    expect(statements).toEqual([]);
  });

  test('matches a version that is NULL, and refuses a subject that has no version', async () => {
    const flow = flowOn(db, lines, { checkVersion: 'version' });
    await expect(flow.fire(line(), 'PAID')).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringMatching(/the subject has no version.*checkVersion: false/),
    });
    await flow.fire(line({ version: null }), 'PAID');
    expect(statuses()).toEqual(['PAID', 'PENDING', 'PENDING']);
  });

  test.each(['status', 'position', 'version'])('refuses a `set` of %s', async (property) => {
    const flow = flowOn(db, lines, { checkVersion: 'version', set: () => ({ [property]: 1 }) });
    await expect(flow.fire(line({ version: null }), 'PAID')).rejects.toThrow('the state, the key or the version');
  });

  test('refuses fireSync before it writes', () => {
    expect(() => flowOn(db, lines).fireSync(line(), 'PAID')).toThrow('fireSync');
    expect(statements).toEqual([]);
  });

  test('names a missing database', async () => {
    await expect(flowOn(({ context }) => context, lines).fire(line(), 'PAID')).rejects.toThrow(
      'the database is undefined. Pass one',
    );
  });

  test('names the options that there are', () => {
    expect(() => flowOn(db, lines, { version: 'version' })).toThrow('checkVersion');
    expect(() => flowOn(db, lines, { checkVersion: 1 })).toThrow('"checkVersion" cannot be 1');
  });
});

test('a table needs a primary key', () => {
  const notes = sqliteTable('notes', { status: enumType(customType, OrderStatus)() });
  expect(() => flowOn(db, notes)).toThrow('the table has no primary key');
});

test.each([
  ['text', text(), ['OPEN', 'SHUT'], 'OPEN', 'SHUT'],
  ['integer', integer(), Priority, Priority.LOW, Priority.NORMAL],
])('a plain %s column can hold the state', async (type, status, source, from, to) => {
  const tickets = sqliteTable('tickets', { id: integer().primaryKey(), status });
  execute(`CREATE TABLE tickets (id, status ${type})`);
  execute('INSERT INTO tickets VALUES (1, ?)', [from]);
  const flow: any = stateMachine(source as any, {
    field: 'status',
    events: { close: { to: type === 'text' ? 'SHUT' : 'NORMAL' } },
    commit: compareAndSet(db, tickets, 'status'),
  });
  await flow.fire({ id: 1, status: from }, 'close');
  await expect(flow.fire({ id: 1, status: from }, 'close')).rejects.toThrow(TransitionConflictError);
  expect(execute('SELECT status FROM tickets')).toEqual([[to]]);
});

describe('a key with a time in it', () => {
  const readings = sqliteTable(
    'readings',
    { sensor: integer(), at: integer({ mode: 'timestamp_ms' }), status: enumType(customType, OrderStatus)() },
    (table) => [primaryKey({ columns: [table.sensor, table.at] })],
  );
  const pay = (database: unknown = db) =>
    flowOn(database, readings).fire({ sensor: 1, at: new Date(5000), status: PENDING }, 'PAID');
  const insert = (rows: string) => client.run(`INSERT INTO readings VALUES ${rows}`);

  beforeEach(() => client.run('CREATE TABLE readings (sensor, at, status)'));

  test('is reported if the row has a fraction of a millisecond, which the Date has lost', async () => {
    insert("(1, 5000.25, 'PENDING')");
    await expect(pay()).rejects.toThrow(/row has microseconds in at, .* a precision of 3/);
  });

  test('is looked up in the primary database, because a replica may be behind', async () => {
    insert("(1, 5000.25, 'PENDING')");
    const emptyReplica = sqliteProxy(async () => ({ rows: [] }));
    await expect(pay(withReplicas(db, [emptyReplica]))).rejects.toThrow('microseconds');
  });

  test.each([
    ['has changed', "(1, 5000, 'CANCELLED')"],
    ['is gone, and others are near', "(1, 4999, 'PENDING'), (1, 5001, 'PENDING'), (2, 5000.25, 'PENDING')"],
  ])('is an ordinary conflict if the row %s', async (_, rows) => {
    insert(rows);
    await expect(pay()).rejects.toThrow(TransitionConflictError);
  });

  test('costs no second statement if the update succeeds', async () => {
    insert("(1, 5000, 'PENDING')");
    await pay();
    expect(statements).toEqual(['update']);
  });
});

// SQLite runs MySQL's SQL for an integer column. test/integrations runs the same code on MySQL itself.
describe('a dialect without RETURNING', () => {
  const orders = mysql.mysqlTable('orders', {
    id: mysql.int().primaryKey(),
    status: enumType(mysql.customType, OrderStatus, { as: 'value', type: 'tinyint' })(),
    version: mysql.int(),
    total: mysql.int(),
  });
  const order = () => ({ id: 1, status: PENDING, version: 1, total: 5 });
  const connect = (afterUpdate = (affectedRows: number): object => ({ affectedRows })) =>
    mysqlProxy(async (statement, parameters) => {
      const rows = execute(statement, parameters);
      return { rows: statement.startsWith('update') ? [afterUpdate(client.getRowsModified())] : rows };
    });

  beforeEach(() => {
    client.run('CREATE TABLE orders (id, status, version, total); INSERT INTO orders VALUES (1, 10, 1, 5)');
  });

  test('counts the rows, and reads nothing back if only the state changed', async () => {
    const flow = flowOn(connect(), orders);
    await flow.fire(order(), 'PAID');
    await expect(flow.fire(order(), 'PAID')).rejects.toThrow(TransitionConflictError);
    expect(statements).toEqual(['update', 'update']);
  });

  test('reads back what `set` wrote, but not a version that another writer has since raised', async () => {
    const database = connect((affectedRows) => {
      client.run('UPDATE orders SET version = version + 1');
      return { affectedRows };
    });
    const subject = order();
    await flowOn(database, orders, { checkVersion: 'version', set: () => ({ total: sql`total * 2` }) }).fire(
      subject,
      'PAID',
    );
    expect(subject).toEqual({ id: 1, status: PAID, version: 2, total: 10 });
  });

  test('refuses a driver that gives no count', async () => {
    const uncounted = connect(() => ({}));
    await expect(flowOn(uncounted, orders).fire(order(), 'PAID')).rejects.toThrow(
      /does not count updated rows.* Use one that does/,
    );
  });
});
