// Runs the samples of docs/front-ends-and-bundlers.md in the real libraries, and the mistakes that the page warns of.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { enterCopyOf, npm, root, run, tarball } from '../support.mjs';

/** Saves each sample as the file that the comment on its first line names. */
function saveSamples() {
  const page = readFileSync(join(root, 'docs/front-ends-and-bundlers.md'), 'utf8');
  // The rest of the page is not about front ends, and the unit tests run its sample.
  const [frontEnds] = page.split('## Share enums in a monorepo');
  for (const [, code] of frontEnds.matchAll(/^```\w+\n(.*?)^```$/gms)) {
    const file = /^(?:\/\/|<!--) (\S+\.\w+)(?: -->)?\n/.exec(code)?.[1];
    if (!file) throw new Error(`This sample must start with a comment that names its file:\n${code}`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
  }
}

enterCopyOf(import.meta.dirname);
saveSamples();
npm(['ci']);
npm(['install', '--no-save', tarball()]);

// Angular does not run on Node 20.
const options = ['--import', 'tsx', '--test', '--test-concurrency=1', '--test-reporter=spec'];
run('node_modules/node-24/bin/node', [...options, 'checks/*.test.mjs'], { stdio: 'inherit' });
