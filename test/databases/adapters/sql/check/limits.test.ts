// CHECK constraints, domains and partitions. What checkColumn reports is compared with what an INSERT really does.
import { OrderStatus } from '../../../../support/enums.js';
import { engine } from '../../../../support/engine.js';
import { dialect } from '../../../../support/raw-database.js';
import { describeOn, testOn, useTable } from '../../../../support/table.js';

const { query, run, create, drop, install, check, attempt } = useTable('limited');

type Member = string | number;
const WORDS = ['A', 'a', 'B', 'A ', 'AB', 'é', 'E', "it's", 'a\\b', '1'];
const NUMBERS = [-1, 0, 1, 2, 300];

async function reported(members: Member[], options = {}): Promise<string[]> {
  const source = Object.fromEntries(members.map((member, i) => [`M${i}`, member]));
  const problems = await check(source, { constraint: false, as: 'value', ...options });
  return problems.flatMap(({ kind, message }) => {
    expect(kind).toBe('type-mismatch');
    return JSON.parse(`[${/(?:refuses|no partition for) (".*")\./.exec(message)![1]}]`);
  });
}

async function refused(members: Member[]): Promise<string[]> {
  const found: string[] = [];
  for (const member of members) {
    if ((await attempt('INSERT INTO limited (status) VALUES (?)', member)) !== 'ok') found.push(String(member));
  }
  await run('DELETE FROM limited');
  return found;
}

async function expectAgreement(members: Member[], options = {}) {
  const truth = await refused(members);
  expect(await reported(members, options)).toEqual(truth);
  return truth;
}

beforeAll(async () => {
  if (dialect !== 'postgres') return;
  await run(
    "CREATE COLLATION IF NOT EXISTS any_case (provider = icu, locale = 'und-u-ks-level2', deterministic = false)",
  );
});

const TEXT_TYPES = {
  sqlite: ['text', 'text COLLATE NOCASE', 'varchar(9) COLLATE RTRIM', 'COLLATE NOCASE'],
  postgres: ['text', 'varchar(9)', 'varchar(9) COLLATE "C"', 'text COLLATE any_case'],
  mysql: ['varchar(9)', 'text', 'varchar(9) COLLATE utf8mb4_bin', 'varchar(9) CHARACTER SET latin1'],
}[dialect];

const TEXT_CONDITIONS = [
  "status IN ('a', 'b')",
  "status IN ('é', 'it''s', 'A')",
  "status = 'ab'",
  "status IS NULL OR status IN ('A', 'B')",
  "status IS NOT NULL AND status IN ('A', 'B')",
  "status NOT IN ('A', 'B')",
  "status <> 'a'",
  "lower(status) IN ('a', 'ab')",
  "coalesce(status, 'A') = 'A'",
  'length(status) > 1',
  "status BETWEEN 'A' AND 'B'",
  ...{
    sqlite: ["status COLLATE NOCASE IN ('a')", 'status IN (1, 2)', "limited.status = 'a\\b'", "status LIKE 'a%'"],
    postgres: [`status = 'a' COLLATE "POSIX"`, "status = ANY ('{A,B}')", "status = 'a\\b'"],
    mysql: ["CAST(status AS BINARY) IN ('a')", "status = 'a\\\\b'", "status LIKE 'a%'"],
  }[dialect],
];

test.each(TEXT_TYPES)('a CHECK on a column of %s is reported for just the members that it refuses', async (type) => {
  for (const condition of TEXT_CONDITIONS) {
    await drop();
    await create(`${type}, CHECK (${condition})`);
    expect([condition, await reported(WORDS)]).toEqual([condition, await refused(WORDS)]);
  }
});

test.each(['smallint', 'integer', 'bigint', 'decimal(5)', ...(dialect === 'sqlite' ? ['', 'text'] : [])])(
  'so is one for numbers, on a column of "%s"',
  async (type) => {
    for (const condition of ['IN (-1, 2)', "IN ('1', '2')", 'BETWEEN 0 AND 2', '>= 0', '<> 1', '= -1']) {
      await drop();
      await create(`${type}, CHECK (status ${condition})`);
      expect([condition, await reported(NUMBERS)]).toEqual([condition, await refused(NUMBERS)]);
    }
  },
);

test('a CHECK in lower case is right under a case-insensitive collation', async () => {
  const type = { sqlite: 'text COLLATE NOCASE', postgres: 'text COLLATE any_case', mysql: 'varchar(20)' }[dialect];
  await create(`${type} CHECK (status IN ('pending', 'paid', 'shipped', 'cancelled'))`, OrderStatus.names());
  expect(await check(OrderStatus, { constraint: false })).toEqual([]);
});

test.each([
  "other IS NULL OR status IN ('A')",
  "length IS NULL OR status IN ('A')",
  "replace(status, 'B', 'A') IN ('A')",
  "status IN ('A', 'B') OR id > 0",
])('the condition %s cannot be judged, and is not called wrong', async (condition) => {
  await create(`varchar(9), length integer, CHECK (${condition})`);
  expect(await expectAgreement(['A', 'B'])).toEqual([]);
});

test('a large enum is tested in one statement', async () => {
  const names = Array.from({ length: 1200 }, (_, i) => `S${i}`);
  await create(`varchar(9) CHECK (status IN ('${names.slice(0, -1).join("', '")}'))`);
  expect(await reported(names)).toEqual(['S1199']);
});

testOn('sqlite')('a numeric column that holds words and numbers gets no false report', async () => {
  await create("string CHECK (status IN ('1', 'A'))");
  expect(await expectAgreement(['1', 'A', 'B'])).toEqual(['B']);
});

testOn('postgres', 'mysql')('a member needs a partition, unless there is a default one', async () => {
  if (dialect === 'mysql') {
    const lists = "PARTITION a VALUES IN ('A', 'it''s', '😀'), PARTITION b VALUES IN (NULL, 'é', ')') COMMENT '(b)'";
    await run(`CREATE TABLE limited (status varchar(9)) PARTITION BY LIST COLUMNS (status) (${lists})`);
  } else {
    await run(
      'CREATE TABLE limited (status varchar(9)) PARTITION BY LIST (status)',
      "CREATE TABLE limited_a PARTITION OF limited FOR VALUES IN ('A', 'it''s', '😀')",
      "CREATE TABLE limited_b PARTITION OF limited FOR VALUES IN (NULL, 'é', ')')",
    );
  }
  expect(await expectAgreement([...WORDS, '😀', ')'])).toContain('B');
  expect((await check(['B'], { constraint: false }))[0]!.message).toContain('has no partition for "B". Add a');

  if (engine === 'mysql') return;
  if (engine === 'mariadb') await run('ALTER TABLE limited ADD PARTITION (PARTITION c DEFAULT)');
  else await run('CREATE TABLE limited_c PARTITION OF limited DEFAULT');
  expect(await expectAgreement(WORDS)).toEqual([]);
});

describeOn('postgres')('on PostgreSQL', () => {
  const labels = "AS ENUM ('B', 'A', 'C')";
  async function define(kind: string, name: string, definition: string) {
    await run(`DROP TYPE IF EXISTS ${name} CASCADE`, `CREATE ${kind} ${name} ${definition}`);
  }

  describe.each(['off', 'on'])('with quote_all_identifiers %s', (setting) => {
    beforeAll(() => run(`SET quote_all_identifiers = ${setting}`));
    afterAll(() => run('RESET quote_all_identifiers'));

    test.each(['orderstatus', 'order_status', 'status2', '"Order Status"'])('a CHECK on the type %s', async (type) => {
      await define('TYPE', type, labels);
      await create(`${type} CHECK (status IN ('A', 'B'))`);
      expect(await expectAgreement(['A', 'B'], { native: true })).toEqual([]);
      expect(await expectAgreement(['A', 'B', 'C'], { native: true })).toEqual(['C']);
      await run(`DROP TYPE ${type} CASCADE`);
    });

    test('the CHECK of a domain, and of the domain below it', async () => {
      await define('DOMAIN', 'letter', "AS varchar(9) CHECK (VALUE IN ('A', 'B', 'C'))");
      await define('DOMAIN', 'early_letter', "AS letter CHECK (VALUE <> 'C')");
      await create('early_letter');
      expect(await expectAgreement(['A', 'B', 'C', 'D'])).toEqual(['C', 'D']);
      expect((await check(['D'], { constraint: false }))[0]!.message).toContain('ALTER DOMAIN');
    });

    test('a domain over an enum type', async () => {
      await define('TYPE', 'grade', labels);
      await define('DOMAIN', 'good_grade', "AS grade CHECK (VALUE IN ('A', 'B'))");
      await create('good_grade');
      expect(await expectAgreement(['A', 'C'], { native: true })).toEqual(['C']);
    });

    test('partitions on several levels', async () => {
      await run(
        'CREATE TABLE limited (id integer DEFAULT 1, status integer) PARTITION BY RANGE (id)',
        'CREATE TABLE limited_a PARTITION OF limited FOR VALUES FROM (0) TO (9) PARTITION BY LIST (status)',
        'CREATE TABLE limited_b PARTITION OF limited_a FOR VALUES IN (-1, 2) PARTITION BY LIST (id)',
        'CREATE TABLE limited_c PARTITION OF limited_b FOR VALUES IN (1)',
      );
      expect(await expectAgreement(NUMBERS)).toEqual(['0', '1', '300']);
    });

    test.each(['text', 'varchar(20)', 'char(20)'])('the triggers on a column of %s are current', async (type) => {
      await create(`${type} CHECK (lower(status) <> 'lost')`);
      await install(OrderStatus);
      expect(await check(OrderStatus)).toEqual([]);
      expect(await check(OrderStatus, { initial: ['PAID'] })).toMatchObject([{ kind: 'constraint-outdated' }]);
      expect(await reported(['LOST'])).toEqual(['LOST']);
    });

    test('a uuid fits its type', async () => {
      await create('uuid');
      expect(await expectAgreement(['123e4567-e89b-12d3-a456-426614174000'])).toEqual([]);
    });
  });

  test('the order of labels is not taken for the order of text', async () => {
    await define('TYPE', 'grade', labels);
    await create("grade CHECK (status <= 'A')");
    expect(await expectAgreement(['A', 'B'], { native: true })).toEqual([]);
  });

  test('a label may have been added in the same transaction', async () => {
    await define('TYPE', 'grade', labels);
    await create("grade CHECK (status IN ('A', 'B'))");
    await run('BEGIN', "ALTER TYPE grade ADD VALUE 'D'");
    expect(await reported(['A', 'D'], { native: true }).finally(() => run('ROLLBACK'))).toEqual(['D']);
  });

  test('a column whose name differs in case is another column', async () => {
    await create(`text, "Status" text CHECK ("Status" IN ('X')), value text CHECK (value IN ('X'))`);
    expect(await expectAgreement(['A'])).toEqual([]);
  });

  test('a condition that could raise an error or have an effect is not run', async () => {
    await run('CREATE TEMPORARY SEQUENCE calls');
    await create("text CHECK (CAST(status AS integer) > 0) CHECK (status = 'A' OR nextval('calls') > 0)");
    expect(await reported(['B'])).toEqual([]);
    expect(await query('SELECT is_called FROM calls')).toEqual([{ is_called: false }]);
  });
});

describeOn('mysql')('on MySQL', () => {
  test('a CHECK on an ENUM follows its collation, and a position is not taken for a label', async () => {
    await create("ENUM('A', 'B', 'C'), CHECK (status IN ('a', 'b')), CHECK (status > 0)");
    expect(await expectAgreement(['A', 'B', 'C'], { native: true })).toEqual(['C']);
  });

  test('a number needs a partition too', async () => {
    await run('CREATE TABLE limited (status int) PARTITION BY LIST (status) (PARTITION a VALUES IN (-1, NULL, 2))');
    expect(await expectAgreement(NUMBERS)).toEqual(['0', '1', '300']);
  });

  test('a CHECK that the catalog has garbled is not called wrong', async () => {
    await create("varchar(9) CHECK (status IN ('😀', 'A'))");
    expect(await expectAgreement(['😀', 'A'])).toEqual([]);
    await drop();
    await create("varchar(9) CHARACTER SET latin1 CHECK (status IN ('é', 'A'))");
    await run('ALTER TABLE limited ADD extra int, ALGORITHM = COPY');
    expect(await expectAgreement(['é', 'A'])).toEqual([]);
  });

  test.each(["sql_mode = 'ANSI,NO_BACKSLASH_ESCAPES'", 'sql_quote_show_create = 0'])('under %s', async (setting) => {
    await create("varchar(9) CHECK (status IN ('a', 'ab'))");
    await run(`SET SESSION ${setting}`);
    const reset = () => run('SET SESSION sql_mode = DEFAULT, sql_quote_show_create = 1');
    expect(await expectAgreement(WORDS).finally(reset)).toContain('B');
  });

  (engine === 'mysql' ? test : test.skip)('a CHECK that is not enforced refuses nothing', async () => {
    await create("varchar(9) CHECK (status IN ('A')) NOT ENFORCED");
    expect(await expectAgreement(['A', 'B'])).toEqual([]);
  });
});

testOn('postgres').each(['text[]', 'jsonb'])('does not advise turning a column of %s into text', async (type) => {
  await create(type);
  const [problem] = await check(OrderStatus, { constraint: false });
  expect(problem.message).toMatch(/cannot hold .* This check is only for a column that holds one member/);
});
