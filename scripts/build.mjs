// Node runs one CommonJS copy, whether it is imported or required, so members and errors have one identity.
// Bundlers take the ES modules instead, again for both, and can drop what is not used.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';

const require = createRequire(import.meta.url);
const tsc = (...options) =>
  execFileSync(process.execPath, [require.resolve('typescript/lib/tsc.js'), '--noEmit', 'false', ...options], {
    stdio: 'inherit',
  });

rmSync('dist', { recursive: true, force: true });
tsc('--outDir', 'dist/cjs', '--declaration');
tsc('--outDir', 'dist/esm', '--module', 'esnext', '--moduleResolution', 'bundler', '--noCheck');
// Apart, since only the command may see Node's types.
tsc('--project', 'cli', '--outDir', 'dist/cjs', '--noCheck');
chmodSync('dist/cjs/cli/main.js', 0o755);
writeFileSync('dist/esm/package.json', '{ "type": "module", "sideEffects": false }\n');

for (const entry of Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)) {
  if (!entry.require) continue;
  const target = `./${basename(entry.require.default)}`;
  // Named one by one, since `export *` would pass on `__esModule` too.
  const names = Object.keys(require(resolve(entry.require.default))).join(', ');
  writeFileSync(entry.import.default, `export { ${names} } from '${target}';\n`);
  writeFileSync(entry.import.types, `export * from '${target}';\n`);
}
