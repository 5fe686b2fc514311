// What the summary of `check` says that it did not read. The command runs from the source.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../support/compile.js';

const cwd = mkdtempSync(join(tmpdir(), 'enumerion-check-'));
afterAll(() => rmSync(cwd, { recursive: true }));

function check(...args: string[]) {
  const command = ['--import', pathToFileURL(require.resolve('tsx')).href, join(root, 'cli/main.ts'), 'check', ...args];
  const env = { ...process.env, TSX_TSCONFIG_PATH: join(root, 'tsconfig.json') };
  const { status, stderr } = spawnSync(process.execPath, command, { cwd, env, encoding: 'utf8' });
  return { status, summary: stderr.trimEnd().split('\n').at(-1) };
}

test('a pass names each export that was not checked, and is still a pass', () => {
  const library = JSON.stringify(join(root, 'src/index.ts'));
  writeFileSync(join(cwd, 'day.cjs'), `exports.Day = require(${library}).Enum.define('Day', ['MON']);`);
  writeFileSync(
    join(cwd, 'enums.mjs'),
    `export { Day } from './day.cjs';
    export class Dto {}
    export const limit = 5;
    export default { LOW: 0, HIGH: 1 };`,
  );
  const unchecked = 'These exports were not checked: default, Dto.';
  expect(check('enums.mjs', '--update')).toEqual({
    status: 0,
    summary: `Wrote enums.lock.json. Commit it. ${unchecked}`,
  });
  expect(check('enums.mjs')).toEqual({ status: 0, summary: `Nothing has changed since enums.lock.json. ${unchecked}` });
  expect(check('day.cjs')).toEqual({ status: 0, summary: 'Nothing has changed since enums.lock.json.' });
});
