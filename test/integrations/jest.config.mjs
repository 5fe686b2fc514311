import { join } from 'node:path';
import { project } from '../../jest.config.mjs';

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

const typeorm = (version, ENGINE) =>
  integration(
    `TypeORM ${version}, ${ENGINE}`,
    [ENGINE === 'mariadb' || ENGINE === 'mysql' ? '**/typeorm-{adoption,columns}.test.ts' : '**/typeorm*.test.ts'],
    { ENGINE },
    version === '0.3' ? { '^typeorm$': 'typeorm-0.3' } : {},
  );

const constraints = (ENGINE) =>
  integration(`constraints, ${ENGINE}`, ['**/constraint.test.ts', '**/test/databases/*.test.ts'], { ENGINE });

export default {
  testTimeout: 300_000,
  projects: [
    integration('integrations', ['**/test/integrations/**/*.test.ts']),
    typeorm('0.3', 'sqljs'),
    typeorm('0.3', 'postgres'),
    typeorm('0.3', 'mariadb'),
    typeorm('1', 'mariadb'),
    typeorm('0.3', 'mysql'),
    typeorm('1', 'mysql'),
    constraints('mariadb'),
    constraints('mysql'),
    integration('Drizzle 1.0', ['**/integrations/drizzle*.test.ts'], { DRIZZLE: '1.0' }, DRIZZLE_1),
    integration('graphql 17', ['**/adapters/graphql.test.ts'], {}, { '^graphql$': 'graphql-17' }),
  ],
};
