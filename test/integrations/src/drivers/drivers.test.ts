import { deserialize, serialize } from 'bson';
import { Enum, EnumMap, EnumSet, Unrecognized } from 'enumerion';
import { columnOf } from 'enumerion/sql';
import { buildSync } from 'esbuild';
import knex from 'knex';
import { Kysely, MysqlDialect, PostgresDialect, sql } from 'kysely';
import * as mariadb from 'mariadb';
import mongoose from 'mongoose';
import mysql from 'mysql';
import mysql2 from 'mysql2';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import postgres from 'postgres';
import initSqlJs from 'sql.js';
import { root } from '../../../support/compile.js';
import { OrderStatus, PAID, PENDING } from '../../../support/enums.js';

const url = process.env.TEST_POSTGRES_URL!;
const socket = { socketPath: process.env.TEST_MARIADB_SOCKET!, user: 'root', database: 'test' };
const mysqlSocket = process.env.TEST_MYSQL_SOCKET!;

const Stage = Enum.define('Stage', ['ON_HOLD'], { wire: { case: 'kebab' } });
const Code = Enum.define('Code', { A: { code: 7 } }, { value: 'code', wire: { as: 'value' } });
const awkward = "it's \\' OR 1 -- ? é😀\\";
const members = [PAID, Stage.ON_HOLD, Code.A, Enum.define('Odd', [awkward]).fromOrdinal(0)];
const serialized = ['PAID', 'on-hold', '7', awkward];

type Echo = (value: any) => Promise<unknown>;
const echoAll = async (echo: Echo, close: () => unknown) => {
  try {
    return (await Promise.all(members.map(echo))).map(String);
  } finally {
    await close();
  }
};
const viaKysely = (dialect: any) => {
  const db = new Kysely({ dialect });
  return echoAll(
    async (value) => (await sql<any>`SELECT ${value} AS v`.execute(db)).rows[0].v,
    () => db.destroy(),
  );
};

test.each<[string, () => Promise<unknown>]>(
  Object.entries({
    pg() {
      const pool = new pg.Pool({ connectionString: url });
      return echoAll(
        async (value) => (await pool.query('SELECT ($1::text[])[1] AS v', [[value]])).rows[0].v,
        () => pool.end(),
      );
    },
    'Kysely on pg': () => viaKysely(new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) })),
    'Kysely on mysql2': () => viaKysely(new MysqlDialect({ pool: mysql2.createPool(socket) as any })),
    'Kysely on mysql2 and MySQL': () =>
      viaKysely(new MysqlDialect({ pool: mysql2.createPool({ ...socket, socketPath: mysqlSocket }) as any })),
    'Knex on pg'() {
      const db = knex({ client: 'pg', connection: url });
      return echoAll(
        async (value) => (await db.raw('SELECT ?::text AS v', [value])).rows[0].v,
        () => db.destroy(),
      );
    },
    async 'mysql2, with NO_BACKSLASH_ESCAPES'() {
      const db = mysql2.createConnection(socket).promise();
      await db.query("SET sql_mode = 'NO_BACKSLASH_ESCAPES'");
      return echoAll(
        async (value) => (await db.query<any>('SELECT ? AS v', [value]))[0][0].v,
        () => db.end(),
      );
    },
    mysql() {
      const db = mysql.createConnection({ ...socket, charset: 'utf8mb4' });
      const echo: Echo = (value) =>
        new Promise((done) => db.query('SELECT ? AS v', [value], (error, rows) => done(error ?? rows[0].v)));
      return echoAll(echo, () => db.end());
    },
    async 'mariadb query'() {
      const db = await mariadb.createConnection(socket);
      return echoAll(
        async (value) => (await db.query('SELECT ? AS v', [value]))[0].v,
        () => db.end(),
      );
    },
    async 'mariadb execute'() {
      const db = await mariadb.createConnection(socket);
      return echoAll(
        async (value) => (await db.execute('SELECT ? AS v', [value]))[0].v,
        () => db.end(),
      );
    },
  }),
)('%s sends the serialized value', async (_, run) => {
  expect(await run()).toEqual(serialized);
});

test('for jsonb, pg sends a single member as it would a string, and a document or set as JSON', async () => {
  const pool = new pg.Pool({ connectionString: url });
  const asJson = async (value: unknown) => (await pool.query('SELECT $1::jsonb AS v', [value])).rows[0].v;
  await expect(asJson(PAID)).rejects.toThrow('invalid input syntax for type json');
  expect(await asJson({ status: PAID })).toEqual({ status: 'PAID' });
  expect(await asJson(EnumSet.of(PAID))).toEqual(['PAID']);
  await pool.end();
});

test('SQLite refuses a member', async () => {
  const db = new (await initSqlJs()).Database();
  expect(() => db.exec('SELECT ?', [PAID])).toThrow('unknown type');
});

test('BSON holds serialized values, also through Mongoose', () => {
  const data = { members, set: EnumSet.of(PAID), map: new EnumMap(OrderStatus, [[PENDING, PAID]]) };
  expect(deserialize(serialize(data))).toEqual({
    members: ['PAID', 'on-hold', 7, awkward],
    set: ['PAID'],
    map: { PENDING: 'PAID' },
  });
  const Model = mongoose.model('Order', new mongoose.Schema({ mixed: mongoose.Schema.Types.Mixed }, { _id: false }));
  const document = new Model({ mixed: { stage: Stage.ON_HOLD, set: data.set } });
  expect(deserialize(serialize((document as any).toBSON())).mixed).toEqual({ stage: 'on-hold', set: ['PAID'] });
});

describe.each<[string, () => { query(text: string, values: unknown[]): Promise<any[]>; end(): unknown }]>([
  ['mysql2 on MariaDB', () => viaCallback(mysql2.createConnection(socket))],
  ['mysql2 on MySQL', () => viaCallback(mysql2.createConnection({ ...socket, socketPath: mysqlSocket }))],
  ['mysql on MariaDB', () => viaCallback(mysql.createConnection({ ...socket, charset: 'utf8mb4' }))],
])('an EnumSet as a parameter of %s', (_, connect) => {
  const Level = Enum.define(
    'Level',
    { LOW: { n: 0 }, MID: { n: 1 }, TOP: { n: 2 } },
    { value: 'n', wire: { as: 'value' } },
  );
  let db: ReturnType<typeof connect>;
  const idsWhere = async (condition: string, set: unknown) =>
    (await db.query(`SELECT id FROM listed WHERE ${condition} ORDER BY id`, [set])).map(({ id }) => id);

  beforeAll(async () => {
    db = connect();
    await db.query("CREATE TEMPORARY TABLE listed (id int, status text, code int, level enum('0','1','2'))", []);
    const rows = [
      [1, 'PENDING', 0, '0'],
      [2, 'PAID', 1, '1'],
      [3, awkward, 2, '2'],
    ];
    await db.query('INSERT INTO listed VALUES ?', [rows]);
  });
  afterAll(() => db.end());

  test('is a list for IN', async () => {
    expect(await idsWhere('status IN (?)', EnumSet.of(PENDING, PAID))).toEqual([1, 2]);
    expect(await idsWhere('status NOT IN (?)', EnumSet.of(PAID))).toEqual([1, 3]);
    expect(await idsWhere('status IN (?)', EnumSet.allOf([awkward]))).toEqual([3]);
  });

  test('matches numbers in an integer column, and labels in an ENUM column', async () => {
    expect(await idsWhere('code IN (?)', EnumSet.of(Level.LOW, Level.TOP))).toEqual([1, 3]);
    expect(await idsWhere('level IN (?)', EnumSet.of(Level.LOW, Level.TOP))).toEqual([1, 3]);
  });

  test('if it is empty, no row is in it, and every row is not in it', async () => {
    expect(await idsWhere('status IN (?)', EnumSet.noneOf(OrderStatus))).toEqual([]);
    expect(await idsWhere('status NOT IN (?)', EnumSet.noneOf(OrderStatus))).toEqual([1, 2, 3]);
  });

  // The manual warns of this.
  test('unlike a bare member, whose number an ENUM column takes as a position', async () => {
    expect(await idsWhere('level = ?', Level.TOP)).toEqual([2]);
    expect(await idsWhere('level = ?', columnOf(Level, { native: true }).toStored(Level.TOP))).toEqual([3]);
  });
});

function viaCallback(db: any) {
  return {
    query: (text: string, values: unknown[]) =>
      new Promise<any[]>((done, fail) => db.query(text, values, (error, rows) => (error ? fail(error) : done(rows)))),
    end: () => new Promise((done) => db.end(done)),
  };
}

describe.each(['query', 'execute'] as const)("the %s of MariaDB's connector", (method) => {
  let db: mariadb.Connection;
  const echo = async (value: unknown) => (await db[method]('SELECT ? AS v', [value]))[0].v;
  beforeAll(async () => (db = await mariadb.createConnection(socket)));
  afterAll(() => db.end());

  test('sends a set as JSON', async () => {
    expect(await echo(EnumSet.of(PENDING, PAID))).toBe('["PENDING","PAID"]');
    expect(await echo(EnumSet.noneOf(OrderStatus))).toBe('[]');
  });

  test('an Unrecognized gets extra quotes and a warning, and the connection still sends what toStored gives', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const unknown = new Unrecognized("it's");
    expect(await echo(unknown)).toBe("'it''s'");
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Pass its input as the parameter instead.')]]);
    warn.mockRestore();
    expect(await echo(columnOf(OrderStatus, { open: true }).toStored(unknown as never))).toBe("it's");
  });
});

describe('in a program of its own', () => {
  const folder = join(__dirname, 'build/drivers');

  /** Bundles and runs code that declares `echo`, which sends one value. Returns what came back for each value. */
  function echoes(name: string, echoCode: string, external: string[] = []) {
    const contents = `
      import { EnumSet, Unrecognized } from 'enumerion';
      import { columnOf } from 'enumerion/sql';
      import { OrderStatus, PAID } from '../../../support/enums.js';
      const socket = ${JSON.stringify(socket)};
      ${echoCode}
      const values = {
        member: PAID,
        unknown: new Unrecognized("it's"),
        set: EnumSet.of(PAID),
        stored: columnOf(OrderStatus).toStored(PAID),
      };
      (async () => {
        for (const key in values) values[key] = await echo(values[key]).catch((error) => error.code);
        console.log(JSON.stringify(values));
      })();`;
    const outfile = join(folder, `${name}.cjs`);
    const stdin = { contents, loader: 'ts', resolveDir: __dirname } as const;
    buildSync({ stdin, outfile, external, bundle: true, platform: 'node', tsconfig: join(root, 'tsconfig.json') });
    return JSON.parse(execFileSync(process.execPath, [outfile], { encoding: 'utf8', timeout: 60_000 }));
  }

  const viaMysql2 = `async (value) => {
    const db = await require('mysql2/promise').createConnection(socket);
    return (await db.query('SELECT ? AS v', [value]).finally(() => db.end()))[0][0].v;
  }`;
  const rightValues = { member: 'PAID', unknown: "it's", set: 'PAID', stored: 'PAID' };

  // This is why the manual deprecates bare members for the connector.
  test("MariaDB's connector, if it is bundled, adds quotes to a bare member, and not to what toStored gives", () => {
    const echo = `
      import { createConnection } from 'mariadb';
      async function echo(value) {
        const db = await createConnection(socket);
        return (await db.query('SELECT ? AS v', [value]).finally(() => db.end()))[0].v;
      }`;
    expect(echoes('mariadb', echo)).toEqual({ member: "'PAID'", unknown: "'it''s'", set: '["PAID"]', stored: 'PAID' });
  });

  test("MariaDB's connector sends a bare member rightly when the program has turned stack traces off", () => {
    const echo = `
      import { createConnection } from 'mariadb';
      Error.stackTraceLimit = 0;
      async function echo(value) {
        const db = await createConnection(socket);
        const [row] = await db.query('SELECT ? AS v', [value]).finally(() => db.end());
        return Error.stackTraceLimit === 0 ? row.v : 'the limit was changed';
      }`;
    expect(echoes('no-traces', echo, ['mariadb'])).toMatchObject({ member: 'PAID', stored: 'PAID' });
  });

  test('mysql2 sends every value rightly if it is bundled', () => {
    expect(echoes('mysql2', `const echo = ${viaMysql2};`)).toEqual(rightValues);
  });

  test('mysql, if it is bundled, sends members, and gives a syntax error for a set', () => {
    const echo = `
      const echo = (value) => new Promise((done, fail) => {
        const db = require('mysql').createConnection(socket);
        db.query('SELECT ? AS v', [value], (error, rows) => db.end(() => (error ? fail(error) : done(rows[0].v))));
      });`;
    expect(echoes('mysql', echo)).toEqual({ ...rightValues, set: 'ER_PARSE_ERROR' });
  });

  test('mysql2 is not taken for the connector when a package named mariadb-helper calls it', () => {
    const helper = join(folder, 'node_modules/mariadb-helper/lib');
    mkdirSync(helper, { recursive: true });
    writeFileSync(join(helper, 'index.js'), `module.exports = (socket) => ${viaMysql2};`);
    const echo = "const echo = require('mariadb-helper/lib')(socket);";
    expect(echoes('helped', echo, ['mariadb-helper'])).toEqual(rightValues);
  });
});

// The manual lists these limitations. If a test fails, the driver may have gained a serialization hook.
describe('drivers with no hook', () => {
  test("mysql2's execute sends JSON text", async () => {
    const db = mysql2.createConnection(socket).promise();
    expect((await db.execute<any>('SELECT ? AS v', [PAID as any]))[0][0].v).toBe('"PAID"');
    expect((await db.execute<any>('SELECT ? AS v', [EnumSet.of(PAID) as any]))[0][0].v).toBe('["PAID"]');
    await db.end();
  });

  test('Postgres.js sends the name', async () => {
    const db = postgres(url);
    const echo = async (value: any) => (await db`SELECT ${value}::text AS v`)[0]!.v;
    expect(await echo(PAID)).toBe('PAID');
    expect(await echo(Stage.ON_HOLD)).toBe('ON_HOLD');
    await db.end();
  });
});
