import jest from './jest.config.mjs';

export default {
  testRunner: 'jest',
  mutate: ['src/**/*.ts', 'decorators/**/*.ts'],
  jest: {
    // Stryker merges this into jest.config.mjs, whose two projects would each run the file.
    config: { ...jest.projects[0], projects: [], testMatch: ['**/test/mutation.ts'] },
    enableFindRelatedTests: false,
  },
  concurrency: 2,
  reporters: ['progress-append-only', 'clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false, allowColor: false },
  jsonReporter: { fileName: 'build/mutation.json' },
  thresholds: { break: 90 },
};
