// Runs Stryker over each part in turn. Arguments name the parts.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const stryker = join(import.meta.dirname, 'node_modules/.bin/stryker');
const config = join(import.meta.dirname, 'stryker.config.mjs');
for (const PART of process.argv.length > 2 ? process.argv.slice(2) : ['core', 'adapters']) {
  const { status } = spawnSync(stryker, ['run', config], { env: { ...process.env, PART }, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
