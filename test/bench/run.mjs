// Bundles the benchmark, and runs it on the built package. Arguments name the benchmarks to run.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

// In the root's build folder, `enumerion` resolves to the built package. NODE_PATH adds the peers.
const outfile = join(import.meta.dirname, '../../build/bench.js');
const entryPoints = [join(import.meta.dirname, 'main.ts')];
buildSync({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', tsconfigRaw: {} });

const env = { ...process.env, NODE_PATH: join(import.meta.dirname, 'node_modules') };
const { status } = spawnSync(process.execPath, ['--expose-gc', outfile, ...process.argv.slice(2)], {
  env,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
