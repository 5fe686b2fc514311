import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const SETUP = `CREATE OR REPLACE DATABASE test;
  CREATE OR REPLACE USER app@localhost;
  GRANT ALL ON test.* TO app@localhost`;

/**
 * Starts a server that lasts as long as this process, on a socket of its own, and gives the socket.
 * It has a database `test`, and two users without passwords: `root`, and `app`, who has no global privilege.
 */
export async function startMariadb() {
  const folder = mkdtempSync(join(tmpdir(), 'enumerion-mariadb-'));
  const [socket, log] = [join(folder, 'socket'), join(folder, 'log')];
  const common = ['--no-defaults', `--datadir=${join(folder, 'data')}`, `--user=${userInfo().username}`];
  // The database `test` that MariaDB would create is open to every user.
  const install = ['--auth-root-authentication-method=normal', '--skip-test-db'];
  execFileSync('mariadb-install-db', [...common, ...install], { stdio: 'pipe' });

  const program = existsSync('/usr/sbin/mariadbd') ? '/usr/sbin/mariadbd' : 'mariadbd';
  const options = [
    '--skip-networking',
    `--socket=${socket}`,
    `--log-error=${log}`,
    '--innodb-flush-log-at-trx-commit=0',
  ];
  const server = spawn(program, [...common, ...options, '--character-set-server=utf8mb4'], { stdio: 'ignore' });
  server.unref();
  process.on('exit', () => {
    server.kill('SIGKILL');
    rmSync(folder, { recursive: true, maxRetries: 5 });
  });

  const create = ['--no-defaults', '-S', socket, '-u', 'root', '-e', SETUP];
  for (let tries = 0; tries < 300 && server.exitCode === null; tries++) {
    if (spawnSync('mariadb', create).status === 0) return socket;
    await setTimeout(100);
  }
  throw new Error(`MariaDB did not start.\n${readFileSync(log, 'utf8')}`);
}
