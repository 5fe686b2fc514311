import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { scan } from '../../../../cli/scan/scan.js';

const base = realpathSync(mkdtempSync(join(tmpdir(), 'enumerion-scan-')));
afterAll(() => rmSync(base, { recursive: true }));

const TWO = 'enum E {\n  A,\n  B,\n}\n';
const ONE = 'enum E {\n  A,\n}\n';
const SETTINGS = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false', 'core.autocrlf=false'];

let root: string;
const at = (path: string) => join(root, path);
const git = (...args: string[]) =>
  execFileSync('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], { cwd: root, stdio: 'pipe' });
const run = (paths = ['.'], against = 'HEAD', folder = '') => scan(paths, { against }, at(folder));

function write(files: Record<string, string | Buffer>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), content);
  }
}

function commit(files: Record<string, string | Buffer> = {}) {
  write(files);
  git('add', '--all');
  git('commit', '--quiet', '--message', 'Change');
}

beforeEach(() => {
  root = mkdtempSync(join(base, 'repository-'));
  git('init', '--quiet', '--template=');
});

describe('the output', () => {
  beforeEach(() => {
    commit({ 'src/a.ts': TWO });
    write({ 'src/a.ts': `enum F { X = f() }\n${ONE}// enumerion-ignore\nenum G {}` });
  });

  test('has a line for each finding, breaking ones first', () => {
    const { code, output, note } = run();
    expect(code).toBe(1);
    expect(output!.split('\n')).toEqual([
      'src/a.ts:2: breaking: E.B: It is gone, and a stored 1 is no longer a member. Restore it, or migrate what is stored first.',
      expect.stringMatching(/^src\/a.ts:1: unchecked: F.X: Its value cannot be worked out/),
      'src/a.ts:1: safe: F: It is new.',
      '',
    ]);
    expect(note).toBe('Compared 2 enums with HEAD: 1 breaking, 1 unchecked, 1 safe. Left out by enumerion-ignore: 1.');
  });

  test('is a list with --json', () => {
    const message = expect.any(String);
    expect(JSON.parse(scan(['src'], { against: 'HEAD', json: true }, root).output!)).toEqual([
      { enum: 'E', breaking: true, message, file: 'src/a.ts', line: 2, member: 'B' },
      { enum: 'F', breaking: false, message, file: 'src/a.ts', line: 1, member: 'X', unchecked: true },
      { enum: 'F', breaking: false, message, file: 'src/a.ts', line: 1 },
    ]);
  });

  test('has the exit code 0 when changes are only safe or unchecked', () => {
    write({ 'src/a.ts': `enum F { X = f() }\n${TWO}` });
    expect(run().code).toBe(0);
  });
});

describe('the files', () => {
  test('of every TypeScript kind and with odd names are compared, and no others', () => {
    const names = ['a.ts', 'a.tsx', 'a.mts', 'a.cts', 'a.d.ts', '-a b.ts', '[id]/*.ts', 'ü"\t\n.ts', '.hidden/:a.ts'];
    const all = (text: string) => Object.fromEntries([...names, 'a.js', 'a.ts.txt'].map((name) => [name, text]));
    commit(all('const enum E { A, B }'));
    write(all('const enum E { A }'));
    const found = JSON.parse(scan(['.'], { against: 'HEAD', json: true }, root).output!);
    expect(found.map(({ file }) => file)).toEqual([...names].sort());
    expect(run().output!.trimEnd().split('\n')).toHaveLength(names.length);
    expect(run(['[id]']).note).toContain('Compared 1 enum ');
  });

  // Other systems refuse such a name.
  (process.platform === 'linux' ? test : test.skip)('whose names are not UTF-8 are compared', () => {
    const path = Buffer.concat([Buffer.from(at('caf')), Buffer.from([0xe9]), Buffer.from('.ts')]);
    writeFileSync(path, TWO);
    commit();
    expect(run().code).toBe(0);
    writeFileSync(path, ONE);
    expect(run().output).toContain('breaking: E.B');
  });

  test.each<[string, (text: string) => Buffer]>([
    ['a byte-order mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('with %s are read on both sides', (_, encode) => {
    const text = "enum E {\n  A = 'é',\n  B = `a\nb`,\n}";
    commit({ 'a.ts': encode(text), 'b.ts': text });
    write({ 'a.ts': text, 'b.ts': encode(text) });
    expect(run()).toEqual({ code: 0, output: '', note: 'Compared 2 enums with HEAD: nothing has changed.' });
  });

  test('that are untracked count, and those that git ignores do not', () => {
    commit({ 'a.ts': TWO, '.gitignore': 'dist' });
    renameSync(at('a.ts'), at('b.ts'));
    expect(run().output).toBe('b.ts:1: safe: E: It has moved here from a.ts.\n');
    write({ 'dist/b.ts': TWO });
    rmSync(at('b.ts'));
    expect(run().output).toMatch(/^a.ts:1: breaking: E: The enum is gone/);
  });

  test('outside the paths give constants, as they are on each side', () => {
    commit({ 'src/a.ts': "import { N } from '../lib/n'; enum E { A = N }", 'lib/n.ts': 'export const N = 1;' });
    write({ 'lib/n.ts': 'export const N = 2;' });
    expect(run(['src']).output).toContain('Its value was 1 and is now 2');
  });

  test('that a sparse checkout leaves out are not gone', () => {
    commit({ 'a/a.ts': ONE, 'b/b.ts': TWO });
    git('sparse-checkout', 'set', 'a');
    expect(existsSync(at('b/b.ts'))).toBe(false);
    expect(run().note).toBe('Compared 2 enums with HEAD: nothing has changed.');
  });

  test('are not run', () => {
    commit({ 'a.ts': `require('fs').writeFileSync(${JSON.stringify(at('ran'))}, ''); ${ONE}` });
    expect(run().code).toBe(0);
    expect(existsSync(at('ran'))).toBe(false);
  });

  test('that end in .ts and are not TypeScript are passed over', () => {
    commit({ 'a.ts': ONE });
    write({ 'de.ts': '<?xml version="1.0"?><TS>an enum value</TS>', 'video.ts': Buffer.from([0x47, 0, 0xff]) });
    expect(run()).toEqual({ code: 0, output: '', note: 'Compared 1 enum with HEAD: nothing has changed.' });
  });

  test.each(['\0GITCRYPT\0abcd', 'version https://git-lfs.github.com/spec/v1\n'])(
    'stored as %j are refused',
    (stored) => {
      commit({ 'a.ts': stored });
      write({ 'a.ts': ONE });
      expect(run).toThrow('git stores a.ts encrypted or in LFS');
    },
  );
});

describe('a syntax error', () => {
  test.each(['enum E { A B }', `<<<<<<< HEAD\n${ONE}=======\n${TWO}>>>>>>> other\n`, "enum E { A = '\\u12' }"])(
    'in the working tree stops the scan: %j',
    (text) => {
      commit({ 'a.ts': TWO });
      write({ 'a.ts': text });
      expect(run).toThrow(/^a.ts cannot be parsed: .*\(1:\d+\)$/);
    },
  );

  test('in the revision stops the scan', () => {
    commit({ 'a.ts': `${TWO} let = ;` });
    write({ 'a.ts': ONE });
    expect(run).toThrow('a.ts cannot be parsed as it is in HEAD');
  });

  test('in an unchanged file is named, and one in a file with no enum does not matter', () => {
    commit({ 'template.ts': 'enum <%= name %> {}' });
    write({ 'b.ts': 'let = ;' });
    expect(run().code).toBe(0);
    expect(run().note).toContain('Not scanned: template.ts (unchanged and cannot be parsed).');
  });
});

describe('the paths', () => {
  beforeEach(() => commit({ 'app/src/a.ts': TWO, 'app/src-old/a.ts': TWO, 'lib/a.ts': TWO, 'docs/a.md': '' }));

  test('start at the working directory, and so do those in the output', () => {
    write({ 'app/src/a.ts': ONE, 'app/src-old/a.ts': ONE, 'lib/a.ts': ONE });
    const files = (paths: string[]) => run(paths, 'HEAD', 'app').output!.match(/^[^:]+(?=:)/gm);
    expect(files(['./src/', 'src/a.ts'])).toEqual(['src/a.ts']);
    expect(files([at('lib')])).toEqual(['../lib/a.ts']);
  });

  test('are found from a subfolder in a git hook, which has GIT_DIR set', () => {
    write({ 'app/src/a.ts': ONE });
    const environment = jest.replaceProperty(process, 'env', { ...process.env, GIT_DIR: at('.git') });
    try {
      expect(run(['src'], 'HEAD', 'app').code).toBe(1);
    } finally {
      environment.restore();
    }
  });

  test('may have been deleted, or replaced by a file', () => {
    rmSync(at('lib'), { recursive: true });
    expect(run(['lib']).code).toBe(1);
    write({ lib: '' });
    expect(run(['lib']).code).toBe(1);
  });

  test.each([
    [['lib', 'scr'], 'scr exists neither in the working tree nor in the revision'],
    [['..'], '.. is outside the git repository'],
    [['.git'], '.git has no file that git lists'],
    [['docs'], 'There is no TypeScript file under docs'],
  ])('%j are refused', (paths, message) => expect(() => run(paths)).toThrow(message));

  test('may be symbolic links, and a link that leads out of them is named', () => {
    symlinkSync('lib', at('link'));
    symlinkSync('../../lib/a.ts', at('app/src/outside.ts'));
    symlinkSync('a.ts', at('app/src/inside.ts'));
    symlinkSync('loop.ts', at('app/src/loop.ts'));
    commit();
    write({ 'lib/a.ts': ONE });
    expect(run(['link']).output).toMatch(/^lib\/a.ts:1: breaking/);
    expect(run(['app']).note).toMatch(/ Not scanned: app\/src\/outside.ts \(a symbolic link\).$/);
  });

  test('may hold a submodule, which is named', () => {
    git('clone', '--quiet', root, 'lib/vendor');
    expect(run(['lib']).note).toMatch(/^Compared 1 enum .* Not scanned: lib\/vendor \(a submodule\).$/);
    commit();
    expect(run(['lib']).note).toMatch(/^Compared 1 enum .* Not scanned: lib\/vendor \(a submodule\).$/);
    expect(() => run(['lib/vendor/app'])).toThrow('inside a submodule');
  });
});

describe('a glob', () => {
  beforeEach(() => {
    const paths = [
      'packages/a/src/a.ts',
      'packages/b/src/deep/b.ts',
      'packages/b/test.ts',
      'app/[id]/c.ts',
      'app/d/d.ts',
    ];
    commit(Object.fromEntries(paths.map((path) => [path, TWO])));
    write(Object.fromEntries(paths.map((path) => [path, ONE])));
  });

  test.each([
    ['packages/*/src', '', 'a b'],
    ['./**/src/*.ts', '', 'a'],
    ['packages/**', '', 'a b test'],
    ['{app/d,packages/?}/*.{ts,tsx}', '', 'd test'],
    ['packages/[!a]', '', 'b test'],
    ['../packages/[a-c]/src/', 'app', 'a b'],
    ['app/[id]', '', 'c'],
    ['*.ts', 'app/[id]', 'c'],
  ])('%s from "%s" finds %s', (glob, folder, names) => {
    expect(
      run([glob], 'HEAD', folder)
        .output!.match(/\w+(?=\.ts:)/g)!
        .join(' '),
    ).toBe(names);
  });

  test('finds a deleted package, which the summary names if the shell has expanded the glob', () => {
    commit();
    rmSync(at('packages/b'), { recursive: true });
    expect(run(['packages/*/src']).code).toBe(1);
    expect(run(['packages/a/src'])).toMatchObject({
      code: 0,
      warnings: [expect.stringContaining('outside the paths (2): packages/b/src/deep/b.ts (deleted), ')],
    });
  });

  test('must match something', () => expect(() => run(['pakages/*/src'])).toThrow('matches no file'));

  test('names a submodule that it leads into', () => {
    git('clone', '--quiet', root, 'packages/vendor');
    expect(run(['packages/*/src']).note).toContain('Not scanned: packages/vendor (a submodule)');
  });
});

describe('the summary names', () => {
  const SCHEMA = 'enum Role {\n  USER\n  ADMIN\n}\n';
  const warnings = (paths = ['src'], storedOnly = false) => {
    const outcome = scan(paths, { against: 'HEAD', storedOnly }, root);
    expect(outcome.code).toBe(0);
    return outcome.warnings;
  };
  beforeEach(() => commit({ 'src/a.ts': TWO }));

  test('the unmarked sets of changed files', () => {
    commit({ 'src/b.ts': "type B = 'a' | 'b'; const Gone = ['a'] as const;", 'src/same.ts': "type C = 'a' | 'b';" });
    write({ 'src/b.ts': "type B = 'a' | 'c'; const limit = 5;" });
    expect(warnings()).toEqual([
      'Not compared. Unmarked sets in changed files (2): Gone (src/b.ts), B (src/b.ts). If one is stored, put // enumerion-stored above it.',
    ]);
  });

  test.each([
    ['class S extends Enum { static A = new S(); }', 'class S extends Enum {}', 'Changed files with Enum classes'],
    [
      "const S = Enum.define('S', ['A', 'B']);",
      "const S = Enum.define('S', ['A']);",
      'Changed files with Enum classes',
    ],
    ["columnOf(E, { as: 'value' });", 'columnOf(E);', "Files in which the options as: 'value' have changed"],
    ["text({ enum: ['a', 'b'] });", "text({ enum: ['a'] });", 'Files in which a list under "enum:" has changed'],
  ])('the edit of %s', (earlier, later, title) => {
    commit({ 'src/b.ts': earlier, 'src/same.ts': earlier });
    write({ 'src/b.ts': later });
    expect(warnings()).toEqual([expect.stringContaining(`Not compared. ${title} (1): src/b.ts. `)]);
  });

  test('an Enum class whose file is deleted', () => {
    commit({ 'src/b.ts': 'class S extends Enum {}' });
    rmSync(join(root, 'src/b.ts'));
    expect(warnings()).toEqual([expect.stringContaining('Enum classes (1): src/b.ts. Use "enumerion check"')]);
  });

  test('what --stored-only leaves out', () => {
    write({ 'src/a.ts': ONE });
    expect(warnings(['src'], true)).toEqual([expect.stringContaining('(1): E (src/a.ts).')]);
    expect(scan(['src'], { against: 'HEAD', storedOnly: true }, root).note).toContain('Left out by --stored-only: 1.');
  });

  test('files of other kinds that mention an enum', () => {
    const sql = "CREATE TYPE a AS ENUM ('a');";
    commit({
      'src/a.vue': TWO,
      'src/b.svelte': TWO,
      'src/c.vue': '',
      'src/d.js': 'pgEnum()',
      'src/old.sql': sql,
      'src/e.sql': sql,
    });
    write({ 'src/a.vue': ONE, 'src/e.sql': '' });
    rmSync(at('src/b.svelte'));
    expect(warnings()).toEqual([
      expect.stringContaining('not read (4): src/a.vue, src/b.svelte, src/e.sql, src/d.js.'),
    ]);
  });

  test('a changed schema outside the paths, which is compared once it is among them', () => {
    commit({ 'prisma/schema.prisma': SCHEMA, 'lib/same.ts': TWO, 'lib/plain.ts': '' });
    write({
      'prisma/schema.prisma': SCHEMA.replace('USER', ''),
      'lib/plain.ts': '1',
      'lib/same.ts': TWO.replaceAll('\n', '\r\n'),
    });
    expect(warnings()).toEqual([expect.stringContaining('outside the paths (1): prisma/schema.prisma.')]);
    expect(run(['prisma']).output).toMatch(/^prisma\/schema.prisma:1: breaking: Role.USER: It is gone/);
  });

  test('an encrypted file and a submodule that are deleted', () => {
    git('clone', '--quiet', root, 'src/vendor');
    commit({ 'src/secret.ts': '\0GITCRYPT\0abcd' });
    git('rm', '--quiet', '--cached', 'src/vendor');
    for (const path of ['src/vendor', 'src/secret.ts']) rmSync(at(path), { recursive: true });
    expect(run().note).toContain('Not scanned: src/vendor (a submodule), src/secret.ts (encrypted or in LFS).');
  });
});

describe('a branch that is behind', () => {
  beforeEach(() => {
    commit({ 'a.ts': 'enum E { A }' });
    commit({ 'a.ts': 'enum E { A, Urgent }' });
    git('tag', 'ahead');
    git('checkout', '--quiet', 'HEAD~1');
  });

  test('is told so, and the revision that the message gives shows its own changes', () => {
    commit({ 'a.ts': 'enum E { A, Spam }' });
    const { output, warnings } = run(['.'], 'ahead');
    expect(output).toMatch(/^a.ts:1: unchecked: E.Spam: .* This branch is behind ahead. Run "git merge ahead"/);
    const [, base] = /--against (\w+)/.exec(warnings![0]!)!;
    expect(run(['.'], base).output).toBe('a.ts:1: safe: E.Spam: It is new.\n');
  });

  test('is no longer behind during the merge', () => {
    commit({ 'b.ts': ONE });
    git('merge', '--quiet', '--no-commit', 'ahead');
    expect(run(['.'], 'ahead').warnings).toBeUndefined();
  });
});

describe('the revision', () => {
  beforeEach(() => {
    commit({ 'a.ts': TWO });
    git('tag', '--annotate', '--message', 'First', 'a.ts');
    commit({ 'a.ts': ONE });
  });

  test.each(['HEAD~1', 'a.ts'])('may be %s', (revision) => expect(run(['.'], revision).code).toBe(1));

  test.each([
    ['--all', 'is not a revision'],
    ['^HEAD', 'is not a revision'],
    ['', 'is not a revision'],
    ['origin/main', 'git has no commit "origin/main". Check the spelling'],
    ['HEAD~1..HEAD', 'git has no commit'],
    ['HEAD:a.ts', 'git has no commit'],
    ['1'.repeat(40), 'git has no commit'],
  ])('may not be %j', (revision, message) => expect(() => run(['.'], revision)).toThrow(message));

  test('may be missing from a shallow clone', () => {
    git('clone', '--quiet', '--depth=1', `file://${root}`, 'clone');
    expect(() => run(['.'], 'HEAD~1', 'clone')).toThrow('This is a shallow clone');
  });

  test('needs a repository', () => {
    expect(() => run(['.'], 'HEAD', '..')).toThrow('scan must run inside a git repository');
  });
});
