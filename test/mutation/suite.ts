// The tests that run the library in Jest's own process, since only those can see a mutant.
// Stryker starts Jest once for each mutant, and one file loads far sooner than many.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const files = ['enum', 'wire', 'decorators', 'json', 'collections', 'machine']
  .flatMap((folder) => readdirSync(join(__dirname, '..', folder)).map((name) => `../${folder}/${name}`))
  .filter((file) => file.endsWith('.test.ts'));

describe.each([...files, '../adapters/class-validator.test.ts'])('%s', (file) => {
  jest.requireActual(file);
});
