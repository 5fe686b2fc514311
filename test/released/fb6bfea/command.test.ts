// The flags and exit codes that version 1.0.0 added. The command runs from the source, in a repository of its own.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';

const root = join(__dirname, '../../..');
const COMMAND = ['--import', pathToFileURL(require.resolve('tsx')).href, join(root, 'cli/main.ts')];

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** Commits `before` as src/a.ts, writes `after` over it, and runs the command. */
async function run(line: string, before: string, after = before) {
  const cwd = mkdtempSync(join(tmpdir(), 'enumerion-released-'));
  folders.push(cwd);
  mkdirSync(join(cwd, 'src'));
  writeFileSync(join(cwd, 'src/a.ts'), before);
  writeFileSync(join(cwd, 'enums.cjs'), `module.exports = require(${JSON.stringify(join(__dirname, 'locked.ts'))});`);
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of ['init -q', 'add .', 'commit -qm Start']) {
    execFileSync('git', [...author, ...args.split(' ')], { cwd });
  }
  writeFileSync(join(cwd, 'src/a.ts'), after);

  const env = { ...process.env, TSX_TSCONFIG_PATH: join(root, 'tsconfig.json') };
  const child = spawn(process.execPath, [...COMMAND, ...line.split(' ')], { cwd, env });
  const [output, , [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { code, output };
}

describe('scan', () => {
  const scan = async (before: string, after?: string) => {
    const { code, output } = await run('scan src --against HEAD --json', before, after);
    return { code, findings: JSON.parse(output) };
  };
  const place = { file: 'src/a.ts', line: 1, enum: 'E', member: 'B', message: expect.any(String) };

  test.concurrent('exits with 0 for a safe change', async () => {
    const findings = [{ ...place, breaking: false }];
    expect(await scan('enum E { A }', 'enum E { A, B }')).toMatchObject({ code: 0, findings });
  });

  test.concurrent('exits with 1 for a breaking change', async () => {
    const findings = [{ ...place, breaking: true }];
    expect(await scan('enum E { A, B }', 'enum E { A }')).toMatchObject({ code: 1, findings });
  });

  test.concurrent('exits with 0 for a value that it cannot work out', async () => {
    const findings = [{ ...place, breaking: false, unchecked: true }];
    expect(await scan('enum E { A, B = f() }')).toMatchObject({ code: 0, findings });
  });

  test.concurrent('leaves out an enum under enumerion-ignore', async () => {
    const ignored = (members: string) => `// enumerion-ignore: not stored\nenum E { ${members} }`;
    expect(await scan(ignored('A, B'), ignored('B'))).toEqual({ code: 0, findings: [] });
  });

  test.concurrent.each(['scan src', 'scan src --against absent'])('exits with 2 for `%s`', async (line) => {
    expect(await run(line, 'enum E { A }')).toMatchObject({ code: 2 });
  });
});

test.concurrent.each([
  ['client', true],
  ['drizzle', false],
])('sql --format %s', async (format, hasDelimiter) => {
  const { code, output } = await run(`sql enums.cjs Light --dialect mysql --table t --column c --format ${format}`, '');
  expect(code).toBe(0);
  expect(output).toContain('TRIGGER');
  expect(output.includes('DELIMITER')).toBe(hasDelimiter);
});
