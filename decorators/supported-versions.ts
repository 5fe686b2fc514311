// package.json accepts every version of every peer, because npm would otherwise refuse to install even the core.
// So each adapter checks its own packages, in a file named supported.ts that its index imports first.
// `sideEffects` in package.json lists both files, or a bundler would drop that import.
import { definitionError } from '../src/adapter-kit.js';

/** docs/installing.md shows this table, and a test compares the two. */
export const SUPPORTED_VERSIONS = {
  'class-transformer': '0.5',
  'class-validator': '0.13 to 0.15',
  '@nestjs/common': '10 to 12',
  '@nestjs/swagger': '8 to 12',
  '@nestjs/graphql': '12 to 14',
  graphql: '15 to 17',
  typeorm: '0.3.20 to 1.x',
  'drizzle-orm': '0.45 to 1.0',
  mongoose: '8.10 to 9.x',
  zod: '4.2 to 4.x',
} as const;

/**
 * Throws unless the installed package has a feature that tells it from the versions that are too old.
 * A feature is tested, and not a version number, because a bundle has no package.json to read.
 * Look for the feature on an export that old versions have too: webpack stops at an export that is missing.
 */
export function checkSupported(importPath: string, name: keyof typeof SUPPORTED_VERSIONS, hasFeature: boolean): void {
  if (hasFeature) return;
  const problem = `the installed version of ${name} is too old. The supported versions are ${SUPPORTED_VERSIONS[name]}.`;
  throw definitionError(importPath, `${problem} Upgrade ${name}, or use only the core, which does not need it.`);
}
