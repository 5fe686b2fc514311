import jest from './jest.config.mjs';

export default {
  testRunner: 'jest',
  mutate: ['src/**/*.ts', 'decorators/**/*.ts'],
  jest: {
    // The tests that run the library in Jest's own process: only those can see a mutant.
    config: {
      ...jest.projects[0],
      testMatch: ['**/test/{enum,wire,decorators,json,collections,machine}/*.test.ts', '**/class-validator.test.ts'],
      testPathIgnorePatterns: ['diagram-parsers'],
    },
  },
  concurrency: 2,
  reporters: ['progress-append-only', 'clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false, allowColor: false },
  jsonReporter: { fileName: 'build/mutation.json' },
  incremental: true,
  incrementalFile: 'build/mutation-incremental.json',
  thresholds: { break: 90 },
};
