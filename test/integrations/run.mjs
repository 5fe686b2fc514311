// Runs the tests of this folder beside a temporary PostgreSQL and MariaDB. Arguments go to Jest.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { startMariadb } from '../servers/mariadb.mjs';
import { startPostgres } from '../servers/postgres.mjs';

// Jest takes the interrupt; this process stays to clean up.
process.on('SIGINT', () => {});

const env = { ...process.env, TEST_POSTGRES_URL: await startPostgres(), TEST_MARIADB_SOCKET: await startMariadb() };
const options = ['--config', join(import.meta.dirname, 'jest.config.mjs'), '--runInBand', ...process.argv.slice(2)];
process.exit(spawnSync('npx', ['jest', ...options], { env, stdio: 'inherit' }).status ?? 1);
