// Bundles the benchmark, and runs it on the built package. Arguments name the benchmarks to run.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { startPostgres } from '../support/servers/postgres.mjs';

// In the root's build folder, `enumerion` resolves to the built package. NODE_PATH adds the peers.
const outdir = join(import.meta.dirname, '../../build');
const outfile = join(outdir, 'bench.js');
const entryPoints = { bench: join(import.meta.dirname, 'main.ts'), 'no-enum': join(import.meta.dirname, 'no-enum.ts') };
buildSync({ entryPoints, outdir, bundle: true, packages: 'external', platform: 'node', tsconfigRaw: {} });

const names = process.argv.slice(2);
const isWanted = (name) => !names.length || names.includes(name);
const env = { ...process.env, NODE_PATH: join(import.meta.dirname, 'node_modules') };
if (['constraint', 'checkColumn', 'transaction'].some(isWanted)) env.BENCH_POSTGRES_URL = await startPostgres();

const run = (node, args) => spawnSync(node, ['--expose-gc', outfile, ...args], { env, stdio: 'inherit' }).status ?? 1;
let status = run(process.execPath, names);
// What a codec adds depends on how quick the engine's own JSON is.
if (isWanted('json')) status ||= run(join(import.meta.dirname, 'node_modules/node-24/bin/node'), ['json']);
process.exit(status);
