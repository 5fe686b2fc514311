import { join } from 'node:path';
import { DATABASE_TESTS, INTEGRATION_TESTS, project } from '../../jest.config.mjs';

const ES_MODULES = ['chai', 'postgres', 'mariadb', 'superjson', 'copy-anything', 'is-what', 'drizzle-orm'];

const DRIZZLE_1 = {
  '^drizzle-orm(/.*)?$': [
    join(import.meta.dirname, 'next/node_modules/drizzle-orm$1/index.js'),
    join(import.meta.dirname, 'next/node_modules/drizzle-orm$1.js'),
  ],
};

const integration = (name, testMatch, globals = {}, modules = {}) => ({
  ...project(name, testMatch, modules),
  rootDir: join(import.meta.dirname, '../..'),
  // Lets the root's packages find the drivers and platforms that are installed here.
  modulePaths: [join(import.meta.dirname, 'node_modules')],
  globals,
  transform: {
    ...project().transform,
    '/node_modules/.*\\.m?js$': join(import.meta.dirname, 'support/esm-transformer.mjs'),
  },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join('|')})/)`],
});

const TYPEORM_0_3 = { '^typeorm$': 'typeorm-0.3' };
const TYPEORM_TESTS = ['<rootDir>/test/databases/adapters/typeorm/*.test.ts'];
const SCENARIOS = '<rootDir>/test/integrations/src/machine/transaction.test.ts';

export default {
  testTimeout: 300_000,
  projects: [
    integration('integrations', INTEGRATION_TESTS),
    // `npm test` runs these on SQLite, and `npm run test:postgres` on PostgreSQL.
    ...['mariadb', 'mysql'].map((ENGINE) => integration(ENGINE, DATABASE_TESTS, { ENGINE })),
    ...['sqljs', 'postgres', 'mariadb', 'mysql'].map((ENGINE) =>
      integration(`TypeORM 0.3, ${ENGINE}`, TYPEORM_TESTS, { ENGINE }, TYPEORM_0_3),
    ),
    integration(
      'TypeORM 0.3',
      ['<rootDir>/test/unit/adapters/typeorm/*.test.ts', SCENARIOS],
      { ORM: 'TypeORM' },
      TYPEORM_0_3,
    ),
    integration(
      'Drizzle 1.0',
      ['<rootDir>/test/integrations/adapters/drizzle/*.test.ts', SCENARIOS],
      { DRIZZLE: '1.0', ORM: 'Drizzle' },
      DRIZZLE_1,
    ),
    integration('graphql 17', ['<rootDir>/test/unit/adapters/graphql/*.test.ts'], {}, { '^graphql$': 'graphql-17' }),
  ],
};
