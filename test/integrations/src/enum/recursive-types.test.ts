import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** A type that recurses without end makes the compiler hang, so it runs in a process that can be stopped. */
function compile(project: string) {
  const args = [require.resolve('../../../../node_modules/typescript/bin/tsc'), '--project', join(__dirname, project)];
  return spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 200_000 });
}

test.each([
  ['members and collections fit the recursive types of ORMs, forms and stores', 'recursive-types'],
  ['the declaration in the manual keeps the type of a collection in a Vue ref', 'recursive-types/vue-collections'],
])('%s', (_, project) => {
  const { error, stdout, status } = compile(project);
  expect(error).toBeUndefined();
  expect(stdout).toBe('');
  expect(status).toBe(0);
});
