// The pages that need a heavy library or a server. Each runs in a process and a database of its own.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from 'pg';
import { root, typeErrors } from '../support/compile.js';
import { codeOf, HEAVY_PAGES, runnable, SAMPLE_OPTIONS } from '../support/manual.js';

const folder = join(__dirname, 'build/manual');
const nameOf = (page: string) => page.replace(/\W/g, '_');

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'model.ts'), "export * from '../../../../examples/orders/model.js';");
  writeFileSync(join(folder, 'schema.prisma'), codeOf('docs/prisma.md', 'prisma'));
  // Generating a client needs no schema engine, and setting a path stops Prisma from downloading one.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: '/bin/false', CHECKPOINT_DISABLE: '1' };
  execFileSync(join(__dirname, 'node_modules/.bin/prisma'), ['generate'], { cwd: folder, env, stdio: 'pipe' });
});

test('every sample compiles', () => {
  const files = HEAVY_PAGES.map((page) => [`test/integrations/build/manual/${nameOf(page)}.ts`, codeOf(page)]);
  expect(typeErrors([], Object.fromEntries(files), SAMPLE_OPTIONS)).toEqual([]);
});

test.each(HEAVY_PAGES)('the samples of %s show what really happens', async (page) => {
  const admin = new Client(process.env.TEST_POSTGRES_URL);
  await admin.connect();
  await admin.query(`CREATE DATABASE ${nameOf(page)}`).finally(() => admin.end());
  const DATABASE_URL = Object.assign(new URL(process.env.TEST_POSTGRES_URL!), { pathname: nameOf(page) }).href;

  const { body, shown } = runnable(codeOf(page));
  const program = join(folder, `${nameOf(page)}.cts`);
  writeFileSync(program, `(async () => {${body}})();`);
  const options = { cwd: root, env: { ...process.env, DATABASE_URL }, timeout: 60_000 };
  const output = execFileSync(process.execPath, ['--require', 'tsx/cjs', program], options);
  expect(`${output}`.trimEnd().split('\n')).toEqual(shown);
});
