// Runs the tests of this folder beside temporary database servers. Arguments go to Jest.
// For a quick run, TEST_SERVERS names the servers to start: `TEST_SERVERS=postgres,mysql`. If it is empty, none starts.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { startMariadb } from '../support/servers/mariadb.mjs';
import { startMongodb } from '../support/servers/mongodb.mjs';
import { startMysql } from '../support/servers/mysql.mjs';
import { startPostgres } from '../support/servers/postgres.mjs';

const SERVERS = new Map([
  ['postgres', { variable: 'TEST_POSTGRES_URL', start: startPostgres }],
  ['mariadb', { variable: 'TEST_MARIADB_SOCKET', start: startMariadb }],
  ['mysql', { variable: 'TEST_MYSQL_SOCKET', start: startMysql }],
  ['mongodb', { variable: 'TEST_MONGODB_URL', start: startMongodb }],
]);

const known = [...SERVERS.keys()];
const wanted = process.env.TEST_SERVERS?.split(/[\s,]+/).filter(Boolean) ?? known;
const unknown = wanted.find((name) => !SERVERS.has(name));
if (unknown) throw new Error(`TEST_SERVERS names "${unknown}". The servers are ${known.join(', ')}.`);

// Jest takes the interrupt; this process stays to clean up.
process.on('SIGINT', () => {});
process.on('SIGTERM', () => process.exit(1));

// Without an address, a driver would try its default port, where the developer's own database may listen.
// So a server that is not started gets the address of a socket that does not exist.
const absentSocket = join(import.meta.dirname, 'server-not-started.sock');
const env = {
  ...process.env,
  TEST_POSTGRES_URL: `postgres://postgres@${encodeURIComponent(absentSocket)}/postgres`,
  TEST_MARIADB_SOCKET: absentSocket,
  TEST_MYSQL_SOCKET: absentSocket,
  TEST_MONGODB_URL: `mongodb://${encodeURIComponent(absentSocket)}/test`,
};
for (const [name, { variable, start }] of SERVERS) {
  if (wanted.includes(name)) env[variable] = await start();
}

const options = ['--config', join(import.meta.dirname, 'jest.config.mjs'), '--runInBand', ...process.argv.slice(2)];
process.exit(spawnSync('npx', ['jest', ...options], { env, stdio: 'inherit' }).status ?? 1);
