// Node runs the CommonJS build, whether the package is imported or required, so members and errors have one identity.
// Bundlers take the ES modules instead, again for both, and can drop what is not used.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { bundleParser } from './bundle-parser.mjs';
import { entryPoints } from './entry-points.mjs';

const require = createRequire(import.meta.url);

function tsc(...options) {
  const args = [require.resolve('typescript/lib/tsc.js'), '--noEmit', 'false', ...options];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}

function scriptsIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
  return names.sort().map((name) => join(folder, name));
}

/** Two installed copies share their state only if they have the same id. */
function writeBuildId() {
  const hash = createHash('sha256');
  for (const file of scriptsIn('dist/esm')) hash.update(readFileSync(file));
  const id = `${require('../package.json').version}+${hash.digest('hex').slice(0, 12)}`;
  writeFileSync('dist/esm/src/copies/build-id.js', `export const BUILD_ID = '${id}';\n`);
}

function writePluginVersion() {
  for (const file of ['dist/cjs/adapters/eslint/version.js', 'dist/esm/adapters/eslint/version.js']) {
    writeFileSync(file, readFileSync(file, 'utf8').replace('0.0.0', require('../package.json').version));
  }
}

/** Replaces the core's CommonJS files with one, which Node loads several times faster. */
function joinCore() {
  const modules = ['index', 'adapter-kit'];
  const { outputFiles } = buildSync({
    stdin: { contents: modules.map((name) => `export * from './${name}.js';`).join('\n'), resolveDir: 'dist/esm/src' },
    bundle: true,
    format: 'cjs',
    target: 'es2022',
    write: false,
    tsconfigRaw: {},
  });
  for (const file of scriptsIn('dist/cjs/src')) rmSync(file);
  writeFileSync('dist/cjs/src/core.js', withClassNames(outputFiles[0].text));

  for (const module of modules) {
    const exports = exportsOf(`dist/esm/src/${module}.js`);
    const lines = [
      "'use strict';",
      "Object.defineProperty(exports, '__esModule', { value: true });",
      "const core = require('./core.js');",
      ...exports.map((name) => `exports.${name} = core.${name};`),
    ];
    writeFileSync(`dist/cjs/src/${module}.js`, `${lines.join('\n')}\n`);
  }
}

/** esbuild writes `var EnumSet = class _EnumSet`. Its option `keepNames` would undo that, but slows every closure. */
function withClassNames(code) {
  const names = [...code.matchAll(/\b(\w+) = class _\1\b/g)].map(([, name]) => name);
  return `'use strict';\n${code.replace(/\b_(\w+)\b/g, (renamed, name) => (names.includes(name) ? name : renamed))}`;
}

/** Lets Node load `enumerion/nestjs` where Swagger is not installed. */
function makeSwaggerOptional() {
  const code = `'use strict';
try {
  exports.swagger = require('@nestjs/swagger');
} catch (error) {
  // A package that Swagger itself lacks is still an error.
  const isAbsent = error.code === 'MODULE_NOT_FOUND' && /(module '|access )@nestjs\\/swagger/.test(error.message);
  if (!isAbsent) throw error;
}
`;
  writeFileSync('dist/cjs/adapters/nestjs/swagger-package.js', code);
}

/** The module is not loaded, because the root does not install every adapter's framework. */
function exportsOf(file) {
  const options = { bundle: true, packages: 'external', format: 'esm', write: false, metafile: true, tsconfigRaw: {} };
  const [{ exports }] = Object.values(buildSync({ entryPoints: [file], ...options }).metafile.outputs);
  return exports;
}

/** The files that `import` resolves to in Node. */
function writeWrappers() {
  for (const { index } of entryPoints) {
    const path = `dist/cjs/${index}`;
    // Named one by one, since `export *` would pass on `__esModule` too.
    const names = exportsOf(`dist/esm/${index}.js`);
    writeFileSync(`${path}.mjs`, `export { ${names.join(', ')} } from './index.js';\n`);
    writeFileSync(`${path}.d.mts`, "export * from './index.js';\n");
    if (names.includes('default')) shareDefaultExport(path);
  }
}

/** ESLint compares plugins by identity, so `require` has to give the same object as a default import. */
function shareDefaultExport(path) {
  const plugin = "Object.defineProperty(exports.default, 'default', { value: exports.default })";
  appendFileSync(`${path}.js`, `module.exports = ${plugin};\n`);
  appendFileSync(`${path}.d.mts`, "export { default } from './index.js';\n");
}

rmSync('dist', { recursive: true, force: true });
tsc('--outDir', 'dist/cjs', '--declaration');
tsc('--outDir', 'dist/esm', '--module', 'esnext', '--moduleResolution', 'bundler', '--noCheck');
// The command is compiled separately, because only it may use Node's types.
tsc('--project', 'cli', '--outDir', 'dist/cjs', '--noCheck');
bundleParser('dist/cjs/cli/babel-parser.js');
chmodSync('dist/cjs/cli/main.js', 0o755);
// A bundler reads the nearest package.json, so this one repeats the files that check the versions of the peers.
const { sideEffects } = require('../package.json');
writeFileSync('dist/esm/package.json', `${JSON.stringify({ type: 'module', sideEffects })}\n`);
writePluginVersion();
writeBuildId();
joinCore();
makeSwaggerOptional();
writeWrappers();
