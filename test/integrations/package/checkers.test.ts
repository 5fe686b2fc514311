import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../support/compile.js';
import { program } from '../support/home.js';

const folder = mkdtempSync(join(tmpdir(), 'enumerion-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('publint and arethetypeswrong find nothing', () => {
  execFileSync('npm', ['pack', '--pack-destination', folder], { cwd: root, stdio: 'pipe' });
  const tarball = join(folder, readdirSync(folder)[0]!);
  const check = (tool: string, ...options: string[]) =>
    execFileSync(program(tool), [tarball, ...options], { cwd: folder, encoding: 'utf8' });
  expect(check('publint', '--strict')).toContain('All good');
  expect(check('attw')).toContain('No problems found');
});
