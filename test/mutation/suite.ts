// The tests that run the library in Jest's own process, because only those can detect a mutant.
// Stryker starts Jest once for each mutant, and one file loads far sooner than many.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const { TEST_FOLDERS, WANTED_TESTS } = globalThis as any;

const files = (TEST_FOLDERS as string[])
  .flatMap((folder) => readdirSync(join(__dirname, '..', folder)).map((name) => `${folder}/${name}`))
  .filter((file) => file.endsWith('.test.ts'))
  // Loading is most of a run, so a file with no test for this mutant is left out.
  .filter((file) => !WANTED_TESTS || WANTED_TESTS.includes(file));

describe.each(files)('%s', (file) => {
  jest.requireActual(`../${file}`);
});
