// A pnpm workspace with a NestJS application. Its packages app and domain have different versions of Zod, so pnpm
// installs the packed library twice. A third package, legacy, has a released version.
import { deepStrictEqual, match, notStrictEqual, strictEqual } from 'node:assert';
import { mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { withServer } from '../server.mjs';
import { enterCopyOf, npm, root, run, scratchFolder, tarball } from '../support.mjs';

const RELEASE = '4ac2284';
const pnpm = (...args) => npm(['exec', '--yes', '--', 'pnpm@10.34.10', ...args]);

/** Compiles the release from Git history. Only its CommonJS files are needed, and esbuild makes those quickest. */
function buildRelease() {
  const folder = join(scratchFolder(), 'release');
  mkdirSync(folder);
  const parts = ['package.json', 'tsconfig.json', 'src', 'decorators', 'adapters'];
  run('git', ['archive', '--output', `${folder}.tar`, RELEASE, ...parts], { cwd: root });
  run('tar', ['-xf', `${folder}.tar`, '-C', folder]);
  const entryPoints = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
  buildSync({ absWorkingDir: folder, entryPoints, outdir: 'dist/cjs', format: 'cjs', target: 'es2022' });
  const manifest = join(folder, 'package.json');
  writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, 'utf8')), scripts: {}, bin: {} }));
  return folder;
}

async function checkTwoCopies(send) {
  deepStrictEqual((await send('/undecorated')).body, { member: 'PRO', set: ['PRO'], map: { FREE: 'PRO' } });
  const signup = await send('/accounts', 'POST', { plan: 'pro', priority: 'HIGH' });
  deepStrictEqual(signup.body, { plan: 'PRO', priority: 'high' });
  strictEqual((await send('/accounts', 'POST', { plan: 'NOPE', priority: 'HIGH' })).status, 400);
  strictEqual((await send('/accounts', 'POST', { plan: 'PRO' })).status, 400);
  strictEqual((await send('/accounts', 'PATCH', { priority: 'high' })).body.replaced, '{"priority":"HIGH"}');
  strictEqual((await send('/downgrade/pro')).status, 409);
  const schemas = (await send('/openapi')).body;
  deepStrictEqual(schemas.Region.enum, ['EU', 'US']);
  deepStrictEqual(schemas.Plan.enum, ['FREE', 'PRO']);
  deepStrictEqual(schemas.Priority.enum, ['low', 'high']);
  deepStrictEqual(schemas.Priority2.enum, ['LOW', 'HIGH']);
  console.log('Two copies of one version work as one.');
}

async function checkRelease(send) {
  deepStrictEqual((await send('/legacy/undecorated')).body, { member: 'GOLD', set: ['GOLD'], map: { BASIC: 'GOLD' } });
  deepStrictEqual((await send('/legacy/tickets', 'POST', { urgency: 'low' })).body, { urgency: 'LOW' });
  strictEqual((await send('/legacy/tickets', 'POST', { urgency: 'NOPE' })).status, 400);
  strictEqual((await send('/legacy/downgrade')).status, 409);
  const refused = (await send('/legacy/refused')).body;
  match(refused.replacer, /another version of Enumerion/);
  match(refused.mappedType, /another version of Enumerion/);
  match(refused.declaration, /another version of Enumerion/);
  console.log(`The enums and DTOs of ${RELEASE} work or are refused, and nothing leaks.`);
}

enterCopyOf(import.meta.dirname);
// The lock file pins everything but the library, whose tarball changes with each build.
pnpm('install', '--frozen-lockfile');
pnpm('--filter', '@shop/app', '--filter', '@shop/domain', 'add', tarball());
pnpm('--filter', '@shop/legacy', 'add', `enumerion@file:${buildRelease()}`);
notStrictEqual(realpathSync('app/node_modules/enumerion'), realpathSync('domain/node_modules/enumerion'));

run(process.execPath, ['app/node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
await withServer('app/index.js', async (send) => {
  await checkTwoCopies(send);
  await checkRelease(send);
});
