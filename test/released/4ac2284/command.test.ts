// The command's flags and exit codes. It runs from the source, in a folder of its own for each test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { changesSince, toDot, toMermaid } from 'enumerion';
import { constraintSql } from 'enumerion/sql';
import * as locked from './locked.js';

const root = join(__dirname, '../../..');
const goldenLock = join(__dirname, 'golden/lock.txt');
const COMMAND = ['--import', pathToFileURL(require.resolve('tsx')).href, join(root, 'cli/main.ts')];

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** A project with the released lock file, and the module `enums.cjs`, which exports what `enums` evaluates to. */
function project(enums = 'locked') {
  const cwd = mkdtempSync(join(tmpdir(), 'enumerion-released-'));
  folders.push(cwd);
  copyFileSync(goldenLock, join(cwd, 'enums.lock.json'));
  // The module is JavaScript, so that tsx loads it and it shares the command's copy of the library.
  const source = `const locked = require(${JSON.stringify(join(__dirname, 'locked.ts'))});`;
  writeFileSync(join(cwd, 'enums.cjs'), `${source}\nmodule.exports = { ...${enums} };\n`);

  async function run(line: string) {
    const env = { ...process.env, TSX_TSCONFIG_PATH: join(root, 'tsconfig.json') };
    const child = spawn(process.execPath, [...COMMAND, ...line.split(' ')], { cwd, env });
    const [output, note, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
    return { code, output, note };
  }
  const has = (name: string) => existsSync(join(cwd, name));
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
  return { run, has, read };
}

describe('check', () => {
  test.concurrent('passes the released lock file for the same enums, and leaves it alone', async () => {
    const { run, read } = project();
    const result = await run('check enums.cjs --json');
    expect(result).toMatchObject({ code: 0 });
    expect(JSON.parse(result.output)).toEqual([]);
    expect(read('enums.lock.json')).toBe(readFileSync(goldenLock, 'utf8'));
  });

  test.concurrent('exits with 1 when the file of --lock is missing', async () => {
    const { run, has } = project();
    expect(await run('check enums.cjs --lock other.json')).toMatchObject({ code: 1 });
    expect(has('other.json')).toBe(false);
  });

  test.concurrent('exits with 1 for a safe change, until --update records it', async () => {
    const { run, read } = project('{ ...locked, extra: locked.Day }');
    expect(await run('check enums.cjs')).toMatchObject({ code: 1 });
    expect(await run('check enums.cjs --update')).toMatchObject({ code: 0 });
    expect(changesSince(JSON.parse(read('enums.lock.json')), { ...locked, extra: locked.Day })).toEqual([]);
  });

  test.concurrent('records a breaking change only with --force', async () => {
    const { run, read } = project('{ ...locked, theirs: locked.Status }');
    const refused = await run('check enums.cjs --update --json');
    expect(refused).toMatchObject({ code: 1 });
    expect(JSON.parse(refused.output)[0]).toMatchObject({
      enum: 'theirs',
      breaking: true,
      message: expect.any(String),
    });
    expect(read('enums.lock.json')).toBe(readFileSync(goldenLock, 'utf8'));

    expect(await run('check enums.cjs --update --force')).toMatchObject({ code: 0 });
    expect(changesSince(JSON.parse(read('enums.lock.json')), { ...locked, theirs: locked.Status })).toEqual([]);
  });

  test.concurrent('exits with 2 when it cannot run', async () => {
    expect(await project().run('check absent.cjs')).toMatchObject({ code: 2 });
  });
});

describe('sql', () => {
  const flags = '--dialect postgres --schema work --table tasks --column status --initial NEW --initial ON_HOLD';
  const options = { dialect: 'postgres', schema: 'work', table: 'tasks', column: 'status' } as const;

  test.concurrent.each([
    ['up', flags],
    ['down', `${flags} --down`],
  ] as const)('prints the statements of `%s`', async (direction, given) => {
    const result = await project().run(`sql enums.cjs Status ${given}`);
    expect(result).toMatchObject({ code: 0 });
    const statements = constraintSql(locked.Status, { ...options, initial: ['NEW', 'ON_HOLD'] })[direction];
    expect(statements).not.toEqual([]);
    for (const statement of statements) expect(result.output).toContain(statement);
  });
});

test.concurrent.each([
  ['diagram enums.cjs door', toMermaid(locked.door)],
  ['diagram enums.cjs door --format mermaid', toMermaid(locked.door)],
  ['diagram enums.cjs Status --format dot', toDot(locked.Status)],
  ['--help', expect.stringContaining('check')],
  ['-h', expect.stringContaining('check')],
  ['--version', expect.stringMatching(/^\d+\.\d+\.\d+/)],
])('`%s` prints its result', async (line, output) => {
  expect(await project().run(line)).toMatchObject({ code: 0, output });
});
