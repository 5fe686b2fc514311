// What importing from the built package adds to a bundle: esbuild's minifier, then gzip at level 9.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

// The whole core misses its goal (see docs/figures.md), so its limit only keeps it from growing.
const BUDGETS = [
  { exports: '{ Enum }', goal: 3500, limit: 3500 },
  { exports: '*', goal: 8500, limit: 9200 },
];

for (const { exports, goal, limit } of BUDGETS) {
  const stdin = { contents: `export ${exports} from 'enumerion';`, resolveDir: '.' };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  });
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`${exports}: ${bytes} bytes; goal ${goal} ${bytes <= goal ? 'met' : 'MISSED'}; limit ${limit}`);
  if (bytes > limit) process.exitCode = 1;
}
