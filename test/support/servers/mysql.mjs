import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const SETUP = `CREATE DATABASE test CHARACTER SET utf8mb4;
CREATE USER app@localhost;
GRANT ALL ON test.* TO app@localhost;
`;

/** MariaDB also installs a program named mysqld, which may come first on the PATH. */
function findMysqld() {
  const programs = process.env.PATH.split(delimiter).map((folder) => join(folder, 'mysqld'));
  const found = programs.find((path) => existsSync(path) && !execFileSync(path, ['--version']).includes('MariaDB'));
  if (!found) throw new Error("The tests need MySQL 8.4. Put its mysqld on the PATH. MariaDB's mysqld will not do.");
  return found;
}

/**
 * Starts a server that lasts as long as this process, on a socket of its own, and gives the socket.
 * It has a database `test`, and two users without passwords: `root`, and `app`, who has no global privilege.
 * Binary logging stays on, as it is by default, because it decides who may create triggers.
 */
export async function startMysql() {
  const program = findMysqld();
  const folder = mkdtempSync(join(tmpdir(), 'enumerion-mysql-'));
  const socket = join(folder, 'socket');
  const log = join(folder, 'log.err');
  const setup = join(folder, 'setup.sql');
  let server;
  process.on('exit', () => {
    server?.kill('SIGKILL');
    rmSync(folder, { recursive: true, maxRetries: 5 });
  });

  const common = ['--no-defaults', `--datadir=${join(folder, 'data')}`, `--user=${userInfo().username}`];
  writeFileSync(setup, SETUP);
  execFileSync(program, [...common, '--initialize-insecure', `--init-file=${setup}`], { stdio: 'pipe' });

  const options = [
    '--skip-networking',
    '--mysqlx=OFF',
    `--socket=${socket}`,
    `--log-error=${log}`,
    '--innodb-flush-log-at-trx-commit=0',
    '--sync-binlog=0',
  ];
  server = spawn(program, [...common, ...options], { stdio: 'ignore' });
  server.unref();

  const readLog = () => (existsSync(log) ? readFileSync(log, 'utf8') : '');
  for (let tries = 0; tries < 1200 && server.exitCode === null; tries++) {
    if (readLog().includes('ready for connections')) return socket;
    await setTimeout(100);
  }
  throw new Error(`MySQL did not start.\n${readLog()}`);
}
