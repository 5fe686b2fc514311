import { Unrecognized } from 'enumerion';
import { checkColumn, columnOf } from 'enumerion/sql';
import { DataSource, TableColumn } from 'typeorm';
import { OrderStatus } from '../../../support/enums.js';
import { openRaw } from '../../../support/raw-database.js';
import { describeOn, testOn, TEXT, useTable } from '../../../support/table.js';

const { place, query, run, create, install, sqlFor, check, kinds, attempt } = useTable('replaced');
const OLD = { except: ['CANCELLED'] };

/** The table's row 0 is SHIPPED. */
async function expectProtection() {
  expect(await attempt("INSERT INTO replaced (status) VALUES ('JUNK')")).toContain('cannot start as');
  expect(await attempt("UPDATE replaced SET status = 'PENDING' WHERE id = 0")).toContain('cannot go from SHIPPED');
  expect(await attempt("INSERT INTO replaced (status) VALUES ('PENDING')")).toBe('ok');
}

test('wherever `up` stops, the column is protected, and stays so while `up` runs again', async () => {
  await create(TEXT, ['SHIPPED']);
  const { up } = sqlFor(OrderStatus);
  for (let done = 0; done <= up.length; done++) {
    await install(OrderStatus, OLD);
    await run(...up.slice(0, done));
    expect((await kinds(OrderStatus)).length === 0).toBe(done === up.length);
    for (const statement of up) {
      await expectProtection();
      await run(statement);
    }
    expect(await check(OrderStatus)).toEqual([]);
  }
});

test('`down` removes what an interrupted `up` left', async () => {
  await create();
  const { up, down } = sqlFor(OrderStatus);
  await run(...up.slice(0, -2), ...down);
  expect(await attempt("INSERT INTO replaced (status) VALUES ('JUNK')")).toBe('ok');
  expect(await attempt("UPDATE replaced SET status = 'LOST'")).toBe('ok');
});

test('`up` runs inside a transaction', async () => {
  await create(TEXT, ['SHIPPED']);
  await install(OrderStatus, OLD);
  await run('BEGIN', ...sqlFor(OrderStatus).up, 'COMMIT');
  expect(await check(OrderStatus)).toEqual([]);
});

testOn('postgres', 'mysql')('no junk gets in while `up` runs, each statement on another connection', async () => {
  await create(TEXT, ['SHIPPED']);
  await install(OrderStatus, OLD);
  let isDone = false;
  let writes = 0;
  async function migrate() {
    for (const statement of sqlFor(OrderStatus).up) {
      const connection = await openRaw();
      await connection.query(statement).finally(() => connection.close());
    }
  }
  async function write() {
    for (; !isDone; writes++) await expectProtection();
  }
  await Promise.all([migrate().finally(() => (isDone = true)), write()]);
  expect(writes).toBeGreaterThan(0);
  expect(await check(OrderStatus)).toEqual([]);
});

test('an open column writes an unknown value back, and the triggers keep it from spreading', async () => {
  const { fromStored, toStored } = columnOf(OrderStatus, { open: true });
  await create(TEXT, ['REFUNDED', 'PAID']);
  await install(OrderStatus, { open: true });
  const [row] = await query('SELECT status FROM replaced WHERE id = 0');
  const status = fromStored(row.status);
  expect(status).toBeInstanceOf(Unrecognized);
  expect(await attempt('UPDATE replaced SET status = ? WHERE id = 0', toStored(status))).toBe('ok');
  expect(await attempt('UPDATE replaced SET status = ? WHERE id = 1', toStored(status))).toContain('cannot go from');
  expect(await kinds(OrderStatus, { open: true })).toEqual(['unknown-values']);
});

testOn('sqlite')('TypeORM drops the triggers when it adds a column on SQLite, and the check says so', async () => {
  const database = await new DataSource({ type: 'sqljs' }).initialize();
  const runner = database.createQueryRunner();
  const checkRebuilt = () => checkColumn(OrderStatus, place, (sql) => runner.query(sql));
  await runner.query('CREATE TABLE "replaced" ("status" text)');
  for (const statement of sqlFor(OrderStatus).up) await runner.query(statement);
  expect(await checkRebuilt()).toEqual([]);

  await runner.addColumn('replaced', new TableColumn({ name: 'note', type: 'text', isNullable: true }));
  expect(await checkRebuilt()).toEqual([
    { kind: 'constraint-missing', message: expect.stringContaining('whenever a migration rebuilds the table') },
  ]);
  for (const statement of sqlFor(OrderStatus).up) await runner.query(statement);
  expect(await checkRebuilt()).toEqual([]);
  await database.destroy();
});

describeOn('mysql')('for a MySQL user with every privilege on the database, and no global one', () => {
  async function upAsApp() {
    const app = await openRaw('app');
    try {
      for (const statement of sqlFor(OrderStatus).up) await app.query(statement);
    } finally {
      await app.close();
    }
  }

  test('binary logging makes `up` fail and leave the old rules, until the server trusts the user', async () => {
    await create(TEXT, ['SHIPPED']);
    await install(OrderStatus, OLD);
    // Binary logging is on by default in MySQL, and off in MariaDB.
    const [{ isLogging }] = await query('SELECT @@log_bin AS isLogging');
    if (isLogging) {
      await expect(upAsApp()).rejects.toMatchObject({ errno: 1419 });
      await expectProtection();
      expect(await check(OrderStatus, OLD)).toEqual([]);
    }
    await run('SET GLOBAL log_bin_trust_function_creators = 1');
    await upAsApp().finally(() => run('SET GLOBAL log_bin_trust_function_creators = 0'));
    expect(await check(OrderStatus)).toEqual([]);
  });

  test("every write fails once the triggers' definer is dropped, until `up` runs again", async () => {
    await create();
    await run('CREATE USER migrator@localhost', 'GRANT ALL ON test.* TO migrator@localhost');
    await run(...sqlFor(OrderStatus).up.map((sql) => sql.replace(/^CREATE/, '$& DEFINER = migrator@localhost')));
    await run('DROP USER migrator@localhost');
    expect(await attempt("INSERT INTO replaced (status) VALUES ('PAID')")).toContain('definer');
    await install(OrderStatus);
    expect(await attempt("INSERT INTO replaced (status) VALUES ('PAID')")).toBe('ok');
  });

  test('the check needs the TRIGGER privilege, and says so to a user who lacks it', async () => {
    await create();
    await install(OrderStatus);
    async function checkAsApp(options = {}) {
      const app = await openRaw('app');
      return checkColumn(OrderStatus, { ...place, ...options }, (sql) => app.query(sql)).finally(() => app.close());
    }
    expect(await checkAsApp()).toEqual([]);

    await run('REVOKE TRIGGER ON test.* FROM app@localhost');
    try {
      expect(await checkAsApp()).toEqual([
        { kind: 'constraint-missing', message: expect.stringContaining('TRIGGER privilege') },
      ]);
      expect(await checkAsApp({ constraint: false })).toEqual([]);
    } finally {
      await run('GRANT TRIGGER ON test.* TO app@localhost');
    }
  });
});
