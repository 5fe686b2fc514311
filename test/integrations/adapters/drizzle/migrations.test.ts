// Follows "Change a pgEnum" in the manual, on a table with rows. Runs on Drizzle 0.45 and 1.0.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Pool } from 'pg';
import { blocksOf } from '../../../support/manual.js';
import { emptyPostgres, isDrizzle1, kitProject } from './kit.js';

const [FROM_TEXT, REPLACE_TYPE] = blocksOf('docs/drizzle.md', 'sql') as [string, string];
const ALL = ['PENDING', 'PAID', 'SHIPPED', 'CANCELLED'];
const REMAINING = ['PENDING', 'PAID', 'CANCELLED'];

let kit: ReturnType<typeof kitProject>;
let pool: Pool;

/** Generates a migration to a column of these members, and returns the path of its SQL file. */
function generate(names: string[], type: 'text' | 'pgEnum') {
  kit.writeSchema(`
    import { customType, integer, pgEnum, pgTable } from 'drizzle-orm/pg-core';
    import { enumType } from 'enumerion/drizzle';
    const names = ${JSON.stringify(names)};
    export const type = ${type === 'pgEnum' ? "pgEnum('order_status', names)" : "'text'"};
    const status = enumType(customType, names, { type });
    export const orders = pgTable('orders', { id: integer(), status: status().notNull().default('PENDING') });`);
  // Drizzle 1.0 orders migrations by a time in seconds, and then by name.
  expect(kit.run('generate', '--name', `step${migrations().length}`)).toContain('Your SQL migration');
  return migrations().at(-1)!;
}

function migrations() {
  const files = readdirSync(kit.folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.sql'));
  return files.sort().map((name) => join(kit.folder, name));
}

const statuses = async () => (await pool.query('SELECT status FROM orders ORDER BY id')).rows.map((row) => row.status);
const labels = async () => (await pool.query('SELECT enum_range(NULL::order_status)::text[] AS all')).rows[0].all;

async function start(names: string[], type: 'text' | 'pgEnum', held: string) {
  const url = await emptyPostgres('drizzle_migrations');
  pool = new Pool({ connectionString: url });
  kit = kitProject('drizzle-migrations', 'postgresql', url);
  generate(names, type);
  kit.run('migrate');
  await pool.query("INSERT INTO orders VALUES (1, 'PAID'), (2, $1)", [held]);
}

async function expectMigrated(names: string[], held: string) {
  kit.run('migrate');
  expect(await labels()).toEqual(names);
  await pool.query('INSERT INTO orders (id) VALUES (3)');
  expect(await statuses()).toEqual(['PAID', held, 'PENDING']);
  await expect(pool.query("UPDATE orders SET status = 'NOPE'")).rejects.toThrow('invalid input value for enum');
  expect(kit.run('generate')).toContain('No schema changes');
}

afterEach(() => pool.end());

test('the generated migration adds a member', async () => {
  await start(REMAINING, 'pgEnum', 'CANCELLED');
  generate(ALL, 'pgEnum');
  await expectMigrated(ALL, 'CANCELLED');
});

test("the manual's SQL moves a text column to a pgEnum", async () => {
  await start(ALL, 'text', 'SHIPPED');
  const migration = generate(ALL, 'pgEnum');
  // Drizzle 1.0 generates SQL that works.
  if (!isDrizzle1) {
    kit.run('migrate');
    await expect(labels()).rejects.toThrow('does not exist');
    writeFileSync(migration, FROM_TEXT);
  }
  await expectMigrated(ALL, 'SHIPPED');
});

test("the manual's SQL removes a member, and changes nothing while a row still holds it", async () => {
  await start(ALL, 'pgEnum', 'SHIPPED');
  writeFileSync(generate(REMAINING, 'pgEnum'), REPLACE_TYPE);
  kit.run('migrate');
  expect(await labels()).toEqual(ALL);
  expect(await statuses()).toEqual(['PAID', 'SHIPPED']);

  await pool.query("UPDATE orders SET status = 'CANCELLED' WHERE status = 'SHIPPED'");
  await expectMigrated(REMAINING, 'CANCELLED');
});

test("the manual's SQL reorders the members, where the generated migration fails", async () => {
  const before = ['CANCELLED', 'PENDING', 'PAID'];
  await start(before, 'pgEnum', 'CANCELLED');
  const migration = generate(REMAINING, 'pgEnum');
  kit.run('migrate');
  expect(await labels()).toEqual(before);

  writeFileSync(migration, REPLACE_TYPE);
  await expectMigrated(REMAINING, 'CANCELLED');
});
