// Runs the tests of the workarounds, and of the adapters that rest on them, against the latest release of every peer.
// It works in a temporary copy of the checkout, so the locked packages stay as they are. Arguments go to Jest.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = join(import.meta.dirname, '..');
const copy = mkdtempSync(join(tmpdir(), 'enumerion-latest-'));
process.on('exit', () => rmSync(copy, { recursive: true, force: true }));
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

const listing = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root });
for (const file of `${listing}`.split('\0')) {
  if (file && file !== 'package-lock.json' && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
}

const { peerDependencies, dependencies, devDependencies } = readJson(root, 'package.json');
const latest = new Set([
  // TypeScript is a peer only of the ESLint plugin, and ts-jest does not run on its latest release.
  ...Object.keys(peerDependencies).filter((name) => name !== 'typescript'),
  // NestJS's packages must be of one version.
  ...Object.keys(devDependencies).filter((name) => name.startsWith('@nestjs/')),
  // The latest frameworks may need a newer Node, and Jest needs one to `require` an ES module.
  'node',
]);
const wanted = {
  ...dependencies,
  ...devDependencies,
  ...Object.fromEntries([...latest].map((name) => [name, 'latest'])),
};
writeFileSync(join(copy, 'package.json'), JSON.stringify({ private: true, dependencies: wanted }));
execFileSync('npm', ['install', '--legacy-peer-deps', '--no-audit', '--loglevel=error'], {
  cwd: copy,
  stdio: 'inherit',
});
for (const name of latest) console.log(`${name} ${readJson(copy, 'node_modules', name, 'package.json').version}`);

const TESTS = [
  '<rootDir>/test/{unit,integrations}/workarounds/*.test.ts',
  '<rootDir>/test/unit/{decorators,adapters}/**/*.test.ts',
  '<rootDir>/test/integrations/adapters/mongoose/paths.test.ts',
];
const fromCopy = (file) => import(pathToFileURL(join(copy, file)));
const { project } = await fromCopy('jest.config.mjs');
const { startMongodb } = await fromCopy('test/support/servers/mongodb.mjs');
// Unlike Node, Jest sees a cycle when @nestjs/graphql loads graphql 17 in two ways, unless both are loaded first.
writeFileSync(join(copy, 'setup.cjs'), "require('graphql'); require('graphql-tag');");
const config = JSON.stringify({
  ...project('latest', TESTS),
  setupFilesAfterEnv: ['<rootDir>/setup.cjs'],
  testTimeout: 300_000,
});
const env = { ...process.env, TEST_MONGODB_URL: await startMongodb() };
const args = [
  '--experimental-vm-modules',
  'node_modules/jest/bin/jest.js',
  '--config',
  config,
  ...process.argv.slice(2),
];
process.exit(
  spawnSync(join(copy, 'node_modules/node/bin/node'), args, { cwd: copy, env, stdio: 'inherit' }).status ?? 1,
);
