// Writes the import paths into package.json. With `--check`, it only fails if they are out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { entryPoints } from './entry-points.mjs';

/** Bundlers follow the condition `module`, and Node follows `default`. */
const conditionsOf = (index) => ({
  import: { types: `./dist/cjs/${index}.d.mts`, module: `./dist/esm/${index}.js`, default: `./dist/cjs/${index}.mjs` },
  require: { types: `./dist/cjs/${index}.d.ts`, module: `./dist/esm/${index}.js`, default: `./dist/cjs/${index}.js` },
});

const before = readFileSync('package.json', 'utf8');
const manifest = JSON.parse(before);
manifest.exports = {
  ...Object.fromEntries(entryPoints.map(({ subpath, index }) => [subpath, conditionsOf(index)])),
  './package.json': './package.json',
};
// For projects with `moduleResolution: 'node10'`, which ignores `exports`.
const subpaths = entryPoints.filter(({ subpath }) => subpath !== '.');
manifest.typesVersions = {
  '*': Object.fromEntries(subpaths.map(({ subpath, index }) => [subpath.slice(2), [`./dist/cjs/${index}.d.ts`]])),
};
const after = `${JSON.stringify(manifest, null, 2)}\n`;

if (!process.argv.includes('--check')) {
  writeFileSync('package.json', after);
} else if (after !== before) {
  console.error('The import paths in package.json are out of date. Run "npm run exports".');
  process.exitCode = 1;
}
