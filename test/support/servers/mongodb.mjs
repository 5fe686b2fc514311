import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { freePort } from './free-port.mjs';

// The server comes without a shell, so the driver inside Mongoose sets up the replica set.
const requireIntegration = createRequire(join(import.meta.dirname, '../../integrations/package.json'));

/**
 * Starts a server on loopback that lasts as long as this process, and gives the URL of its database `test`.
 * It is a replica set of one node, because transactions need a replica set.
 */
export async function startMongodb() {
  if (spawnSync('mongod', ['--version']).status !== 0) {
    throw new Error('The tests need MongoDB. Put mongod on the PATH.');
  }
  const folder = mkdtempSync(join(tmpdir(), 'enumerion-mongodb-'));
  const log = join(folder, 'log');
  const port = await freePort();
  const address = ['--bind_ip', '127.0.0.1', '--port', String(port), '--nounixsocket'];
  const storage = ['--dbpath', folder, '--logpath', log, '--wiredTigerCacheSizeGB', '0.25'];
  const server = spawn('mongod', [...address, ...storage, '--replSet', 'test'], { stdio: 'ignore' });
  server.unref();
  process.on('exit', () => {
    server.kill('SIGKILL');
    rmSync(folder, { recursive: true, maxRetries: 5 });
  });

  const readLog = () => (existsSync(log) ? readFileSync(log, 'utf8') : '');
  async function waitUntil(isDone) {
    for (let tries = 0; tries < 1200 && server.exitCode === null; tries++) {
      if (await isDone()) return;
      await setTimeout(100);
    }
    throw new Error(`MongoDB did not start.\n${readLog()}`);
  }

  // The log shows that it is this server, and no other program, that took the port.
  await waitUntil(() => readLog().includes('Waiting for connections'));
  const host = `127.0.0.1:${port}`;
  const { MongoClient } = requireIntegration('mongoose').mongo;
  const client = await MongoClient.connect(`mongodb://${host}/?directConnection=true`);
  try {
    const admin = client.db('admin');
    await admin.command({ replSetInitiate: { _id: 'test', members: [{ _id: 0, host }] } });
    await waitUntil(async () => (await admin.command({ hello: 1 })).isWritablePrimary);
  } finally {
    await client.close();
  }
  return `mongodb://${host}/test?replicaSet=test`;
}
