// On SQLite by default. The PostgreSQL and integration runs repeat it on PostgreSQL, MariaDB and MySQL.
import { Enum, stateMachine } from 'enumerion';
import { columnOf, constraintSql } from 'enumerion/sql';
import { OrderStatus, Priority } from '../../../support/enums.js';
import fc from '../../../support/fast-check.js';
import { dialect, openRaw, type RawDatabase } from '../../../support/raw-database.js';

const mark = dialect === 'mysql' ? '`' : '"';
const quote = (name: string) => mark + name.replaceAll(mark, mark + mark) + mark;
/** A case-insensitive text type, if the database has one built in. */
const TEXT = { sqlite: 'text COLLATE NOCASE', postgres: 'text', mysql: 'varchar(99) CHARACTER SET utf8mb4' }[dialect];
const only = (wanted: string) => (dialect === wanted ? test : test.skip);

let db: RawDatabase;
beforeAll(async () => (db = await openRaw()));
afterAll(() => db.close());

const run = async (statements: string[]) => {
  for (const statement of statements) await db.query(statement);
};
const create = (columns = `status ${TEXT}`, table = 'ruled') =>
  run([
    `DROP TABLE IF EXISTS ${quote(table)}`,
    `CREATE TABLE ${quote(table)} (id integer PRIMARY KEY, n integer, ${columns})`,
  ]);
const sqlFor = (source: any, options = {}) =>
  constraintSql(source, { dialect, table: 'ruled', column: 'status', ...options });
/** `'ok'`, or the database's message. */
const attempt = (text: string, ...values: unknown[]) =>
  db.query(text, ...values).then(
    () => 'ok',
    (error) => error.message,
  );
const insert = (id: number, value: unknown) => attempt('INSERT INTO ruled (id, status) VALUES (?, ?)', id, value);
const update = (id: number, value: unknown) => attempt('UPDATE ruled SET status = ? WHERE id = ?', value, id);
const stored = async () => (await db.query('SELECT status FROM ruled ORDER BY id')).map(({ status }) => status);

test('for generated enums, the database agrees with canTransitionTo on every pair of states', async () => {
  const awkward = [
    'Mb',
    'MB',
    'mb',
    'MB ',
    "it's",
    "''",
    '"',
    '`',
    '\\',
    "\\'",
    'a\\n',
    '%',
    '?',
    '$1',
    '$body$',
    '--',
    '*/',
    ';',
    'é',
    'e',
    '😀',
    'NULL',
    '',
    '1',
    '01',
    'a\nb',
  ];
  const names = fc.shuffledSubarray(awkward, { minLength: 2, maxLength: 6 });
  const table = fc.array(fc.nat(63), { minLength: 6, maxLength: 6 });
  const kind = fc.constantFrom('text', 'integer', dialect === 'postgres' ? 'enum' : 'text');
  await fc.assert(
    fc.asyncProperty(names, table, kind, async (list, masks, type) => {
      const E: any = Enum.define('E', Object.fromEntries(list.map((name, i) => [name, { code: i * 7 - 7 }])), {
        value: 'code',
        transitions: Object.fromEntries(list.map((name, i) => [name, list.filter((_, j) => (masks[i]! >> j) & 1)])),
      });
      const options = { as: type === 'integer' ? 'value' : 'name', native: type === 'enum' } as const;
      const { toStored } = columnOf(E, options);
      if (type === 'enum') {
        const labels = list.map((name) => `'${name.replaceAll("'", "''")}'`);
        await run(['DROP TYPE IF EXISTS ruled_type CASCADE', `CREATE TYPE ruled_type AS ENUM (${labels})`]);
      }
      await create(`status ${{ text: TEXT, integer: 'integer', enum: 'ruled_type' }[type]}`);
      await run(sqlFor(E, options).up);

      const expected: unknown[] = [];
      for (const from of E.values()) {
        for (const to of E.values()) {
          const isLegal = from === to || from.canTransitionTo(to);
          const id = expected.push(toStored(isLegal ? to : from));
          expect(await insert(id, toStored(from))).toBe('ok');
          const label = ({ name, code }) => (type === 'integer' && name !== `${code}` ? `${name} (${code})` : name);
          // MariaDB replaces a four-byte character in a message with "?".
          const message = `ruled.status cannot go from ${label(from)} to ${label(to)}`;
          expect(await update(id, toStored(to))).toBe(
            isLegal ? 'ok' : dialect === 'mysql' ? message.replaceAll('😀', '?') : message,
          );
        }
      }
      expect(await stored()).toEqual(expected);
      for (const unknown of type === 'integer' ? [1] : awkward.filter((name) => !list.includes(name))) {
        expect(await insert(0, unknown)).not.toBe('ok');
        expect(await update(1, unknown)).not.toBe('ok');
      }
    }),
    { numRuns: 25 },
  );
});

test('refuses an INSERT outside `initial`, and checks an upsert of an existing row as an UPDATE', async () => {
  await create();
  await run(sqlFor(OrderStatus, { initial: ['PENDING'] }).up);
  expect(await insert(1, 'PAID')).toBe('ruled.status cannot start as PAID');
  expect(await insert(1, 'pending')).toMatch(/^ruled.status cannot start as .*no OrderStatus/);
  expect(await insert(1, 'PENDING')).toBe('ok');
  expect(await insert(2, null)).toBe('ok');
  const onConflict = dialect === 'mysql' ? 'ON DUPLICATE KEY UPDATE' : 'ON CONFLICT (id) DO UPDATE SET';
  const upsert = (to: string) =>
    attempt(`INSERT INTO ruled (id, status) VALUES (1, ?) ${onConflict} status = ?`, to, to);
  expect(await upsert('PAID')).toBe('ok');
  expect(await upsert('PENDING')).toBe('ruled.status cannot go from PAID to PENDING');
});

test('treats an alias as its member, lets NULL and invalid rows be fixed, and refuses to set a member to NULL', async () => {
  await create();
  for (const [id, value] of ['CANCELED', null, 'LOST', 'PAID'].entries()) await insert(id, value);
  await run(sqlFor(OrderStatus).up);
  expect(await attempt('UPDATE ruled SET n = 1, status = status')).toBe('ok');
  expect(await update(0, 'PAID')).toBe('ruled.status cannot go from CANCELLED to PAID');
  expect(await update(3, null)).toBe('ruled.status cannot go from PAID to NULL');
  expect(await update(2, 'GONE')).toContain('no OrderStatus');
  for (const [id, value] of ['CANCELLED', 'SHIPPED', 'PAID', 'CANCELED'].entries()) {
    expect(await update(id, value)).toBe('ok');
  }
});

test('a bulk UPDATE with one illegal row changes none', async () => {
  await create();
  await run(sqlFor(OrderStatus).up);
  for (const [id, value] of ['PENDING', 'SHIPPED', 'PAID'].entries()) await insert(id, value);
  const ignoring = { sqlite: 'OR IGNORE', mysql: 'IGNORE', postgres: '' }[dialect];
  expect(await attempt(`UPDATE ${ignoring} ruled SET status = 'CANCELLED'`)).toContain('from SHIPPED to CANCELLED');
  expect(await stored()).toEqual(['PENDING', 'SHIPPED', 'PAID']);
  expect(await attempt("UPDATE ruled SET status = 'CANCELLED' WHERE id <> 1")).toBe('ok');
});

test('a newer `up` replaces the older rules, and `down` leaves nothing', async () => {
  await create();
  await run(sqlFor(OrderStatus).up);
  await insert(1, 'PENDING');
  const flow = stateMachine(['PENDING', 'PAID', 'HELD'], { field: 'status', events: { hold: { to: 'HELD' } } });
  const { up, down } = sqlFor(flow);
  await run([...up, ...up]);
  expect(await update(1, 'PAID')).toBe('ruled.status cannot go from PENDING to PAID');
  expect(await update(1, 'HELD')).toBe('ok');
  await run([...down, ...down]);
  expect(await update(1, 'ANYTHING')).toBe('ok');
  expect(await insert(2, 'ANYTHING')).toBe('ok');
});

test('without transitions, a row may change to any member of the subset or to NULL', async () => {
  await create();
  await run(sqlFor(Priority, { except: ['LOW'] }).up);
  expect(await insert(1, 'VERY_HIGH')).toBe('ok');
  expect(await update(1, 'NORMAL')).toBe('ok');
  expect(await update(1, null)).toBe('ok');
  expect(await update(1, 'LOW')).toContain('not allowed here');
});

test("follows an enum's own nextStates, and names both states of a large enum", async () => {
  class Step extends Enum {
    static {
      for (let i = 0; i < 300; i++) this[`S${i}`] = new this();
      this.seal();
    }
    override nextStates(): any {
      return Step.values().slice(this.ordinal + 1, this.ordinal + 2);
    }
  }
  await create();
  await run(sqlFor(Step).up);
  await insert(1, 'S7');
  expect(await update(1, 'S8')).toBe('ok');
  expect(await update(1, 'S7')).toBe('ruled.status cannot go from S8 to S7');
});

test('two columns of one table, with long and awkward names, keep their own rules', async () => {
  const table = `${'t'.repeat(50)}"'\`$body$\\`;
  const columns = ['a', 'b'].map((end) => `${'c'.repeat(55)}"'\`;${end}`);
  const [a, b] = columns.map(quote);
  await create(`${a} ${TEXT}, ${b} ${TEXT}`, table);
  const [first, second] = [OrderStatus, Priority].map((source, i) => sqlFor(source, { table, column: columns[i] }));
  await run([...first!.up, ...second!.up]);
  await db.query(`INSERT INTO ${quote(table)} (id, ${a}, ${b}) VALUES (1, 'PAID', 'LOW')`);
  const set = (column: unknown) => attempt(`UPDATE ${quote(table)} SET ${column} = 'PENDING'`);
  expect(await set(a)).toBe(`${columns[0]} cannot go from PAID to PENDING`);
  await run(first!.down);
  expect(await set(a)).toBe('ok');
  expect(await set(b)).toContain(columns[1]);
  await run([...second!.down, `DROP TABLE ${quote(table)}`]);
});

test('a misspelt column fails the migration, and not the writes after it', async () => {
  await create();
  await expect(run(sqlFor(OrderStatus, { column: 'state' }).up)).rejects.toMatchObject({
    message: expect.stringContaining('state'),
  });
  expect(await insert(1, 'PAID')).toBe('ok');
});

test('puts the rules in the schema that it is given', async () => {
  const schema = `other "${process.pid}`;
  await db.query(dialect === 'sqlite' ? `ATTACH ':memory:' AS ${quote(schema)}` : `CREATE SCHEMA ${quote(schema)}`);
  await create();
  await run([`CREATE TABLE ${quote(schema)}.ruled (status ${TEXT})`, ...sqlFor(OrderStatus, { schema }).up]);
  expect(await attempt(`INSERT INTO ${quote(schema)}.ruled VALUES ('X')`)).toContain('cannot start');
  expect(await insert(1, 'X')).toBe('ok');
  await run([...sqlFor(OrderStatus, { schema }).down, `DROP TABLE ${quote(schema)}.ruled`]);
  // Without CASCADE, so this also shows that `down` left no function behind.
  await db.query(`${dialect === 'sqlite' ? 'DETACH' : 'DROP SCHEMA'} ${quote(schema)}`);
});

only('postgres')('compares exactly under a case-insensitive collation, and raises a check violation', async () => {
  await db.query(
    "CREATE COLLATION IF NOT EXISTS caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false)",
  );
  await create('status text COLLATE caseless');
  await run(sqlFor(OrderStatus).up);
  await insert(1, 'PAID');
  await expect(db.query("UPDATE ruled SET status = 'paid'")).rejects.toMatchObject({
    code: '23514',
    table: 'ruled',
    column: 'status',
  });
});

only('mysql')('enforces the same rules with NO_BACKSLASH_ESCAPES, on a latin1 column', async () => {
  await db.query("SET sql_mode = 'NO_BACKSLASH_ESCAPES,ANSI_QUOTES'");
  await create('status varchar(9) CHARACTER SET latin1');
  await run([...sqlFor(['a\\', 'é']).up, 'SET sql_mode = DEFAULT']);
  expect(await insert(1, 'a\\')).toBe('ok');
  expect(await insert(2, 'é')).toBe('ok');
  expect(await insert(3, 'e')).toContain('cannot');
});

only('postgres')('checks a row that moves between partitions as an INSERT, as the manual says', async () => {
  await run([
    'DROP TABLE IF EXISTS ruled',
    'CREATE TABLE ruled (id integer, status text) PARTITION BY LIST (id)',
    'CREATE TABLE ruled_1 PARTITION OF ruled FOR VALUES IN (1)',
    'CREATE TABLE ruled_2 PARTITION OF ruled FOR VALUES IN (2)',
    ...sqlFor(OrderStatus, { initial: ['PENDING'] }).up,
  ]);
  expect(await insert(1, 'PENDING')).toBe('ok');
  expect(await update(1, 'PAID')).toBe('ok');
  expect(await update(1, 'PENDING')).toContain('cannot go from PAID to PENDING');
  expect(await attempt('UPDATE ruled SET id = 2')).toContain('cannot start as PAID');
});
