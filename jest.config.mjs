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

/** The tests that run on every SQL database. The last one is older than the layout, and may not be moved. */
export const DATABASE_TESTS = [
  '**/test/databases/**/*.test.ts',
  '**/test/released/*/databases/*.test.ts',
  '**/test/released/4ac2284/constraint.test.ts',
];

/** The tests that need the packages of `test/integrations`, or its servers. */
export const INTEGRATION_TESTS = ['**/test/integrations/**/*.test.ts', '**/test/released/*/integrations/*.test.ts'];

const folder = (name) => project(name, [`<rootDir>/test/${name}/**/*.test.ts`]);
const except = (patterns) => patterns.map((pattern) => `!${pattern}`);

export default {
  projects: [
    folder('unit'),
    folder('types'),
    folder('programs'),
    project('databases', DATABASE_TESTS),
    project('released', ['<rootDir>/test/released/**/*.test.ts', ...except([...DATABASE_TESTS, ...INTEGRATION_TESTS])]),
  ],
  // Compiling a program or packing the library takes longer than the default five seconds.
  testTimeout: 300_000,
  // By default Jest leaves a core idle, which on two cores doubles the run.
  maxWorkers: '100%',
};
