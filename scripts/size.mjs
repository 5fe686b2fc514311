// What importing from the built package adds to a bundle: esbuild's minifier, then gzip at level 9.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const IMPORTS = [{ exports: '{ Enum }', limit: 8000 }, { exports: '*' }];

for (const { exports, limit } of IMPORTS) {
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
  console.log(`${exports}: ${bytes} bytes${limit ? `, of at most ${limit}` : ''}`);
  if (bytes > limit) process.exitCode = 1;
}
