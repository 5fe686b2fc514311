// Run from the root of the repository, by `npm run mutate`.
import { project } from '../../jest.config.mjs';

export default {
  testRunner: 'jest',
  plugins: [import.meta.resolve('@stryker-mutator/jest-runner')],
  ignorePatterns: ['dist', 'build'],
  mutate: ['src/**/*.ts', 'decorators/**/*.ts'],
  jest: {
    config: project('mutation', ['**/test/mutation/suite.ts']),
    enableFindRelatedTests: false,
  },
  concurrency: 2,
  reporters: ['progress-append-only', 'clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false, allowColor: false },
  jsonReporter: { fileName: 'build/mutation.json' },
  thresholds: { break: 90 },
};
