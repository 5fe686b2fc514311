import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs Node with arguments that make it print its URL once it listens, and stops it after `use` has had that URL. */
async function withUrl(nodeArguments, cwd, use) {
  const server = spawn(process.execPath, nodeArguments, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [printed] = await Promise.race([once(server.stdout, 'data'), once(server.stdout, 'end')]);
    const url = String(printed).trim();
    if (!/^http:\/\/127\.0\.0\.1:\d+$/.test(url)) throw new Error(`${nodeArguments.at(-1)} did not start: ${url}`);
    await use(url);
  } finally {
    server.kill();
  }
}

/** Runs a script that prints its URL once it listens. `check` is given a function that sends it a request. */
export function withServer(script, check) {
  return withUrl([script], '.', (url) =>
    check(async (path, method = 'GET', body = undefined) => {
      const headers = { 'content-type': 'application/json' };
      const response = await globalThis.fetch(url + path, { method, headers, body: JSON.stringify(body) });
      return { status: response.status, body: await response.json() };
    }),
  );
}

/** The test applications, by their paths under `test/`, each with the arguments that make Jest send it requests. */
export const NEST_APPS = {
  'unit/adapters/nestjs/nest-app': ['test/unit/adapters/nestjs/requests.test.ts'],
  'integrations/adapters/nestjs-graphql/graphql-app': [
    '--config',
    'test/integrations/jest.config.mjs',
    'test/integrations/adapters/nestjs-graphql/requests.test.ts',
  ],
};

/** Starts a test application that was compiled into the folder `out` of `cwd`. `check` is given its URL. */
export function withCompiledApp(app, cwd, check) {
  const start = `import { startApp } from './out/${app}.js'; process.stdout.write(await (await startApp()).getUrl());`;
  return withUrl(['--input-type=module', '-e', start], cwd, check);
}
