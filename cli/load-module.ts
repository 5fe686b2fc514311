import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Jiti from 'jiti';
import { isPlainObject, isTrackable } from '../src/adapter-kit.js';
import { decoratedFields } from './decorated-fields.js';
import { reasonOf } from './outcome.js';
import { tsconfigOf, typeScriptImports } from './typescript-imports.js';

type Exports = Record<string, unknown>;

/** Runs a module, and gives its exports. */
export async function loadModule(name: string): Promise<Exports> {
  const path = resolve(name);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`There is no file ${name}. Give the path of the module that exports your enums.`);
  }
  const load = /\.[cm]?js$/.test(path) ? () => import(pathToFileURL(path).href) : typeScriptLoader(path);
  try {
    return flatten((await load()) as Exports);
  } catch (cause) {
    throw new Error(`${name} failed as it was loaded: ${reasonOf(cause)}`, { cause });
  }
}

/** A warning if the module is JavaScript, and the TypeScript file beside it has changed since. */
export function staleBuildWarnings(name: string): string[] {
  const source = name.replace(/\.([cm]?)js$/, '.$1ts');
  const changedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? NaN;
  return changedAt(source) > changedAt(name)
    ? [`${name} is older than ${source}. Build it again, or give ${source}.`]
    : [];
}

function typeScriptLoader(path: string): () => Promise<unknown> {
  const { createJiti } = findJiti(path);
  const compile = createJiti(path, { fsCache: false }).options.transform!;
  const tsconfig = tsconfigOf(path);
  const jiti = createJiti(path, {
    fsCache: false,
    interopDefault: false,
    tsconfigPaths: dirname(path),
    // jiti does not tell Babel which file it compiles, so the plugins are made here, for each file.
    transform: (file) =>
      compile({
        ...file,
        babel: { ...file.babel, plugins: [typeScriptImports(file.filename!, tsconfig), decoratedFields] },
      }),
  });
  return () => jiti.import(path);
}

/** Looks in the user's project first, because a package manager may hide an optional peer from this package. */
function findJiti(path: string): typeof Jiti {
  for (const from of [path, __filename]) {
    try {
      const found = createRequire(from)('jiti') as Partial<typeof Jiti>;
      // Other tools still bring version 1.
      if (found.createJiti) return found;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new Error('Loading TypeScript needs jiti 2. Install it with "npm install --save-dev jiti".');
}

/** Node shows some of a CommonJS module's exports only inside `default`. */
function flatten(exports: Exports): Exports {
  const { default: main, ...named } = exports;
  delete named['module.exports'];
  if (!isPlainObject(main) || isTrackable(main)) return { ...named, ...(main !== undefined && { default: main }) };
  // An ES module's default export may be an enum itself, or hold one under the name of another export.
  const isWholeModule = Object.entries(named).every(([name, value]) => main[name] === value);
  return { ...(!isWholeModule && { default: main }), ...main, ...named };
}
