import { deserialize, serialize } from 'bson';
import { Enum, EnumMap, EnumSet } from 'enumerion';
import knex from 'knex';
import { Kysely, MysqlDialect, PostgresDialect, sql } from 'kysely';
import * as mariadb from 'mariadb';
import mongoose from 'mongoose';
import mysql from 'mysql';
import mysql2 from 'mysql2';
import pg from 'pg';
import postgres from 'postgres';
import initSqlJs from 'sql.js';
import { OrderStatus, PAID, PENDING } from '../support/enums.js';

const url = process.env.TEST_POSTGRES_URL!;
const socket = { socketPath: process.env.TEST_MARIADB_SOCKET!, user: 'root', database: 'test' };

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

// The manual lists these limitations. If a test fails, the driver may have gained a serialization hook.
describe('drivers with no hook', () => {
  test("mysql2's execute sends JSON text", async () => {
    const db = mysql2.createConnection(socket).promise();
    expect((await db.execute<any>('SELECT ? AS v', [PAID as any]))[0][0].v).toBe('"PAID"');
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
