import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs a script that prints its URL once it listens. `check` is given a function that sends it a request. */
export async function withServer(script, check) {
  const server = spawn(process.execPath, [script], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [printed] = await Promise.race([once(server.stdout, 'data'), once(server.stdout, 'end')]);
    const url = String(printed).trim();
    if (!/^http:\/\/127\.0\.0\.1:\d+$/.test(url)) throw new Error(`${script} did not start: ${url}`);
    await check(async (path, method = 'GET', body = undefined) => {
      const headers = { 'content-type': 'application/json' };
      const response = await globalThis.fetch(url + path, { method, headers, body: JSON.stringify(body) });
      return { status: response.status, body: await response.json() };
    });
  } finally {
    server.kill();
  }
}
