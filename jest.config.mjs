/** Settings that run the given tests against the source. The packages under `test/` build on them. */
export const project = (displayName, testMatch, modules = {}) => ({
  displayName,
  testMatch,
  roots: ['<rootDir>/test', '<rootDir>/src', '<rootDir>/decorators', '<rootDir>/adapters', '<rootDir>/cli'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/test/tsconfig.json' }] },
  moduleNameMapper: {
    '^enumerion$': '<rootDir>/src/index.ts',
    '^enumerion/decorators$': '<rootDir>/decorators/index.ts',
    '^enumerion/(.*)$': '<rootDir>/adapters/$1/index.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1', '$1.js'],
    ...modules,
  },
  modulePathIgnorePatterns: ['<rootDir>/test/toolchains'],
});

// `npm run test:postgres` sets this, and then only the tests that use a database run.
const suites = process.env.TEST_POSTGRES_URL
  ? [
      '**/*.postgres.ts',
      '**/typeorm*.test.ts',
      '**/constraint.test.ts',
      '**/test/databases/*.test.ts',
      '**/order-service.test.ts',
    ]
  : ['**/*.test.ts'];

export default {
  ...project('main', [...suites, '!**/test/integrations/**']),
  // Compiling a program or packing the library takes longer than the default five seconds.
  testTimeout: 300_000,
  // By default Jest leaves a core idle, which on two cores doubles the run.
  maxWorkers: '100%',
};
