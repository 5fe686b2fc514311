// The package's import paths. Each folder in adapters/ is one, so adding an adapter needs no list to be edited.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const adapters = readdirSync(join(import.meta.dirname, '../adapters')).sort();

/** `subpath` is the key in the `exports` of package.json, and `index` is the source file without its extension. */
export const entryPoints = [
  { subpath: '.', index: 'src/index' },
  { subpath: './decorators', index: 'decorators/index' },
  ...adapters.map((name) => ({ subpath: `./${name}`, index: `adapters/${name}/index` })),
];
