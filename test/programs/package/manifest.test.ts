import { spawnSync } from 'node:child_process';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { SUPPORTED_VERSIONS } from '../../../decorators/supported-versions.js';
import { root } from '../../support/compile.js';
import { read } from '../../support/manual.js';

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

test('every peer dependency accepts any version, so that the core installs beside it', () => {
  expect(new Set(Object.values(manifest.peerDependencies))).toEqual(new Set(['*']));
});

test('the manual lists every peer dependency, with the versions that the errors name', () => {
  const rows = [...read('docs/installing.md').matchAll(/^\| `([\w@/-]+)` \| (.*?) \|/gm)];
  const listed = Object.fromEntries(rows.map(([, name, versions]) => [name, versions]));
  expect(Object.keys(listed).sort()).toEqual(Object.keys(manifest.peerDependencies).sort());
  expect(listed).toMatchObject(SUPPORTED_VERSIONS);
});

test('a version check is the first import of its index, so that no other import fails before it', () => {
  const checks = ts.sys.readDirectory(root, ['supported.ts'], [], ['adapters', 'decorators']);
  expect(checks).toContain(join(root, 'adapters/zod/supported.ts'));
  for (const check of checks) {
    const index = relative(root, join(dirname(check), 'index.ts'));
    const [first] = ts.preProcessFile(read(index)).importedFiles;
    expect(`${index}: ${first!.fileName}`).toBe(`${index}: ./supported.js`);
  }
});

test('every script that CONTRIBUTING.md names exists', () => {
  const named = [...read('CONTRIBUTING.md').matchAll(/npm run ([\w:]+)/g)].map(([, script]) => script!);
  expect(named).toContain('test:watch');
  expect(named.filter((script) => !(script in manifest.scripts))).toEqual([]);
});
