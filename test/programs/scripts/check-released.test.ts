import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../support/compile.js';

const AUTHOR = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
let cwd: string;
const git = (...args: string[]) => execFileSync('git', [...AUTHOR, ...args], { cwd, stdio: 'pipe' });
const write = (name: string, text: string) => writeFileSync(join(cwd, 'test/released', name), text);
const check = (folder = cwd) =>
  spawnSync(process.execPath, [join(root, 'scripts/check-released.mjs')], { cwd: folder, encoding: 'utf8' });
function commit() {
  git('add', '--all');
  git('commit', '-m', 'Change');
}

beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'enumerion-guard-'));
  mkdirSync(join(cwd, 'test/released'), { recursive: true });
  git('init', '--initial-branch=main');
  write('a.ts', 'first');
  commit();
});
afterEach(() => rmSync(cwd, { recursive: true }));

test('a new file passes', () => {
  write('b.ts', 'second');
  commit();
  expect(check()).toMatchObject({ status: 0, stdout: 'The 2 files of test/released are unchanged.\n' });
});

test.each([
  ['an edit', () => write('a.ts', 'edited')],
  ['a deletion', () => git('rm', 'test/released/a.ts')],
  ['a rename', () => git('mv', 'test/released/a.ts', 'test/released/b.ts')],
])('%s fails, committed or not, until the printed command restores the file', (_, change) => {
  change();
  expect(check().status).toBe(1);
  commit();
  const { status, stderr } = check();
  expect(status).toBe(1);

  git(...stderr.split('  git ')[1]!.trim().split(' '));
  commit();
  expect(check().status).toBe(0);
});

test('deleting a file and adding it again with other contents fails', () => {
  write('b.ts', 'second');
  git('rm', 'test/released/a.ts');
  commit();
  write('a.ts', 'edited');
  commit();
  expect(check().status).toBe(1);
});

test('a branch may correct a new file before it is merged', () => {
  git('switch', '-c', 'pin');
  for (const text of ['draft', 'final']) {
    write('b.ts', text);
    commit();
  }
  git('switch', 'main');
  git('merge', '--no-ff', '-m', 'Merge', 'pin');
  expect(check()).toMatchObject({ status: 0, stdout: expect.stringContaining('2 files') });
});

test('a shallow clone is refused, because it would take an edit for the original', () => {
  write('a.ts', 'edited');
  commit();
  git('clone', '--depth=1', pathToFileURL(cwd).href, 'shallow');
  expect(check(join(cwd, 'shallow'))).toMatchObject({ status: 1, stderr: expect.stringContaining('--unshallow') });
});
