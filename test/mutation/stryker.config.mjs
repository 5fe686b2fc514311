// Run from the root of the repository, by `npm run mutate`, once for each part.
import { join } from 'node:path';
import { project } from '../../jest.config.mjs';

// The core is judged without the frameworks, which would take most of each run to load.
const PARTS = {
  core: { mutate: ['src/**/*.ts'], tests: ['enum', 'mapping', 'json', 'collections', 'machine', 'snapshot'] },
  adapters: {
    // Only the integration tests reach what is left out, and they need servers.
    mutate: [
      '{decorators,adapters}/**/*.ts',
      'cli/lock-file.ts',
      '!adapters/{drizzle,nestjs-graphql}/**',
      '!adapters/sql/{postgres,mysql}.ts',
      '!adapters/nestjs/replies.ts',
    ],
    tests: ['decorators', 'adapters', 'cli'],
  },
};
const name = process.env.PART ?? 'core';
const { mutate, tests } = PARTS[name];

export default {
  testRunner: 'jest',
  plugins: [import.meta.resolve('@stryker-mutator/jest-runner')],
  ignorePatterns: ['dist', 'build', 'test/integrations', 'test/toolchains', 'test/bench'],
  mutate,
  jest: {
    config: {
      ...project('mutation', ['**/test/mutation/suite.ts']),
      testEnvironment: join(import.meta.dirname, 'environment.mjs'),
      globals: { TEST_FOLDERS: tests },
    },
    enableFindRelatedTests: false,
  },

  concurrency: 2,
  // A second run tries only what has changed or survived.
  incremental: true,
  incrementalFile: `build/mutation-${name}.json`,
  reporters: ['progress-append-only', 'clear-text'],
  clearTextReporter: { reportTests: false, logTests: false, allowColor: false },
  thresholds: { break: name === 'core' ? 90 : 80 },
};
