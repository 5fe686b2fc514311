import { snapshotOf } from 'enumerion';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lockFileAt } from '../../../cli/lock-file.js';
import { thrown } from '../../support/thrown.js';

const snapshot = snapshotOf({ Größe: ['klein', '😀'] });
const text = JSON.stringify(snapshot, null, 2);
let folder: string;
let path: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'enumerion-lock-'));
  path = join(folder, 'lock.json');
});
afterEach(() => rmSync(folder, { recursive: true }));

test.each([
  ['a byte-order mark and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
])('a lock with %s reads the same', (_, bytes) => {
  writeFileSync(path, bytes);
  expect(lockFileAt(path).read()).toEqual(snapshot);
});

test.each([
  ['It is empty', ' \n'],
  ['It is not valid JSON', text.slice(0, -9)],
  ['It is not valid JSON', '{\n"version": nope\n}'],
  ['merge markers', `{\r\n<<<<<<< HEAD\r\n=======\r\n>>>>>>> main\r\n}`],
  ['neither UTF-8 nor UTF-16', Buffer.from(text, 'latin1')],
  ['neither UTF-8 nor UTF-16', Buffer.from([0, 1, 2])],
  ['Install a newer one', '{"version":2}'],
  ['malformed', '[]'],
])('a bad lock gives one line: %s', (problem, content) => {
  writeFileSync(path, content);
  const { message } = thrown(lockFileAt(path).read);
  expect(message).toMatch(/^\S+lock.json cannot be read\. .*\.$/);
  expect(message).toContain(problem);
});

test('a missing lock is read as undefined, and a folder is an error', async () => {
  expect(lockFileAt(path).read()).toBeUndefined();
  expect(lockFileAt(folder).read).toThrow('It is not a file');
  await expect(lockFileAt(join(path, 'lock.json')).write(snapshot)).rejects.toThrow('cannot be written');
});

test('writing replaces the file atomically, follows a symbolic link and keeps the permissions', async () => {
  writeFileSync(path, 'old');
  chmodSync(path, 0o640);
  const { ino } = statSync(path);
  const link = join(folder, 'link.json');
  symlinkSync(path, link);
  await lockFileAt(link).write(snapshot);
  expect(readFileSync(path, 'utf8')).toBe(`${text}\n`);
  expect(statSync(path).mode & 0o777).toBe(0o640);
  expect(statSync(path).ino).not.toBe(ino);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readdirSync(folder)).toHaveLength(2);
});

test('a first lock is created, and a name that looks like a merge marker is read as a name', async () => {
  const odd = snapshotOf({ Arrow: ['=======', '<<<<<<<'] });
  await lockFileAt(path).write(odd);
  expect(lockFileAt(path).read()).toEqual(odd);
});

test('a write that fails leaves no temporary file behind', async () => {
  mkdirSync(path);
  await expect(lockFileAt(path).write(snapshot)).rejects.toThrow('cannot be written');
  expect(readdirSync(folder)).toEqual(['lock.json']);
});
