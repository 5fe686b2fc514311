import { join } from 'node:path';
import { project } from '../../jest.config.mjs';

const integration = (name, testMatch, globals = {}, modules = {}) => ({
  ...project(name, testMatch, modules),
  rootDir: join(import.meta.dirname, '../..'),
  // Lets the root's packages find the drivers and platforms that are installed here.
  modulePaths: [join(import.meta.dirname, 'node_modules')],
  globals,
});

const typeorm = (version, ENGINE) =>
  integration(
    `TypeORM ${version}, ${ENGINE}`,
    ['**/typeorm*.test.ts'],
    { ENGINE },
    version === '0.3' ? { '^typeorm$': 'typeorm-0.3' } : {},
  );

export default {
  testTimeout: 300_000,
  projects: [
    integration('integrations', ['**/test/integrations/**/*.test.ts']),
    typeorm('0.3', 'sqljs'),
    typeorm('0.3', 'postgres'),
  ],
};
