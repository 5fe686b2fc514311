// The list of patches is closed. If this test fails for a new one, read "Work around another library" in CONTRIBUTING.md.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { PATCHES } from '../../../decorators/patch.js';
import { read } from '../../support/manual.js';
import { home } from '../support/home.js';

const SHARED_STATE = 'globalThis.Symbol(enumerion)';
const DECORATORS = [SHARED_STATE, 'Symbol.metadata'];
const DISCRIMINATORS = 'defaultMetadataStorage._typeMetadatas.set';
const RULES = 'classValidatorMetadataStorage.getTargetValidationMetadatas';

/** What each import path may change when it is imported, and when it is first used. */
const ALLOWED: Record<string, { onImport: string[]; onUse: string[] }> = {
  enumerion: { onImport: [SHARED_STATE], onUse: [] },
  'enumerion/sql': { onImport: [SHARED_STATE], onUse: [] },
  'enumerion/graphql': { onImport: [SHARED_STATE], onUse: [] },
  'enumerion/drizzle': { onImport: [SHARED_STATE], onUse: [] },
  'enumerion/prisma': { onImport: [SHARED_STATE], onUse: [] },
  'enumerion/zod': { onImport: [SHARED_STATE], onUse: [] },
  'enumerion/eslint': { onImport: [], onUse: [] },
  'enumerion/decorators': { onImport: DECORATORS, onUse: [DISCRIMINATORS] },
  'enumerion/class-validator': { onImport: DECORATORS, onUse: [RULES] },
  'enumerion/nestjs': { onImport: DECORATORS, onUse: [DISCRIMINATORS, RULES] },
  'enumerion/nestjs-graphql': {
    onImport: DECORATORS,
    onUse: ['TransformOperationExecutor.prototype.transform', 'EnumDefinitionFactory.prototype.getEnumValues'],
  },
  'enumerion/typeorm': {
    onImport: [SHARED_STATE],
    onUse: ['FindOperator.prototype.transformValue', 'EntityMetadata.prototype.createPropertiesMap'],
  },
  'enumerion/mongoose': {
    onImport: [SHARED_STATE],
    onUse: [
      'Document.prototype.$toObject',
      'Document.prototype.$__delta',
      'Document.prototype.$__hasOnlyPrimitiveValues',
      'Query.prototype.__distinct',
      // This is `Schema.Types`, where Mongoose tells a plugin to put its schema type.
      'mongoose/lib/schema/index.js.Enumerion',
    ],
  },
};

/** What the dependency reflect-metadata adds, unless the framework has loaded it already. */
const isPolyfill = (change: string) => /^Reflect\.(decorate$|.*metadata)/i.test(change);

const recorded = new Set<string>();

test.each(Object.entries(ALLOWED))('%s changes only what is on the list', (path, allowed) => {
  const env = { ...process.env, NODE_PATH: join(home, 'node_modules') };
  const seen = JSON.parse(`${execFileSync(process.execPath, [join(__dirname, 'watch-patches.mjs'), path], { env })}`);
  const mayPolyfill = allowed.onImport === DECORATORS;
  expect(seen.unwatched).toEqual([]);
  expect(seen.onImport.filter((change) => !(mayPolyfill && isPolyfill(change))).sort()).toEqual(
    [...allowed.onImport].sort(),
  );
  expect(seen.onUse.sort()).toEqual([...allowed.onUse].sort());
  for (const name of seen.recorded) recorded.add(name);
});

test('every import path is watched', () => {
  const paths = Object.keys(JSON.parse(read('package.json')).exports).filter((path) => path !== './package.json');
  expect(Object.keys(ALLOWED).sort()).toEqual(paths.map((path) => path.replace('.', 'enumerion')).sort());
});

test('those changes are the recorded patches, except for the two that only a bundle needs', () => {
  const unused = Object.keys(PATCHES).filter((name) => !recorded.has(name));
  expect(unused).toEqual(['Map.prototype.has', 'Object.prototype.recursionStack']);
});

test.each(Object.keys(PATCHES))('the manual lists %s', (name) => {
  expect(read('docs/patches.md')).toContain(`\`${name}\``);
});
