// Runs the tests of this folder on DATABASE_URL, or on a temporary cluster on loopback, in a schema of their own.
import { spawnSync } from 'node:child_process';
import pg from 'pg';
import { startPostgres } from '../support/servers/postgres.mjs';

// Jest takes the interrupt; this process stays to clean up.
process.on('SIGINT', () => {});

const url = process.env.DATABASE_URL || (await startPostgres());
const schema = `enumerion_test_${process.pid}`;
const client = new pg.Client(url);
await client.connect();
await client.query(`CREATE SCHEMA ${schema}`);
try {
  // Should the URL set its own search path, the tests would touch the user's tables.
  process.env.PGOPTIONS = `-c search_path=${schema}`;
  const probe = new pg.Client(url);
  await probe.connect();
  const { rows } = await probe.query('SELECT current_schema()').finally(() => probe.end());
  if (rows[0].current_schema !== schema) {
    throw new Error('Remove `options` from DATABASE_URL: the tests set their own schema.');
  }

  const env = { ...process.env, TEST_POSTGRES_URL: url };
  process.exitCode =
    spawnSync('npx', ['jest', '--runInBand', '--selectProjects=databases', '--', ...process.argv.slice(2)], {
      env,
      stdio: 'inherit',
    }).status ?? 1;
} finally {
  await client.query(`DROP SCHEMA ${schema} CASCADE`);
  await client.end();
}
