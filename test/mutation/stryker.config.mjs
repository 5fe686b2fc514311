import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { project } from '../../jest.config.mjs';

// Every test imports the whole library, so Jest would find them all related. The unit tests of each file's folder run.
const files = process.argv[process.argv.indexOf('--mutate') + 1].split(',');
const folders = new Set(files.map((file) => dirname(file).split('/').slice(0, 2).join('/')));
const tests = [...folders].map((folder) => `<rootDir>/test/{unit,databases}/${folder}/**/*.test.ts`);

export default {
  testRunner: 'jest',
  plugins: [fileURLToPath(import.meta.resolve('@stryker-mutator/jest-runner'))],
  jest: { config: { ...project('mutation', tests), projects: undefined }, enableFindRelatedTests: false },
  ignorePatterns: ['dist', 'build', 'test/integrations', 'test/toolchains', 'test/bench'],
  // The tests check no types.
  disableTypeChecks: false,
  // A timeout counts as a detection, so a busy machine must not cause one.
  timeoutMS: 60_000,
  reporters: ['progress-append-only', 'clear-text'],
  clearTextReporter: { reportTests: false, logTests: false, allowColor: false },
};
