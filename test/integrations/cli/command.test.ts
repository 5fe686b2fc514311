// Tests the command as a new user runs it: installed from the packed tarball, in a folder outside the checkout.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from '../../support/compile.js';
import { codeOf } from '../../support/manual.js';

const base = mkdtempSync(join(tmpdir(), 'enumerion-command-'));
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const npm = (cwd: string, ...args: string[]) =>
  execFileSync('npm', ['--loglevel=error', '--no-audit', ...args], { cwd });
beforeAll(() => npm(root, 'pack', '--ignore-scripts', '--pack-destination', base));
afterAll(() => rmSync(base, { recursive: true }));

const status = (members: string[], options = '') => `
  import { Enum } from 'enumerion';
  export abstract class Labelled<C> extends Enum<C> {}
  export class OrderStatus extends Labelled<typeof OrderStatus> {
    ${members.map((name) => `static readonly ${name} = new OrderStatus('${name}');`).join('\n')}
    static { this.seal({ ${options} }); }
    private constructor(readonly label: string) { super(); }
  }
  export const FIRST = OrderStatus.${members[0]};`;

const MODEL = `
  import { enumOf, stateMachine } from 'enumerion';
  import { EnumField } from 'enumerion/decorators';
  import { createServer } from 'node:net';
  import { OrderStatus } from '@/status.js';
  export * from './status.js';
  export enum Priority { LOW, HIGH }
  export const priority = enumOf(Priority, { as: 'value' });
  export const flow = stateMachine(['A', 'B'], { field: 'state', events: { go: { to: 'B' } } });
  export class Dto {
    @EnumField(OrderStatus) status!: OrderStatus;
    @EnumField(Priority) priority = Priority.LOW;
  }
  const Meta = (target: object, key: string) => (seen[key] = Reflect.getMetadata('design:type', target, key)) && undefined;
  const seen: Record<string, unknown> = {};
  class Child extends Dto {
    constructor(@((() => {}) as any) readonly note = '') { super(); }
    @Meta declare id: number;
    @Meta static table = 'orders';
  }
  if (new Child().priority !== Priority.LOW || seen.id !== Number || Child.table !== 'orders') throw new Error('Miscompiled.');
  console.log('Connected.');
  createServer().listen(0, '127.0.0.1');`;

describe.each(['commonjs', 'module'])('in a project of type %s', (type) => {
  const cwd = join(base, type);
  const lock = () => readFileSync(join(cwd, 'enums.lock.json'), 'utf8');
  function write(name: string, content: string) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  function enumerion(line: string, env = process.env) {
    const run = spawnSync('node_modules/.bin/enumerion', line.split(' ').filter(Boolean), {
      cwd,
      env,
      encoding: 'utf8',
      timeout: 60_000,
    });
    return { code: run.status, out: run.stdout, err: run.stderr.replace('Connected.\n', '') };
  }
  const failure = (text: string) => ({ code: 2, out: '', err: expect.stringMatching(new RegExp(`^.*${text}.*\n$`)) });

  beforeAll(() => {
    write('package.json', JSON.stringify({ type }));
    write('tsconfig.json', JSON.stringify({ compilerOptions: { paths: { '@/*': ['./src/*'] } } }));
    write('src/status.ts', status(['OPEN', 'VOID']));
    write('src/model.ts', MODEL);
    npm(cwd, 'install', `../enumerion-${manifest.version}.tgz`);
  });

  test('scans with nothing else installed', () => {
    const git = (...args: string[]) =>
      execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd });
    write('app/priority.ts', 'enum Priority {\n  Low,\n  High,\n}');
    git('init', '--quiet');
    git('add', 'app', 'src');
    git('commit', '--quiet', '--message', 'Start');
    expect(enumerion('scan app src --against HEAD --json')).toEqual({
      code: 0,
      out: '[]\n',
      err: 'Compared 2 enums with HEAD: nothing has changed.\n',
    });

    write('app/priority.ts', 'enum Priority {\n  Low,\n  Normal,\n  High,\n}');
    const { code, out } = enumerion('scan app --against HEAD');
    const unwrapped = (text: string) => text.replace(/\s+/g, ' ');
    expect(code).toBe(1);
    expect(unwrapped(out.replaceAll('app/', 'src/'))).toBe(unwrapped(codeOf('docs/scan-and-check.md', 'text')));
    expect(enumerion('scan ap* --against HEAD --stored-only')).toEqual({
      code: 0,
      out: '',
      err: expect.stringMatching(/^Not compared.*Priority \(app\/priority.ts\).*\n.*Left out by --stored-only: 1.\n$/),
    });
    expect(enumerion('scan app --against origin/main')).toEqual(failure('git has no commit'));

    mkdirSync(join(cwd, 'only-node'));
    symlinkSync(process.execPath, join(cwd, 'only-node/node'));
    expect(enumerion('scan app --against HEAD', { PATH: join(cwd, 'only-node') })).toEqual(failure('scan needs git'));
  });

  test('says how to install jiti, which JavaScript does not need', () => {
    expect(enumerion('check src/model.ts')).toEqual(failure('npm install --save-dev jiti'));
    write(
      'a.cjs',
      "const { Enum } = require('enumerion'); module.exports = { ['D' + 'ay']: Enum.define('Day', ['MON']) };",
    );
    write('a.mjs', "import { Enum } from 'enumerion'; export const Day = Enum.define('Day', ['MON']);");
    expect(enumerion('check a.cjs --lock a.json --update').code).toBe(0);
    expect(enumerion('check a.mjs --lock a.json').code).toBe(0);
    npm(cwd, 'install', '--save-dev', `jiti@${manifest.devDependencies.jiti}`);
  });

  test('takes an enum through its first lock, a breaking rename and its fix', () => {
    expect(enumerion('check src/model.ts')).toMatchObject({
      code: 1,
      err: 'There is no enums.lock.json. Create it with --update.\n',
    });
    expect(existsSync(join(cwd, 'enums.lock.json'))).toBe(false);
    expect(enumerion('check src/model.ts --update').code).toBe(0);
    const first = lock();
    expect(Object.keys(JSON.parse(first).enums)).toEqual(['OrderStatus', 'flow', 'priority']);
    expect(enumerion('check src/model.ts --json')).toMatchObject({ code: 0, out: '[]\n' });

    write('src/status.ts', status(['CANCELLED', 'OPEN']));
    const refused = enumerion('check src/model.ts --update');
    expect(refused.code).toBe(1);
    expect(lock()).toBe(first);
    expect(refused.out.split('\n')).toEqual([
      'OrderStatus: "VOID" is no longer read. If it was renamed, add it to the aliases of its successor.',
      expect.stringMatching(/^OrderStatus: CANCELLED is new/),
      '',
    ]);

    write('src/status.ts', status(['CANCELLED', 'OPEN'], "aliases: { CANCELLED: ['VOID'] }"));
    const aliased = enumerion('check src/model.ts --json');
    expect(aliased.code).toBe(1);
    expect(JSON.parse(aliased.out)).toMatchObject([{ enum: 'OrderStatus', breaking: false }]);
    expect(enumerion('check src/model.ts --update').code).toBe(0);
    expect(enumerion('check src/model.ts').code).toBe(0);

    write('src/status.ts', status(['OPEN']));
    expect(enumerion('check src/model.ts --update --force').code).toBe(0);
    expect(lock()).not.toContain('VOID');
  });

  const days = (name: string) =>
    `import { Enum } from 'enumerion'; export const ${name} = Enum.define('Day', ['NEW']);`;
  const lockedNames = (file: string) => Object.keys(JSON.parse(readFileSync(join(cwd, file), 'utf8')).enums);

  test('names the exports that it skips, and still exits with 0', () => {
    write(
      'skips.ts',
      `import { columnOf } from 'enumerion/sql';
      ${days('Day')}
      export enum Bare { A }
      export const column = columnOf(Day);
      export * as orders from './src/status.js';`,
    );
    expect(enumerion('check skips.ts --lock skips.json --update').code).toBe(0);
    const { code, err } = enumerion('check skips.ts --lock skips.json');
    expect(code).toBe(0);
    expect(err).toMatch(/^Bare is not checked.* enumOf\(Bare\)/m);
    expect(err).toMatch(/^column is not checked, because it is a column/m);
    expect(err).toMatch(/^orders.OrderStatus is not checked/m);
  });

  test('loads a TypeScript file, and not the old JavaScript beside it', () => {
    const files = { 'a.js': 'a.ts', 'b.js': 'b.ts', 'c/index.js': 'c/index.ts', 'd.mjs': 'd.mts', 'e.js': 'e.tsx' };
    for (const [built, source] of Object.entries(files)) {
      write(`src/stale/${built}`, 'throw new Error("The old file was loaded.");');
      write(`src/stale/${source}`, days(source[0]!));
    }
    write('src/stale/f.js', days('f'));
    write('src/stale/f.d.ts', 'export declare const f: unknown;');
    write(
      'src/stale/all.ts',
      `export * from './a.js';
      export { b } from '@/stale/b';
      export const { c } = await import('./c');
      import { d } from './d.mjs';
      export { d };
      export const { e } = require('./e');
      export * from './f.js';`,
    );
    expect(enumerion('check src/stale/all.ts --lock stale.json --update').err).toBe('Wrote stale.json. Commit it.\n');
    expect(lockedNames('stale.json')).toEqual(['a', 'b', 'c', 'd', 'e', 'f']);
  });

  test('warns when it is given JavaScript that is older than its source', () => {
    write('built.mjs', days('Day'));
    write('built.mts', days('Day'));
    utimesSync(join(cwd, 'built.mjs'), 0, 0);
    expect(enumerion('check built.mjs --lock built.json').err).toMatch(/^built.mjs is older than built.mts/);
  });

  test('follows the paths of a project that tsconfig.json refers to, as in Vite', () => {
    const references = [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }];
    write('vite/tsconfig.json', JSON.stringify({ files: [], references }));
    write('vite/tsconfig.node.json', JSON.stringify({ include: ['vite.config.ts'] }));
    write(
      'vite/tsconfig.app.json',
      '{ /* Vite */ "compilerOptions": { "paths": { "~/*": ["./src/*"] } }, "include": ["src"] }',
    );
    write('vite/src/labels.json', '{}');
    write('vite/src/day.ts', `import '~/labels.json'; ${days('Day')}`);
    write('vite/src/enums.ts', "export * from '~/day';");
    expect(enumerion('check vite/src/enums.ts --lock vite.json --update').code).toBe(0);
    expect(lockedNames('vite.json')).toEqual(['Day']);
  });

  test("uses the module's paths in every file that it imports", () => {
    write('other/tsconfig.json', JSON.stringify({ compilerOptions: { paths: { '@/*': ['./*'] } } }));
    write('other/status.ts', days('Wrong'));
    write('other/index.ts', "export * from '@/status';");
    write('src/other.ts', "export * from '../other';");
    expect(enumerion('check src/other.ts --lock other.json --update').code).toBe(0);
    expect(lockedNames('other.json')).toEqual(['OrderStatus']);
  });

  test('passes a lock that lacks the names which share a value, and records them with --update', () => {
    const levels = (value: number) =>
      `import { enumOf } from 'enumerion'; export const level = enumOf({ LOW: 0, NORMAL: 1, DEFAULT: ${value} });`;
    const members = { LOW: { form: 'LOW', value: 0 }, NORMAL: { form: 'NORMAL', value: 1 } };
    write('levels.json', JSON.stringify({ version: 1, enums: { level: { members } } }));
    write('levels.mjs', levels(1));
    const line = 'check levels.mjs --lock levels.json';
    expect(enumerion(line)).toEqual({ code: 0, out: '', err: expect.stringContaining('Record them with --update') });
    expect(enumerion(`${line} --update`).code).toBe(0);
    expect(enumerion(line).err).toBe('Nothing has changed since levels.json.\n');
    write('levels.mjs', levels(0));
    expect(enumerion(line)).toMatchObject({ code: 1, out: expect.stringContaining('DEFAULT shared the value 1') });
  });

  test("writes a lock that passes prettier --check, with the project's settings if it has Prettier", () => {
    const prettier = join(root, 'node_modules/prettier');
    const check = (file: string) => spawnSync(join(prettier, 'bin/prettier.cjs'), ['--check', file], { cwd }).status;
    // Lists whose lines end on either side of both widths.
    write(
      'lists.mjs',
      `import { enumOf } from 'enumerion';
      const names = Array.from({ length: 60 }, (_, i) => 'M' + i);
      const aliases = Object.fromEntries(names.map((name, i) => [name, ['[' + name, (name + '"], ').padEnd(35 + i, 'x')]]));
      export const lists = enumOf(names, { aliases });`,
    );
    enumerion('check lists.mjs --lock default.json --update');
    expect(check('default.json')).toBe(0);

    write('styled/.prettierrc', JSON.stringify({ printWidth: 120, useTabs: true }));
    mkdirSync(join(cwd, 'styled/node_modules'));
    symlinkSync(prettier, join(cwd, 'styled/node_modules/prettier'));
    enumerion('check lists.mjs --lock styled/lock.json --update');
    expect(check('styled/lock.json')).toBe(0);
    expect(enumerion('check lists.mjs --lock styled/lock.json').code).toBe(0);
  });

  test.each([
    ['throw new Error("No DATABASE_URL.\\nSet it.");', 'bad.ts failed as it was loaded: No DATABASE_URL'],
    ['export const a = ;', 'bad.ts:1'],
    ['import "./absent.js";', 'absent.js'],
    ['export enum Bare { A }', 'exports no Enum class, codec or machine'],
    ['process.exit(0);', 'ended the process'],
    ['await new Promise(() => {}); export {};', 'never finished loading'],
    ['setTimeout(() => { throw new Error("Refused."); }); await new Promise(() => {}); export {};', 'Refused'],
    ["import { Enum } from 'enumerion'; export class A extends Enum { static B = new A(); }", 'before seal'],
  ])('the module `%s` leaves the lock alone', (code, problem) => {
    const before = lock();
    write('bad.ts', code);
    expect(enumerion('check bad.ts --update --force')).toEqual(failure(problem));
    expect(lock()).toBe(before);
  });

  test.each(['{', '<<<<<<< HEAD\n', '{"version":2}'])('the lock %j is never overwritten', (content) => {
    write('bad.json', content);
    expect(enumerion('check src/model.ts --lock bad.json --update --force')).toEqual(
      failure('bad.json cannot be read'),
    );
    expect(readFileSync(join(cwd, 'bad.json'), 'utf8')).toBe(content);
  });

  test.each([
    ['', 'No command'],
    ['lock', 'no command "lock"'],
    ['scan --against HEAD', 'PATH is missing'],
    ['scan src', 'needs --against'],
    ['scan src --against -x', 'argument is ambiguous'],
    ['scan src --against=--output=x', 'is not a revision'],
    ['check', 'MODULE is missing'],
    ['check a b', '"b" is one argument too many'],
    ['check absent.ts', 'There is no file absent.ts'],
    ['check a.mjs --forse', "Unknown option '--forse'"],
    ['check a.mjs --force', 'without --update'],
    ['sql a.mjs Day --dialect sqlite --table t', 'needs --column'],
    ['sql a.mjs Day --dialect oracle --table t --column c', 'postgres, sqlite, mysql'],
    ['diagram a.mjs Night', 'It has: Day'],
    ['diagram a.mjs Day', 'needs transitions'],
    ['diagram a.mjs Day --format svg', 'mermaid or dot'],
  ])('`%s` is a mistake', (line, problem) => expect(enumerion(line)).toEqual(failure(problem)));

  test('prints its help, its version and diagrams', () => {
    expect(enumerion('check --help')).toMatchObject({ code: 0, out: expect.stringContaining('Usage:') });
    expect(enumerion('--version')).toEqual({ code: 0, out: `${manifest.version}\n`, err: '' });
    expect(enumerion('diagram src/model.ts flow').out).toMatch(/^stateDiagram-v2\n[^]*s0 --> s1 : go\n$/);
    expect(enumerion('diagram src/model.ts flow --format dot').out).toMatch(/^digraph/);
  });

  test.each([
    ['postgres', ['psql', '-v', 'ON_ERROR_STOP=1', process.env.TEST_POSTGRES_URL!]],
    ['mysql', ['mariadb', '--no-defaults', '-uroot', '--socket', process.env.TEST_MARIADB_SOCKET!, 'test']],
  ])("prints SQL that %s's own client runs", (dialect, [client, ...args]) => {
    const send = (input: string) => spawnSync(client!, args, { input, encoding: 'utf8' });
    const line = `sql src/model.ts flow --dialect ${dialect} --table by_command --column state --initial A`;
    expect(send(`CREATE TABLE by_command (state text);\n${enumerion(line).out}`).status).toBe(0);
    expect(send("INSERT INTO by_command VALUES ('B');").stderr).toContain('cannot start as B');
    expect(
      send(`${enumerion(`${line} --down`).out} INSERT INTO by_command VALUES ('B'); DROP TABLE by_command;`).status,
    ).toBe(0);
  });
});
