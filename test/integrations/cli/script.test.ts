// The output of `enumerion sql`, as a Drizzle migration and in the databases' own clients.
import { createClient } from '@libsql/client';
import { drizzle as onLibsql } from 'drizzle-orm/libsql';
import { migrate as migrateLibsql } from 'drizzle-orm/libsql/migrator';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { migrate as migrateMysql } from 'drizzle-orm/mysql2/migrator';
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import { migrate as migratePostgres } from 'drizzle-orm/node-postgres/migrator';
import { checkColumn } from 'enumerion/sql';
import { createConnection, createPool } from 'mysql2/promise';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Pool } from 'pg';
import initSqlJs from 'sql.js';
import { scriptOf } from '../../../cli/script.js';
import { OrderStatus } from '../../support/enums.js';

const base = mkdtempSync(join(tmpdir(), 'enumerion-script-'));
afterAll(() => rmSync(base, { recursive: true }));

const CREATE = 'CREATE TABLE scripted (status varchar(20))';
const placeIn = (dialect: any) => ({ dialect, table: 'scripted', column: 'status' });
const kindsIn = async (dialect: string, query: (sql: string) => any) =>
  (await checkColumn(OrderStatus, placeIn(dialect), query)).map(({ kind }) => kind);

/** Writes a folder as drizzle-kit does, with one migration for each script. */
function folderOf(...scripts: string[]) {
  const migrationsFolder = mkdtempSync(join(base, 'migrations-'));
  const entries = scripts.map((script, idx) => {
    writeFileSync(join(migrationsFolder, `${idx}.sql`), script);
    return { idx, when: idx + 1, tag: `${idx}`, breakpoints: true };
  });
  mkdirSync(join(migrationsFolder, 'meta'));
  writeFileSync(join(migrationsFolder, 'meta/_journal.json'), JSON.stringify({ entries }));
  return { migrationsFolder };
}

async function openMysql(socketPath: string | undefined) {
  const admin = await createConnection({ socketPath, user: 'root' });
  await admin.query('CREATE DATABASE scripted');
  const pool = createPool({ socketPath, user: 'root', database: 'scripted' });
  return {
    migrate: (config: any) => migrateMysql(onMysql(pool), config),
    // Some ORMs prepare every statement, so the check is run that way here.
    query: async (sql: string) => (await pool.execute(sql))[0],
    async close() {
      await admin.query('DROP DATABASE scripted');
      await Promise.all([admin.end(), pool.end()]);
    },
  };
}

async function openPostgres() {
  const pool = new Pool({ connectionString: process.env.TEST_POSTGRES_URL });
  return {
    migrate: (config: any) => migratePostgres(onPostgres(pool), { ...config, migrationsSchema: 'scripted' }),
    query: async (sql: string) => (await pool.query(sql)).rows,
    close: () => pool.query('DROP TABLE scripted; DROP SCHEMA scripted CASCADE').finally(() => pool.end()),
  };
}

async function openLibsql() {
  const client = createClient({ url: `file:${join(mkdtempSync(join(base, 'libsql-')), 'test.db')}` });
  return {
    migrate: (config: any) => migrateLibsql(onLibsql(client), config),
    query: async (sql: string) => (await client.execute(sql)).rows,
    close: async () => client.close(),
  };
}

test.each([
  ['PostgreSQL', 'drizzle', 'postgres', openPostgres],
  ['libSQL', 'drizzle', 'sqlite', openLibsql],
  ['libSQL', 'client', 'sqlite', openLibsql],
  ['MySQL', 'drizzle', 'mysql', () => openMysql(process.env.TEST_MYSQL_SOCKET)],
  ['MariaDB', 'drizzle', 'mysql', () => openMysql(process.env.TEST_MARIADB_SOCKET)],
] as const)("Drizzle's migrator on %s runs the format %s", async (_, format, dialect, open) => {
  const [up, down] = [false, true].map((isDown) => scriptOf(OrderStatus, placeIn(dialect), isDown, format));
  const { migrate, query, close } = await open();
  try {
    await migrate(folderOf(CREATE, up!));
    await expect(query("INSERT INTO scripted VALUES ('JUNK')")).rejects.toThrow('cannot start as');
    expect(await kindsIn(dialect, query)).toEqual([]);

    await migrate(folderOf(CREATE, up!, down!));
    await query("INSERT INTO scripted VALUES ('JUNK')");
    await query("UPDATE scripted SET status = 'LOST'");
    expect(await kindsIn(dialect, query)).toEqual(['constraint-missing', 'unknown-values']);
  } finally {
    await close();
  }
});

test('SQLite runs the whole script, and takes the breakpoints for comments', async () => {
  const database = new (await initSqlJs()).Database();
  database.exec(`${CREATE};\n${scriptOf(OrderStatus, placeIn('sqlite'), false, 'client')}`);
  expect(() => database.exec("INSERT INTO scripted VALUES ('JUNK')")).toThrow('cannot start as');
});

test.each([
  ['MySQL', process.env.TEST_MYSQL_SOCKET!],
  ['MariaDB', process.env.TEST_MARIADB_SOCKET!],
])('the triggers that the command-line client installs on %s are current', async (_, socket) => {
  const { query, close } = await openMysql(socket);
  try {
    const input = `${CREATE};\n${scriptOf(OrderStatus, placeIn('mysql'), false, 'client')}`;
    const client = spawnSync('mariadb', ['--no-defaults', '-uroot', '--socket', socket, 'scripted'], { input });
    expect(`${client.stderr}`).toBe('');
    expect(await kindsIn('mysql', query)).toEqual([]);
  } finally {
    await close();
  }
});

test('refuses a name at which Drizzle would split a statement', () => {
  expect(() => scriptOf(['--> statement-breakpoint'], placeIn('sqlite'), false, 'drizzle')).toThrow('Rename it');
});
