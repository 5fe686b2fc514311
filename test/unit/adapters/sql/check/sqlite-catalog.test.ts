// checkColumn against SQLite's own rules for types, its ways to write a CHECK, and the exact text of each report.
import { Enum, stateMachine } from 'enumerion';
import { checkColumn, constraintSql } from 'enumerion/sql';
import initSqlJs from 'sql.js';
import { OrderStatus, Priority } from '../../../../support/enums.js';

let db: any;
beforeEach(async () => {
  db = new (await initSqlJs()).Database();
});
afterEach(() => db.close());

const place = { dialect: 'sqlite', table: 'orders', column: 'status' } as const;
function query(sql: string): object[] {
  const [result] = db.exec(sql);
  return (result?.values ?? []).map((row) => Object.fromEntries(row.map((cell, i) => [result.columns[i], cell])));
}
const check = (source: any, options = {}, run: any = query) => checkColumn(source, { ...place, ...options }, run);
const messages = async (source: any, options = {}) =>
  (await check(source, { constraint: false, ...options })).map(({ message }) => message);
const install = (source: any, options = {}, edit = (sql: string) => sql) =>
  constraintSql(source, { ...place, ...options }).up.forEach((sql) => db.run(edit(sql)));

describe('the type', () => {
  const NUMBERS = [
    '1',
    '01',
    '-12',
    '+12',
    '1.5',
    '1.50',
    '1.',
    '.25',
    '1e10',
    '1E+10',
    ' 1',
    '1 ',
    '9007199254740993',
  ];
  const OTHERS = ['A', '', '1a', 'a1', '1 a', '1.2.3', '.', '1e', '1e+', '1ea1', '9223372036854775808'];

  /** Asks the database itself. */
  function givesBack(value: string): boolean {
    try {
      db.run('DELETE FROM orders').run('INSERT INTO orders VALUES (?)', [value]);
    } catch {
      return false;
    }
    const stored = db.exec('SELECT CAST(status AS text) FROM orders')[0].values[0][0];
    db.run('DELETE FROM orders');
    return stored === value;
  }

  test.each([
    '(status text)',
    '(status clob)',
    '(status blob)',
    '(status)',
    '(status integer)',
    '(status charint)',
    '(status blobint)',
    '(status any)',
    '(status int /* STRICT */)',
    '(status text) STRICT',
    '(status any) STRICT',
    '(status integer) strict',
    '(status blob) STRICT',
  ])('%s is a mismatch for just those values that SQLite does not give back', async (definition) => {
    db.run(`CREATE TABLE orders ${definition}`);
    // Only an integer type is known to keep more digits than a double.
    const values = [...NUMBERS, ...OTHERS].filter((value) => /int/.test(definition) || value !== '9007199254740993');
    const reported: string[] = [];
    for (const value of values) if ((await messages([value])).length) reported.push(value);
    expect(reported).toEqual(values.filter((value) => !givesBack(value)));
  });

  test('is reported with the type to use', async () => {
    db.run('CREATE TABLE orders (status real) STRICT');
    expect(await messages(['A', '1.5'])).toEqual([
      'orders.status has the type REAL, which cannot hold "A". ' +
        'Rebuild the table with the type text, and then run the `up` of constraintSql.',
    ]);
  });

  test('lists ten values, and says if there are more', async () => {
    db.run('CREATE TABLE orders (status integer) STRICT');
    expect((await messages([...'ABCDEFGHIJ']))[0]).toContain('"I", "J". Rebuild');
    expect((await messages([...'ABCDEFGHIJK']))[0]).toContain('"I", "J", and more. Rebuild');
  });
});

describe('a CHECK', () => {
  test.each([
    `check ("STATUS" in ('A', 'B'))`,
    "CHECK (`status` IN ('A', 'B'))",
    "CHECK ([status] IN ('A', 'B'))",
    `CHECK("orders"."status" in ('A', 'B'))`,
    "CHECK (main.orders.[status] IN ('A', 'B'))",
    "CHECK (status /* never 'C' */ IN ('A', 'B'))",
    "CHECK (CAST(status AS text) IN ('A', 'B'))",
    "CHECK (CAST(status AS varying character) IN ('A', 'B'))",
    "CHECK (status IN ('A', -- it's the first, and 'C' is gone\n'B'))",
    "CHECK (status IN ('A', 'B', 'C')) CHECK (status IN ('A', 'B'))",
    "CHECK (status IN (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 'A', 'B')) NOT NULL",
    `DEFAULT 'A', "it's ""odd""" text, CHECK (status IN ('A', 'B'))`,
  ])('%s refuses C', async (definition) => {
    db.run(`CREATE TABLE orders (status text ${definition})`);
    expect(await messages(['A', 'B', 'C'])).toEqual([
      'orders.status has a CHECK constraint that refuses "C". Drop that constraint, and add it again with every member.',
    ]);
  });

  test.each([
    "CHECK (status IN ('A', 'B') AND 0 OR 1)",
    "CHECK (status IN ('A', 'B') = 0)",
    "CHECK (status IN ('A', 'B', 'C' || ''))",
    `DEFAULT 'CHECK (status IN (1))'`,
    "/* CHECK (status IN ('A')) */",
    `, "CHECK" text, "IN" text -- CHECK (status IN ('A'))\n`,
  ])('%s is no list of all that is allowed', async (definition) => {
    db.run(`CREATE TABLE orders (status text ${definition})`);
    expect(await messages(['C'])).toEqual([]);
  });

  test('is found for a column with a quote in its name', async () => {
    db.run(`CREATE TABLE orders ("a""b" text CHECK ("a""b" = 'A'))`);
    expect(await messages(['C'], { column: 'a"b' })).toEqual([expect.stringContaining('refuses "C"')]);
  });
});

describe('the rows', () => {
  test('are reported with their schema, and with the statements that correct them', async () => {
    db.run(`ATTACH ':memory:' AS shop; CREATE TABLE shop.orders (status text);
      INSERT INTO shop.orders VALUES ('LOST'), ('CANCELED')`);
    const update = 'UPDATE "shop"."orders" SET "status" =';
    expect(await messages(OrderStatus, { schema: 'shop' })).toEqual([
      'shop.orders.status holds values that are not members: "LOST" in 1 row. Add each as a member or an alias, ' +
        `or correct its rows: ${update} <a member> WHERE "status" COLLATE BINARY = <the value>;`,
      'shop.orders.status holds aliases, which a query for the member misses: "CANCELED" in 1 row. ' +
        `Once no running release writes them, run: ${update} 'CANCELLED' WHERE "status" COLLATE BINARY = 'CANCELED';`,
    ]);
  });

  test('are read from the table itself, and not from a temporary one of the same name', async () => {
    db.run("CREATE TABLE orders (status); CREATE TEMP TABLE orders (status); INSERT INTO temp.orders VALUES ('LOST')");
    expect(await messages(OrderStatus)).toEqual([]);
  });

  test('of a column with no type hold a member as a number, and not as its digits', async () => {
    db.run("CREATE TABLE orders (status); INSERT INTO orders VALUES (1), ('2')");
    expect(await messages(Priority, { as: 'value' })).toEqual([expect.stringContaining('members: "2" in 1 row.')]);
  });
});

describe('the triggers', () => {
  const kinds = async (source: any, options = {}) => (await check(source, options)).map(({ kind }) => kind);
  beforeEach(() => db.run('CREATE TABLE orders (id integer, status)'));

  test('are said to be dropped by a rebuild', async () => {
    expect((await check(OrderStatus))[0]!.message).toContain('whenever a migration rebuilds the table');
  });

  test('are found for a column that is named in another case, and beside an index', async () => {
    install(OrderStatus, {}, (sql) => sql.replaceAll('NEW."status"', 'new.STATUS'));
    db.run('CREATE INDEX enum_orders_status_00000000_insert ON orders (status)');
    expect(await kinds(OrderStatus)).toEqual([]);
  });

  test.each<[string, RegExp, string]>([
    ['a CASE that has lost its ELSE', /ELSE RAISE\(ABORT, '[^']*'\)\nEND\);/, 'END);'],
    ['a branch that raises nothing', /THEN RAISE\(ABORT, '[^']*'\)/, 'THEN 1'],
    ['a SELECT with a LIMIT', /;\nEND$/, ' LIMIT 0$&'],
    ['a statement before the SELECT', /SELECT/, 'SELECT RAISE(IGNORE); $&'],
  ])('with %s are said to have been changed', async (_, pattern, replacement) => {
    install(OrderStatus, {}, (sql) => sql.replace(pattern, replacement));
    expect(await check(OrderStatus)).toEqual([
      { kind: 'constraint-missing', message: expect.stringContaining('trigger was changed, or checks another column') },
    ]);
  });

  test('of an interrupted `up` are outdated, and the report says how to drop them', async () => {
    install(OrderStatus, {}, (sql) => (/^DROP.*_2"$/.test(sql) ? 'SELECT 1' : sql));
    const drop = (event: string) => `DROP TRIGGER IF EXISTS "enum_orders_status_9a96b8a4_${event}_2";`;
    expect((await check(OrderStatus))[0]!.message).toContain(`Then run: ${drop('insert')} ${drop('update')}`);
  });

  test('for an integer enum take a number, and not its digits', () => {
    install(Priority, { as: 'value' });
    expect(() => db.run('INSERT INTO orders VALUES (1, 1)')).not.toThrow();
    expect(() => db.run("INSERT INTO orders VALUES (1, '1')")).toThrow('cannot start as a value that is no');
  });

  test('of a large enum show an unknown value and NULL in their message', () => {
    const names = Array.from({ length: 41 }, (_, i) => `S${i}`);
    install(stateMachine(Enum.define('Big', names), { field: 'status', events: { reset: { to: 'S0' } } }));
    db.run("INSERT INTO orders VALUES (1, 'S1')");
    expect(() => db.run("UPDATE orders SET status = 'X'")).toThrow('cannot go from S1 to "X" (no Big)');
    expect(() => db.run('UPDATE orders SET status = NULL')).toThrow('cannot go from S1 to NULL');
  });

  test('keep the released names for a long name, and for one that is not a word', () => {
    const nameFor = (table: string) => constraintSql(Priority, { ...place, table }).down[0]!.split('"')[1];
    expect(nameFor('order lines')).toMatch(/^enum_order_lines_status_[0-9a-f]{8}_insert$/);
    expect(nameFor('t'.repeat(50))).toMatch(/^enum_t{40}_[0-9a-f]{8}_insert$/);
    for (const table of 'abcdefghijklmnopqrstuvwxyz') expect(nameFor(table)).toMatch(/_status_[0-9a-f]{8}_insert$/);
  });
});

describe('the function that runs a statement', () => {
  const converting = (convert: (row: any) => unknown) => (sql: string) => query(sql).map(convert);
  beforeEach(() => db.run("CREATE TABLE orders (status text); INSERT INTO orders VALUES ('LOST')"));

  test.each<[string, unknown]>([
    ['is "SELECT 1". Pass a function that runs one statement', 'SELECT 1'],
    ['gave undefined. ', () => undefined],
    ['gave null as a row', converting(() => null)],
    ['gave "text" as a row', converting(() => 'text')],
    ['as a row', converting(Object.values)],
    ['gave a row without the column "type"', converting(() => ({}))],
    ['for the text in the column "type"', converting((row) => ({ ...row, type: Buffer.from('text') }))],
    ['With pg, return result.rows.', () => ({ rows: [] })],
  ])('is refused with the words %s', async (words, run) => {
    await expect(check(OrderStatus, {}, run)).rejects.toThrow(words);
  });

  test('may give undefined for NULL, and keys in another style', async () => {
    const restyled = converting((row) =>
      Object.fromEntries(Object.entries(row).map(([key, cell]) => [`_${key}`, cell ?? undefined])),
    );
    expect(await check(OrderStatus, {}, restyled)).toEqual(await check(OrderStatus));
  });
});

test('a missing column comes with what to do', async () => {
  await expect(check(OrderStatus)).rejects.toThrow('that this user can see. Check the names and the option "schema"');
});

test('a wrong option is told of `constraint` too', async () => {
  await expect(check(OrderStatus, { nullable: true })).rejects.toThrow('column, initial, constraint, as,');
});
