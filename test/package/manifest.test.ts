import { spawnSync } from 'node:child_process';
import { root } from '../support/compile.js';
import { read } from '../support/manual.js';

const manifest = JSON.parse(read('package.json'));

test('package.json has an import path for each adapter', () => {
  const { stderr, status } = spawnSync(process.execPath, ['scripts/exports.mjs', '--check'], { cwd: root });
  expect(`${stderr}`).toBe('');
  expect(status).toBe(0);
});

test('every peer dependency is optional, except class-transformer', () => {
  const required = Object.keys(manifest.peerDependencies).filter(
    (name) => !manifest.peerDependenciesMeta[name]?.optional,
  );
  expect(required).toEqual(['class-transformer']);
});

test('every script that CONTRIBUTING.md names exists', () => {
  const named = [...read('CONTRIBUTING.md').matchAll(/npm run ([\w:]+)/g)].map(([, script]) => script!);
  expect(named).toContain('test:watch');
  expect(named.filter((script) => !(script in manifest.scripts))).toEqual([]);
});
