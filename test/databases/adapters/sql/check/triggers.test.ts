import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Enum, stateMachine } from 'enumerion';
import { checkColumn } from 'enumerion/sql';
import { OrderStatus, Priority } from '../../../../support/enums.js';
import fc from '../../../../support/fast-check.js';
import { dialect, openRaw } from '../../../../support/raw-database.js';
import { describeOn, statementsIn, testOn, TEXT, useTable } from '../../../../support/table.js';

const { place, run, create, drop, install, sqlFor, check, kinds, attempt } = useTable('checked');
const MISSING = ['constraint-missing'];
const OUTDATED = ['constraint-outdated'];

/** Installs the triggers of OrderStatus with a change to their SQL. */
async function installChanged(pattern: RegExp, replacement: string) {
  const { up } = sqlFor(OrderStatus);
  const changed = up.map((statement) => statement.replace(pattern, replacement));
  expect(changed).not.toEqual(up);
  await run(...changed);
}

test('finds the triggers missing before `up` and after `down`', async () => {
  await create();
  expect(await check(OrderStatus)).toEqual([
    { kind: 'constraint-missing', message: expect.stringMatching(/^checked.status is not protected.*Run the `up`/) },
  ]);
  expect(await check(OrderStatus, { constraint: false })).toEqual([]);
  await install(OrderStatus);
  expect(await check(OrderStatus)).toEqual([]);
  await run(...sqlFor(OrderStatus).down);
  expect(await kinds(OrderStatus)).toEqual(MISSING);
});

test.each([0, 1])('finds that trigger %d alone is gone', async (i) => {
  await create();
  await install(OrderStatus);
  await run(sqlFor(OrderStatus).down[i]!);
  expect(await kinds(OrderStatus)).toEqual(MISSING);
});

const flow = stateMachine(OrderStatus, { field: 'status', events: { pay: { from: 'PENDING', to: 'PAID' } } });
test.each<[string, unknown, object]>([
  ['initial states', OrderStatus, { initial: ['PENDING'] }],
  ['members', OrderStatus, { except: ['SHIPPED'] }],
  ['aliases', OrderStatus, { aliases: { PAID: ['SETTLED'] } }],
  ['spellings', OrderStatus, { case: 'lower' }],
  ['transitions', flow, {}],
  ['kinds of rule', OrderStatus.names(), { aliases: { CANCELLED: ['CANCELED'] } }],
])('finds triggers with other %s outdated, in both directions', async (_, source, options) => {
  await create();
  await install(OrderStatus);
  expect(await kinds(source, options)).toEqual(OUTDATED);
  expect(await kinds(source, { ...options, constraint: false })).toEqual([]);
  await install(source, options);
  expect(await check(source, options)).toEqual([]);
  expect(await kinds(OrderStatus)).toEqual(OUTDATED);
});

test('for generated enums, only another rule makes the triggers outdated, and no order or enum name does', async () => {
  const awkward = ['Mb', 'MB', 'MB ', "it's", '"', '`', '\\', "\\'", '$body$', '--', '/*', ';', 'é', '😀', '', 'a\nb'];
  const looksLikeSql = ["', '", ' WHEN ', 'NEW.status', "'::text", ')', '1', '01'];
  const names = fc.shuffledSubarray([...awkward, ...looksLikeSql], { minLength: 2, maxLength: 5 });
  const masks = fc.array(fc.nat(31), { minLength: 5, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(names, masks, fc.constantFrom('name', 'value'), async (list, table, as) => {
      const define = (name: string, order: string[], bits: number[]) => {
        const leadsTo = (from: string, to: string) => (bits[list.indexOf(from)]! >> list.indexOf(to)) & 1;
        return Enum.define(name, Object.fromEntries(order.map((key) => [key, { code: list.indexOf(key) * 7 - 7 }])), {
          value: 'code',
          transitions: Object.fromEntries(order.map((from) => [from, order.filter((to) => leadsTo(from, to))])),
        });
      };
      await drop();
      await create(as === 'value' ? 'integer' : TEXT);
      await install(define('E', list, table), { as });
      expect(await check(define('Minified', [...list].reverse(), table), { as })).toEqual([]);
      expect(await kinds(define('E', list, [table[0]! ^ 2, ...table.slice(1)]), { as })).toEqual(OUTDATED);
    }),
    { numRuns: 25 },
  );
});

test('reads the triggers of a large enum', async () => {
  const names = Array.from({ length: 300 }, (_, i) => `S${i}`);
  const large = stateMachine(names, { field: 'status', events: { reset: { to: 'S0' } } });
  await create();
  await install(large);
  expect(await check(large)).toEqual([]);
});

describe('the triggers that 4ac2284 installed are current', () => {
  const file = join(__dirname, `../../../../released/4ac2284/golden/triggers-${dialect}.json`);
  const golden: Record<string, any> = JSON.parse(readFileSync(file, 'utf8'));
  const Stage = Enum.define(
    'Stage',
    { DRAFT: { code: 1 }, OPEN: { code: 2 }, CLOSED: { code: 3 } },
    { value: 'code', aliases: { CLOSED: ['SHUT'] }, transitions: { DRAFT: ['OPEN'], OPEN: ['CLOSED'], CLOSED: [] } },
  );
  const mark = dialect === 'mysql' ? '`' : '"';
  const quote = (name: string) => mark + name.replaceAll(mark, mark + mark) + mark;

  test.each(Object.entries(golden))('for %s', async (_, { options, up }) => {
    const schema = options.schema && quote(options.schema);
    const table = [schema, quote(options.table)].filter(Boolean).join('.');
    if (schema) await run(dialect === 'sqlite' ? `ATTACH ':memory:' AS ${schema}` : `CREATE SCHEMA ${schema}`);
    const today = { schema: undefined, ...options, initial: ['DRAFT'] };
    try {
      await run(`CREATE TABLE ${table} (${quote(options.column)} ${options.as ? 'integer' : TEXT})`, ...up);
      expect(await check(Stage, today)).toEqual([]);
      expect(await kinds(Stage, { ...today, initial: ['OPEN'] })).toEqual(OUTDATED);
    } finally {
      await run(...sqlFor(Stage, today).down, `DROP TABLE ${table}`);
      if (schema) await run(`${dialect === 'sqlite' ? 'DETACH' : 'DROP SCHEMA'} ${schema}`);
    }
  });
});

testOn('postgres', 'mysql')('an alias matters to an enum type only once the type has a label for it', async () => {
  const labels = "'LOW', 'NORMAL', 'VERY_HIGH'";
  const withAlias = { native: true, aliases: { LOW: ['MINOR'] } };
  if (dialect === 'postgres') await run('DROP TYPE IF EXISTS level', `CREATE TYPE level AS ENUM (${labels})`);
  await create(dialect === 'postgres' ? 'level' : `ENUM(${labels})`);
  await install(Priority, { native: true });
  expect(await check(Priority, withAlias)).toEqual([]);

  if (dialect === 'postgres') await run("ALTER TYPE level ADD VALUE 'MINOR'");
  else await run(`ALTER TABLE checked MODIFY status ENUM(${labels}, 'MINOR')`);
  expect(await kinds(Priority, withAlias)).toEqual(OUTDATED);
  await install(Priority, withAlias);
  expect(await check(Priority, withAlias)).toEqual([]);
});

test('the triggers of another column neither help nor disturb', async () => {
  await create();
  await install(OrderStatus, { column: 'other' });
  expect(await kinds(OrderStatus)).toEqual(MISSING);
  await install(OrderStatus);
  expect(await check(OrderStatus)).toEqual([]);
});

test('finds triggers that have the right names and check another column', async () => {
  await create();
  await installChanged(/(NEW|OLD)\.["`]status["`]/g, '$1.other');
  expect(await kinds(OrderStatus)).toEqual(MISSING);
});

testOn('postgres', 'sqlite')('finds that the triggers followed a renamed column', async () => {
  await create();
  await install(OrderStatus);
  await run('ALTER TABLE checked RENAME COLUMN status TO former', 'ALTER TABLE checked ADD COLUMN status text');
  expect(await kinds(OrderStatus)).toEqual(MISSING);
});

test('finds that the triggers followed a renamed table, where a later `up` would not replace them', async () => {
  await create();
  await install(OrderStatus);
  await run('ALTER TABLE checked RENAME TO renamed');
  try {
    await create();
    expect(await kinds(OrderStatus)).toEqual(MISSING);
    await install(OrderStatus, { table: 'renamed' });
    const [leftOver] = await check(OrderStatus, { table: 'renamed' });
    expect(leftOver!.kind).toBe('constraint-outdated');
    await run(...statementsIn(leftOver!));
    expect(await check(OrderStatus, { table: 'renamed' })).toEqual([]);
  } finally {
    await run('DROP TABLE renamed');
  }
});

test('a view has no triggers, but its rows are checked', async () => {
  await create(TEXT, ['LOST']);
  await install(OrderStatus);
  await run('CREATE VIEW viewed AS SELECT status FROM checked');
  const problems = await check(OrderStatus, { table: 'viewed' }).finally(() => run('DROP VIEW viewed'));
  expect(problems).toEqual([
    { kind: 'constraint-missing', message: expect.stringContaining('It is a view') },
    { kind: 'unknown-values', message: expect.stringContaining('"LOST"') },
  ]);
});

const CHANGES: Record<typeof dialect, [string, RegExp, string][]> = {
  postgres: [
    ['a function that returns', /\$body\$[^]*/, '$$$$ BEGIN RETURN NULL; END $$$$'],
    ['a function that only warns', /RAISE check_violation/g, 'RAISE WARNING check_violation'],
    ['a function that swallows the error', /END\n\$body/, 'EXCEPTION WHEN OTHERS THEN RETURN NULL; $&'],
    ['a trigger for updates of another column', /AFTER UPDATE/, 'AFTER UPDATE OF other'],
    ['a trigger that runs before others', /AFTER UPDATE/, 'BEFORE UPDATE'],
  ],
  sqlite: [
    ['a trigger that does nothing', /SELECT [^]*;/, 'SELECT 1;'],
    ['a trigger that selects no row', /;\nEND$/, ' WHERE 0$&'],
    ['a trigger that keeps the row', /RAISE\(ABORT/, 'RAISE(FAIL'],
    ['a trigger for updates of another column', /AFTER UPDATE/, 'AFTER UPDATE OF other'],
  ],
  mysql: [
    ['a trigger that does nothing', /SIGNAL .*/, ''],
    ['a trigger that only warns', /'23000'/, "'01000'"],
    ['a trigger that swallows the error', /utf8mb4;/, '$& DECLARE CONTINUE HANDLER FOR SQLEXCEPTION BEGIN END;'],
    ['a trigger that runs before others', /AFTER UPDATE/, 'BEFORE UPDATE'],
  ],
};
test.each(CHANGES[dialect])('finds %s', async (_, pattern, replacement) => {
  await create();
  await installChanged(pattern, replacement);
  expect(await kinds(OrderStatus)).toEqual(MISSING);
  await install(OrderStatus);
  expect(await check(OrderStatus)).toEqual([]);
});

test('finds a condition with an exception added to it', async () => {
  await create();
  await installChanged(/(WHEN \(?|IF )(?=NOT \((CAST|NEW))/, '$1NEW.id > 0 AND ');
  expect(await kinds(OrderStatus)).toEqual(OUTDATED);
});

describeOn('postgres')('on PostgreSQL', () => {
  test.each(['DISABLE', 'ENABLE REPLICA'])('finds a trigger after %s, and says how to enable it', async (mode) => {
    await create();
    await install(OrderStatus);
    await run(`ALTER TABLE checked ${mode} TRIGGER ${sqlFor(OrderStatus).down[1]!.split(' ')[4]}`);
    const [problem] = await check(OrderStatus);
    expect(problem!.kind).toBe('constraint-missing');
    await run(...statementsIn(problem!));
    expect(await check(OrderStatus)).toEqual([]);
  });

  test.each(['varchar(20)', 'char(20)', 'text COLLATE "POSIX"'])('reads the triggers on a %s column', async (type) => {
    await create(type, ['PAID']);
    await install(OrderStatus);
    expect(await check(OrderStatus)).toEqual([]);
  });

  test('a child under INHERITS is unprotected until it has triggers of its own', async () => {
    await create();
    await install(OrderStatus);
    await run('CREATE TABLE child () INHERITS (checked)', "INSERT INTO child (status) VALUES ('SHIPPED')");
    expect(await attempt("UPDATE checked SET status = 'PENDING'")).toBe('ok');
    expect(await check(OrderStatus)).toEqual([
      { kind: 'constraint-missing', message: expect.stringContaining('child.status, which holds rows of checked') },
    ]);
    await install(OrderStatus, { table: 'child' });
    expect(await attempt("UPDATE checked SET status = 'SHIPPED'")).toContain('cannot go from');
    expect(await check(OrderStatus)).toEqual([]);
  });

  test("a partition has its parent's triggers, unless they are disabled there", async () => {
    await run(
      'CREATE TABLE checked (id integer, status text) PARTITION BY LIST (id)',
      'CREATE TABLE part PARTITION OF checked FOR VALUES IN (1)',
    );
    await install(OrderStatus);
    expect(await check(OrderStatus)).toEqual([]);
    expect(await check(OrderStatus, { table: 'part' })).toEqual([]);
    await run('ALTER TABLE part DISABLE TRIGGER USER');
    expect(await kinds(OrderStatus)).toEqual(MISSING);
  });
});

describeOn('mysql')('on MySQL', () => {
  test('finds an engine that keeps a refused row', async () => {
    await run('CREATE TABLE checked (status text) ENGINE = MyISAM');
    await install(OrderStatus);
    const [problem] = await check(OrderStatus);
    expect(problem!.kind).toBe('constraint-missing');
    await run(...statementsIn(problem!));
    expect(await check(OrderStatus)).toEqual([]);
  });

  test('finds that the account of the triggers was dropped, if the user may see the accounts', async () => {
    await create();
    await run('CREATE USER migrator@localhost', 'GRANT ALL ON test.* TO migrator@localhost');
    await installChanged(/^CREATE TRIGGER/, 'CREATE DEFINER = migrator@localhost TRIGGER');
    const app = await openRaw('app');
    const seenByApp = await checkColumn(OrderStatus, place, (sql) => app.query(sql)).finally(() => app.close());
    expect(seenByApp).toEqual([]);
    expect(await check(OrderStatus)).toEqual([]);

    await run('DROP USER migrator@localhost');
    expect(await attempt("INSERT INTO checked (status) VALUES ('PAID')")).toContain('does not exist');
    expect(await check(OrderStatus)).toEqual([
      { kind: 'constraint-missing', message: expect.stringContaining('runs as migrator@localhost, who no longer') },
    ]);
    await install(OrderStatus);
    expect(await check(OrderStatus)).toEqual([]);
  });

  test("a foreign key's cascade bypasses the triggers, and the check finds the row", async () => {
    await run(
      'CREATE TABLE parent (name varchar(20) PRIMARY KEY)',
      "INSERT INTO parent VALUES ('PAID')",
      'CREATE TABLE checked (status varchar(20), FOREIGN KEY (status) REFERENCES parent (name) ON UPDATE CASCADE)',
      ...sqlFor(OrderStatus).up,
      "INSERT INTO checked VALUES ('PAID')",
      "UPDATE parent SET name = 'LOST'",
    );
    const found = await kinds(OrderStatus).finally(() => run('DROP TABLE checked', 'DROP TABLE parent'));
    expect(found).toEqual(['unknown-values']);
  });
});
