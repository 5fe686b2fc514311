// Run from the root of the repository, by `npm run mutate`, once for each part.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const PARTS = {
  // The core is judged without the frameworks.
  core: { mutate: ['src/**/*.ts'], tests: ['enum', 'mapping', 'json', 'collections', 'machine', 'snapshot'] },
  adapters: {
    mutate: [
      '{decorators,adapters}/**/*.ts',
      'cli/lock-file.ts',
      '!adapters/eslint/**',
      // These do nothing without a PostgreSQL, MySQL or MongoDB server.
      '!adapters/sql/{postgres,mysql}.ts',
      '!adapters/sql/check/{postgres,mysql}-catalog.ts',
      '!adapters/typeorm/mysql-numbers.ts',
      '!adapters/mongoose/**',
      // This needs Fastify and WebSockets, which only the integration tests install.
      '!adapters/nestjs/replies.ts',
      // This acts only in a bundle.
      '!decorators/class-transformer/other-build.ts',
      // These act only where an old version of a package is installed.
      '!**/{supported,supported-versions,is-supported-nest}.ts',
    ],
    tests: ['decorators', 'adapters', 'databases', 'cli'],
  },
  // Each run of these tests type-checks a program, so this part is slow, and runs only when it is named.
  eslint: { mutate: ['adapters/eslint/**/*.ts'], tests: ['eslint'] },
};
const name = process.env.PART ?? 'core';
const { mutate, tests } = PARTS[name];

const testFilesIn = (folder) =>
  readdirSync(`test/${folder}`)
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => `test/${folder}/${file}`);

export default {
  testRunner: 'in-process',
  plugins: [join(import.meta.dirname, 'runner.mjs')],
  inProcess: { files: tests.flatMap(testFilesIn) },
  ignorePatterns: ['dist', 'build', 'test/integrations', 'test/toolchains', 'test/bench'],
  mutate,
  // The runner checks no types, and the ESLint tests need their samples as they are.
  disableTypeChecks: false,

  concurrency: 2,
  // A timeout counts as a detection, so a busy machine must not cause one. An endless loop is stopped much sooner.
  timeoutMS: 120_000,
  dryRunTimeoutMinutes: 20,
  // A failed test may leave a database or a server open.
  maxTestRunnerReuse: 500,
  // A second run tries only what has changed or survived. The file is also the full report, as JSON.
  incremental: true,
  incrementalFile: `build/mutation-${name}.json`,
  reporters: ['progress-append-only', 'clear-text'],
  clearTextReporter: { reportTests: false, logTests: false, allowColor: false },
  thresholds: { break: 90 },
};
