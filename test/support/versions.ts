import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The major version of a package of the root. `npm run test:latest` installs newer ones than the lock file has. */
export const majorOf = (name: string) =>
  parseInt(JSON.parse(readFileSync(join(__dirname, '../../node_modules', name, 'package.json'), 'utf8')).version);
