// Puts Babel's parser inside the command. As a dependency it would add 5 MB to every install, mostly unused files.
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

export function bundleParser(outfile) {
  const { version } = JSON.parse(readFileSync('node_modules/@babel/parser/package.json', 'utf8'));
  const license = readFileSync('node_modules/@babel/parser/LICENSE', 'utf8');
  buildSync({
    entryPoints: ['cli/babel-parser.ts'],
    outfile,
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    banner: { js: `/*! @babel/parser ${version}\n\n${license}*/` },
  });
}
