// Runs Stryker on the source files that the arguments name, from the root of the repository.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const files = process.argv.slice(2);
// Stryker also takes a range of lines, as in src/enum/seal.ts:20-30.
const missing = files.find((file) => !existsSync(file.replace(/:[\d:-]+$/, '')));
if (!files.length || missing) {
  const problem = missing ? `There is no file ${missing}.` : 'Name the source files to mutate.';
  console.error(`${problem} For example: npm run mutate -- src/enum/freeze.ts`);
  process.exit(2);
}

const stryker = join(import.meta.dirname, 'node_modules/.bin/stryker');
const config = join(import.meta.dirname, 'stryker.config.mjs');
process.exit(spawnSync(stryker, ['run', config, '--mutate', files.join()], { stdio: 'inherit' }).status ?? 1);
