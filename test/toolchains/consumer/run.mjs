// Installs the packed library outside the checkout, and runs one consumer under every compiler and runtime.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { NEST_APPS, withCompiledApp } from '../server.mjs';
import { enterCopyOf, npm, root, run, scratchFolder, tarball } from '../support.mjs';
import { runInChromium } from '../browser.mjs';
import { tsc, TYPESCRIPTS } from '../typescript.mjs';
import { compileConsumer } from './compilers.mjs';

const RUNTIMES = {
  'Node 20': ['node_modules/node-20/bin/node'],
  'Node 22': ['node_modules/node-22/bin/node'],
  'Node 24': ['node_modules/node-24/bin/node'],
  Bun: ['node_modules/.bin/bun'],
  Deno: ['node_modules/.bin/deno', 'run', '--allow-read', '--allow-env', '--no-lock'],
};

function install() {
  enterCopyOf(import.meta.dirname);
  for (const part of ['types', 'support/enums.ts', ...Object.keys(NEST_APPS).map((app) => `${app}.ts`)]) {
    cpSync(join(root, 'test', part), part, { recursive: true });
  }
  npm(['ci']);
  npm(['install', '--no-save', tarball()]);
}

async function consumer(legacy) {
  const expected = JSON.parse(readFileSync('expected.json', 'utf8'));
  const check = (where, output) => deepStrictEqual({ where, ...JSON.parse(output) }, { where, ...expected });
  const { programs, bundle } = compileConsumer(legacy);
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  for (const [name, [command, ...args]] of Object.entries(RUNTIMES)) {
    for (const program of programs) check(`${program} on ${name}`, run(command, [...args, program], { env }));
  }
  check('Chromium', await runInChromium(bundle));
  console.log(
    `${legacy ? 'Legacy' : 'Standard'} decorators: ${programs.length} builds agree on ${Object.keys(RUNTIMES).join(', ')}; the bundle agrees in Chromium.`,
  );
}

function typeAssertions() {
  const files = ['types/src', 'types/decorators']
    .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
    .concat('types/adapters/zod.ts');
  for (const version of TYPESCRIPTS) {
    const supported = files.filter((file) => version !== 'typescript-5.4' || !file.includes('from-typescript-5.5'));
    tsc(version, supported, { outDir: 'out', experimentalDecorators: true });
  }
  console.log(`The type assertions hold under ${TYPESCRIPTS.join(', ')}.`);
}

/** NestJS 12 is an ES module that Jest cannot load, so the application runs here and Jest only sends the requests. */
async function nest12(app, jestArguments) {
  tsc('typescript-6', [`${app}.ts`], {
    outDir: 'out',
    types: ['node'],
    skipLibCheck: true,
    declaration: false,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  });
  await withCompiledApp(app, '.', (url) =>
    run('npx', ['jest', ...jestArguments], { cwd: root, env: { ...process.env, NEST_12_URL: url } }),
  );
  console.log(`The tests of ${app} pass on NestJS 12.`);
}

/** Each of these programs starts a NestJS 12 application, and checks its answers. */
function nest12Programs() {
  const programs = ['standard-schema', 'validation-pipe', 'cache'];
  const options = { outDir: 'out', types: ['node'], skipLibCheck: true, declaration: false };
  tsc(
    'typescript-6',
    programs.map((name) => `${name}.ts`),
    {
      ...options,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    },
  );
  for (const name of programs) run(process.execPath, [`out/${name}.js`]);
  console.log('NestJS 12 validates and documents a codec and a zodEnum, and the remedies for pipes and caches work.');
}

/** From a repository made of the working tree, so that what is not committed yet is tested too. */
function gitInstall() {
  const folder = scratchFolder();
  const [repository, project] = [join(folder, 'repository'), join(folder, 'project')];
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root }).split('\0');
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'Test'],
  ]) {
    run('git', args, { cwd: repository });
  }
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  npm(['install', `git+${pathToFileURL(repository)}`], project);
  const program = "require('enumerion/decorators'); require('enumerion').Enum.define('Day', ['MON']).parse('mon').name";
  strictEqual(run(process.execPath, ['-p', program], { cwd: project }), 'MON\n');
  console.log('An install from a git URL works.');
}

install();
for (const legacy of [true, false]) await consumer(legacy);
typeAssertions();
for (const [app, jestArguments] of Object.entries(NEST_APPS)) await nest12(app, jestArguments);
nest12Programs();
gitInstall();
