import { EnumDefinitionError } from 'enumerion';
import { checkColumn, columnOf } from 'enumerion/sql';
import { Channel, OrderStatus, PAID } from '../../../../support/enums.js';
import { codeOf } from '../../../../support/manual.js';
import { dialect, openRaw } from '../../../../support/raw-database.js';
import { describeOn, statementsIn, testOn, TEXT, useTable } from '../../../../support/table.js';

const { place, query, run, create, install, check, kinds, attempt } = useTable('valued');
const bare = { constraint: false };

describe('the rows', () => {
  test('may hold members and NULL', async () => {
    await create(TEXT, ['PAID', 'SHIPPED', null]);
    expect(await check(OrderStatus, bare)).toEqual([]);
  });

  test('are compared exactly, and unknown values are counted, the commonest first', async () => {
    await create(TEXT, ['PAID', 'paid', 'paid', 'Paid', 'PAID ', '']);
    const values = '"paid" in 2 rows, "" in 1 row, "PAID " in 1 row, "Paid" in 1 row.';
    expect(await check(OrderStatus, bare)).toEqual([
      { kind: 'unknown-values', message: expect.stringContaining(`not members: ${values}`) },
    ]);
  });

  test('are checked in an integer column, a subset and an open column', async () => {
    await create('integer', [10, 20, 21]);
    const [problem] = await check(OrderStatus, { ...bare, as: 'value', except: ['PENDING'], open: true });
    expect(problem!.message).toContain('not members: "10" in 1 row, "21" in 1 row.');
  });

  test("that hold an alias or a string enum's own value are fixed by the statements in the message", async () => {
    const options = { aliases: { EMAIL: ['e-mail'] } };
    await create(TEXT, ['e-mail', 'sms', 'sms', 'SMS']);
    await install(Channel, options);
    const problems = await check(Channel, options);
    expect(problems).toEqual([
      { kind: 'alias-values', message: expect.stringContaining('"sms" in 2 rows, "e-mail" in 1 row.') },
    ]);
    expect(problems[0]!.message).toContain("change no row, and pass as: 'value'");
    await run(...statementsIn(problems[0]!));
    expect(await check(Channel, options)).toEqual([]);
  });

  test('are read by one statement, and give a short report however many are wrong', async () => {
    const junk = Array.from({ length: 500 }, (_, i) => `('${i}\n${'x'.repeat(5000)}')`);
    await create('text', ['CANCELED']);
    await run(`INSERT INTO valued (status) VALUES ${junk}`, `INSERT INTO valued (status) VALUES ${junk}`);
    await install(OrderStatus);
    const statements: string[] = [];
    let received = '';
    const [unknown, aliases] = await checkColumn(OrderStatus, place, async (sql) => {
      statements.push(sql);
      const rows = await query(sql);
      received = JSON.stringify(rows);
      return rows;
    });

    expect(statements.filter((sql) => !/^(SELECT|WITH RECURSIVE|SHOW) /.test(sql))).toEqual([]);
    expect(statements.join().match(/FROM ("main"\.)?["`]valued/g)).toHaveLength(1);
    expect(received.length).toBeLessThan(2000);
    expect(unknown!.message).toMatch(/^.*…" in 2 rows, and more\..*$/);
    expect(unknown!.message.length).toBeLessThan(1200);
    expect(aliases!.message).toContain('"CANCELED" in 1 row');
  });

  testOn('sqlite')('may hold a blob, which is no member', async () => {
    await create();
    await run("INSERT INTO valued (status) VALUES (CAST('PAID' AS blob))");
    expect((await check(OrderStatus, bare))[0]!.message).toContain(`"X'50414944'" in 1 row`);
  });

  testOn('sqlite')('may hold a number that a member was turned into', async () => {
    await create('integer', ['01']);
    expect(await kinds(['01', 'A'], bare)).toEqual(['type-mismatch', 'unknown-values']);
  });

  testOn('mysql')('may hold bytes that are no text', async () => {
    await create('varbinary(20)');
    await run("INSERT INTO valued (status) VALUES (X'FF')");
    expect(await kinds(OrderStatus, bare)).toEqual(['type-mismatch', 'unknown-values']);
  });

  test('of a char(n) column are read, whether or not the database pads them', async () => {
    await create('char(12)', ['PAID']);
    const [{ status }] = await query('SELECT status FROM valued');
    expect(status).toBe(dialect === 'postgres' ? 'PAID        ' : 'PAID');
    expect(columnOf(OrderStatus).fromStored(status)).toBe(PAID);
    expect(await check(OrderStatus, bare)).toEqual([]);
  });
});

describe('the type', () => {
  const NUMBERS = { A: -1, B: 40_000 };
  const CASES: Record<typeof dialect, [type: string, source: unknown, unfit: string | undefined][]> = {
    postgres: [
      ['varchar(9)', OrderStatus.names(), undefined],
      ['varchar(8)', OrderStatus.names(), '"CANCELLED"'],
      ['varchar(1)', ['😀'], undefined],
      ['char(9)', ['A', 'B '], '"B "'],
      ['smallint', NUMBERS, '"40000"'],
      ['integer', NUMBERS, undefined],
      ['integer', ['A'], '"A"'],
      ['numeric(4)', NUMBERS, '"40000"'],
      ['numeric(9,2)', NUMBERS, '"-1", "40000"'],
      ['real', { A: 1, B: 0.5, C: 16_777_217 }, '"16777217"'],
      ['bytea', ['A'], '"A"'],
      ['text[]', ['A'], '"A"'],
    ],
    mysql: [
      ['varchar(9)', OrderStatus.names(), undefined],
      ['varchar(8)', OrderStatus.names(), '"CANCELLED"'],
      ['char(9)', ['A', 'B '], '"B "'],
      ['varchar(9) CHARACTER SET latin1', ['é', 'ж'], '"ж"'],
      ['smallint', NUMBERS, '"40000"'],
      ['smallint unsigned', NUMBERS, '"-1"'],
      ['decimal(4)', NUMBERS, '"40000"'],
      ['int', NUMBERS, undefined],
      ['int', ['A'], '"A"'],
      ["enum('it''s', 'a\\\\b', 'a,b', 'é')", ["it's", 'a\\b', 'a,b', 'é'], undefined],
      ["enum('a', 'B')", ['A', 'B', 'C'], '"A", "C"'],
      ["enum('-1', '40000')", NUMBERS, '"-1", "40000"'],
      ['float', { A: 1, B: 0.5, C: 16_777_217 }, '"16777217"'],
      ["enum('😀', 'A')", ['😀', 'A'], undefined],
      ['blob', ['A'], '"A"'],
    ],
    sqlite: [
      ['varchar(1)', OrderStatus.names(), undefined],
      ['', NUMBERS, undefined],
      ['integer', NUMBERS, undefined],
      ['string', ['A', '1', '1.0'], '"1.0"'],
    ],
  };

  test.each(CASES[dialect])('%s with %j cannot hold %s', async (type, source, unfit) => {
    await create(type);
    const expected = { kind: 'type-mismatch', message: expect.stringContaining(`cannot hold ${unfit}.`) };
    expect(await check(source, { ...bare, as: 'value' })).toEqual(unfit ? [expected] : []);
  });

  test.each<[string, unknown, string | undefined]>([
    ["varchar(9) CHECK (status IN ('A', 'it''s', 'é'))", ['A', "it's", 'é'], undefined],
    ["varchar(9) CHECK (status IN ('A', 'it''s', 'é'))", ['A', 'B'], '"B"'],
    ["text CHECK (status IN ('A', 'B')), n integer", ['A', 'C'], '"C"'],
    ["text CHECK (status IN ('A'))", ['A', 'C'], '"C"'],
    ['integer CHECK (status IN (-1, 40000))', NUMBERS, undefined],
    ['integer CHECK (status IN (-1, 2))', NUMBERS, '"40000"'],
    ["text CHECK (status IN ('A', 'B') OR status LIKE 'C%')", ['A', 'C'], undefined],
    ["text CHECK (status NOT IN ('A', 'B'))", ['C'], undefined],
    ["text, CHECK (other IN ('A', 'B'))", ['C'], undefined],
  ])('%s with %j refuses %s', async (type, source, unfit) => {
    await create(type);
    const expected = {
      kind: 'type-mismatch',
      message: expect.stringContaining(`CHECK constraint that refuses ${unfit}.`),
    };
    expect(await check(source, { ...bare, as: 'value' })).toEqual(unfit ? [expected] : []);
  });

  testOn('mysql')("may have the manual's CHECK in place of triggers, which needs no global privilege", async () => {
    await create();
    const app = await openRaw('app');
    await app.query(codeOf('docs/databases.md', 'sql').replaceAll('orders', 'valued')).finally(() => app.close());
    expect(await attempt("INSERT INTO valued (status) VALUES ('paid')")).toContain('valued_status');
    expect(await attempt("INSERT INTO valued (status) VALUES ('PAID')")).toBe('ok');
    expect(await check(OrderStatus, bare)).toEqual([]);
    expect(await kinds([...OrderStatus.names(), 'REFUNDED'], bare)).toEqual(['type-mismatch']);
  });

  testOn('sqlite')('of a STRICT table is enforced', async () => {
    await run('CREATE TABLE valued (status integer) STRICT');
    expect(await kinds(OrderStatus, bare)).toEqual(['type-mismatch']);
    expect(await kinds(OrderStatus, { ...bare, as: 'value' })).toEqual([]);
  });

  describeOn('postgres')('on PostgreSQL', () => {
    test.each([
      ['an enum type', "TYPE held AS ENUM ('PAID', 'pending')"],
      ['a domain', 'DOMAIN held AS varchar(4)'],
    ])('is fixed by the statements in the message, for %s', async (_, definition) => {
      await run('DROP TYPE IF EXISTS held', `CREATE ${definition}`);
      await create('held', ['PAID']);
      const [problem] = await check(OrderStatus, bare);
      expect(problem!.message).toContain('cannot hold "PENDING", "SHIPPED", "CANCELLED".');
      await run(...statementsIn(problem!));
      expect(await check(OrderStatus, bare)).toEqual([]);
    });
  });
});

describe('the function that runs a statement', () => {
  test.each<[string, (key: string, value: unknown) => unknown[]]>([
    ['keys in upper case', (key, value) => [key.toUpperCase(), value]],
    ['numbers as text', (key, value) => [key, typeof value === 'number' ? String(value) : value]],
    ['numbers as bigints', (key, value) => [key, typeof value === 'number' ? BigInt(value) : value]],
  ])('may give %s', async (_, convert) => {
    await create(TEXT, ['LOST', 'CANCELED']);
    await install(OrderStatus);
    const converted = async (sql: string) =>
      (await query(sql)).map((row) => Object.fromEntries(Object.entries(row).map((cell) => convert(...cell))));
    expect(await kinds(OrderStatus)).toEqual(['unknown-values', 'alias-values']);
    expect(await checkColumn(OrderStatus, place, converted)).toEqual(await check(OrderStatus));
  });

  test.each<[string, (rows: any[]) => any]>([
    ["pg's whole result", (rows) => ({ rows })],
    ["mysql2's pair", (rows) => [rows, []]],
    ['rows as lists', (rows) => rows.map(Object.values)],
    ['rows with other keys', (rows) => rows.map((row) => ({ row }))],
    ['nothing', () => undefined],
  ])('is refused if it gives %s', async (_, convert) => {
    await create();
    await expect(checkColumn(OrderStatus, place, async (sql) => convert(await query(sql)))).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining('gives a list of rows'),
    });
  });
});

test.each([
  [{ table: 'absent' }, 'no column "status" in a table "absent"'],
  [{ column: 'state' }, 'no column "state" in a table "valued"'],
  [{ table: "valued' OR '' = '" }, 'no column "status"'],
  [{ constraint: 'no' }, 'the option "constraint" cannot be "no"'],
  [{ constraints: false }, 'checkColumn: there is no option "constraints"'],
])('refuses the options %j', async (options, message) => {
  await create();
  const error = await check(OrderStatus, { ...bare, ...options }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(EnumDefinitionError);
  expect(error.message).toContain(message);
});
