// Runs the database tests on DATABASE_URL, or on a temporary cluster on loopback, in a schema of their own.
import { execFileSync, spawnSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Debian keeps the server's programs off the PATH. */
function program(name) {
  const versions = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql').sort((a, b) => b - a) : [];
  return versions.map((version) => `/usr/lib/postgresql/${version}/bin/${name}`).find(existsSync) ?? name;
}

async function startCluster() {
  const folder = mkdtempSync(join(tmpdir(), 'enumerion-postgres-'));
  const data = join(folder, 'data');
  // PostgreSQL refuses to run as root.
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (name, ...args) =>
    execFileSync(program(name), ['-D', data, ...args], {
      ...user,
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  process.on('exit', () => {
    if (existsSync(join(data, 'postmaster.pid'))) run('pg_ctl', '-m', 'immediate', 'stop');
    rmSync(folder, { recursive: true });
  });

  const port = await freePort();
  run('initdb', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-sync');
  run('pg_ctl', '-w', '-l', join(folder, 'log'), '-o', `-h 127.0.0.1 -p ${port} -k ${folder} -F`, 'start');
  return `postgres://postgres@127.0.0.1:${port}/postgres`;
}

// Jest takes the interrupt; this process stays to clean up.
process.on('SIGINT', () => {});

const url = process.env.DATABASE_URL || (await startCluster());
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
  if (rows[0].current_schema !== schema)
    throw new Error('Remove `options` from DATABASE_URL: the tests set their own schema.');

  const env = { ...process.env, TEST_POSTGRES_URL: url };
  process.exitCode = spawnSync('npx', ['jest', '--runInBand'], { env, stdio: 'inherit' }).status ?? 1;
} finally {
  await client.query(`DROP SCHEMA ${schema} CASCADE`);
  await client.end();
}
