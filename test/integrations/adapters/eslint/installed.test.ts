// The plugin as a new user meets it: from the packed tarball, under each supported ESLint and TypeScript.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import enumerion from 'enumerion/eslint';
import type { ESLint } from 'eslint';
import { markedIn, reportedIn } from '../../../programs/adapters/eslint/markers.js';
import { root } from '../../../support/compile.js';
import { codeOf } from '../../../support/manual.js';
import { home } from '../../support/home.js';

const base = mkdtempSync(join(tmpdir(), 'enumerion-eslint-'));
const npm = (cwd: string, ...args: string[]) =>
  execFileSync('npm', ['--loglevel=error', '--no-audit', ...args], { cwd, encoding: 'utf8' });
let tarball: string;
beforeAll(() => {
  npm(root, 'pack', '--ignore-scripts', '--pack-destination', base);
  tarball = join(base, readdirSync(base)[0]!);
});
afterAll(() => rmSync(base, { recursive: true }));

/** The samples import these. They are linked from this repository, to save installing them for each project. */
const LIBRARIES = [
  ...['@nestjs/common', '@nestjs/graphql', '@nestjs/swagger', 'class-validator', 'drizzle-orm', 'es-toolkit'],
  ...['@nestjs/microservices', '@nestjs/mongoose', '@nestjs/websockets'],
  ...['graphql', 'mongoose', 'sequelize', 'typeorm', 'valibot', 'zod'],
];

const TSCONFIG = {
  compilerOptions: { target: 'es2022', module: 'node16', strict: true, experimentalDecorators: true, types: [] },
  include: ['src'],
};

const EXTENSIONS = ['tsx', 'mts', 'cts'];
const ONE_MISTAKE = "import { Status } from './enums.js';\nObject.keys(Status);";

const TYPED_CONFIG = `
  import enumerion, { configs } from 'enumerion/eslint';
  import type { ESLint, Linter } from 'eslint';
  import { defineConfig } from 'eslint/config';
  import tseslint from 'typescript-eslint';

  export const plugin: ESLint.Plugin = enumerion;
  export const plain: Linter.Config[] = [configs.recommended];
  export const old = tseslint.config(enumerion.configs.recommended, {
    extends: [enumerion.configs.recommended],
    plugins: { enumerion },
  });
  export default defineConfig(
    enumerion.configs.recommended,
    { extends: [enumerion.configs.recommended] },
    { plugins: { enumerion }, extends: ['enumerion/recommended'] },
    { files: ['src/**/*.ts'], languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } } },
  );
  // @ts-expect-error The types are not \`any\`.
  void enumerion.configs.missing;`;

describe.each([
  { eslint: '9', typescript: '5.4' },
  { eslint: '10', typescript: '6.0' },
])('with ESLint $eslint and TypeScript $typescript', ({ eslint, typescript }) => {
  const folder = join(base, eslint);
  const read = (file: string) => readFileSync(join(folder, file), 'utf8');
  const write = (file: string, text: string) => writeFileSync(join(folder, file), text);
  const run = (tool: string, ...args: string[]) =>
    spawnSync(join(folder, 'node_modules/.bin', tool), args, { cwd: folder, encoding: 'utf8' });
  function lint(...args: string[]): ESLint.LintResult[] {
    const { stdout, stderr } = run('eslint', '--format', 'json', ...args);
    if (!stdout) throw new Error(stderr);
    return JSON.parse(stdout);
  }
  const ownMessages = ({ messages }: ESLint.LintResult, prefix = 'enumerion/') =>
    messages.filter(({ ruleId }) => ruleId?.startsWith(prefix) ?? true);

  beforeAll(() => {
    cpSync(join(root, 'test/programs/adapters/eslint/samples'), join(folder, 'src'), { recursive: true });
    write('package.json', '{}');
    write('tsconfig.json', JSON.stringify(TSCONFIG));
    write('eslint.config.mjs', codeOf('docs/eslint.md', 'js'));
    const tools = [`eslint@${eslint}`, `typescript@${typescript}`, 'typescript-eslint@8', 'jiti@2', '@types/lodash@4'];
    npm(folder, 'install', '--prefer-offline', tarball, ...tools);
    for (const name of LIBRARIES) {
      const link = join(folder, 'node_modules', name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync([root, home].map((place) => join(place, 'node_modules', name)).find(existsSync)!, link);
    }
  });

  describe("the manual's config", () => {
    let results: ESLint.LintResult[];
    const resultOf = (file: string) => results.find(({ filePath }) => filePath.endsWith(file))!;
    beforeAll(() => {
      write('script.js', 'console.log(`${Object.values({})}`);');
      for (const extension of EXTENSIONS) write(`src/in-${extension}.${extension}`, ONE_MISTAKE);
      results = lint('.');
    });

    test.each(Object.keys(enumerion.rules))('%s reports the marked lines of its sample', (rule) => {
      const messages = ownMessages(resultOf(`${rule}.ts`), `enumerion/${rule}`);
      expect(reportedIn(messages)).toEqual(markedIn(read(`src/${rule}.ts`)));
    });

    test('the functions of other libraries are recognised', () => {
      const messages = ownMessages(resultOf('other-libraries.ts'));
      expect(reportedIn(messages)).toEqual(markedIn(read('src/other-libraries.ts')));
    });

    test.each(EXTENSIONS)('a .%s file is checked', (extension) => {
      expect(reportedIn(ownMessages(resultOf(`in-${extension}.${extension}`)))).toEqual(['2: enumObject']);
    });

    test('correct code gets no report', () => {
      expect(ownMessages(resultOf('idiomatic.ts'))).toEqual([]);
    });

    test('a plain JavaScript file is skipped', () => {
      expect(ownMessages(resultOf('script.js'))).toEqual([]);
    });
  });

  test('require gives the plugin, which can be registered beside its config', () => {
    write(
      'required.cjs',
      `const enumerion = require('enumerion/eslint');
      const { parser } = require('typescript-eslint');
      const typed = { files: ['**/*.ts'], languageOptions: { parser, parserOptions: { project: true } } };
      module.exports = [typed, { plugins: { enumerion } }, enumerion.configs.recommended];`,
    );
    const [result] = lint('--config', 'required.cjs', 'src/valid-enum-class.ts');
    expect(reportedIn(result!.messages)).toEqual(markedIn(read('src/valid-enum-class.ts')));
  });

  test('the plugin has the version of the package', () => {
    const { plugins } = JSON.parse(run('eslint', '--print-config', 'src/enums.ts').stdout);
    const { version } = JSON.parse(read('node_modules/enumerion/package.json'));
    expect(plugins).toContain(`enumerion:enumerion@${version}`);
  });

  test('a config in TypeScript runs', () => {
    write('running.ts', TYPED_CONFIG);
    const [result] = lint('--config', 'running.ts', 'src/valid-enum-class.ts');
    expect(reportedIn(result!.messages)).toEqual(markedIn(read('src/valid-enum-class.ts')));
  });

  test.each([
    ['node16', 'node16', ['typed.mts', 'typed.cts']],
    ['esnext', 'bundler', ['typed.ts']],
  ])('a config in TypeScript compiles with module %s', (module, resolution, files) => {
    for (const file of files) write(file, TYPED_CONFIG);
    const options = { ...TSCONFIG.compilerOptions, module, moduleResolution: resolution, skipLibCheck: true };
    write('typed.json', JSON.stringify({ compilerOptions: options, files }));
    const { stdout, status } = run('tsc', '--project', 'typed.json', '--noEmit');
    expect(stdout).toBe('');
    expect(status).toBe(0);
  });

  test('without type information, ESLint stops and says what to set', () => {
    write('untyped.mjs', read('eslint.config.mjs').replace('projectService: true', ''));
    const { status, stderr } = run('eslint', '--config', 'untyped.mjs', 'src/enums.ts');
    expect(stderr).toContain('needs type information');
    expect(status).toBe(2);
  });

  // It changes the project, so it comes last.
  test('a second version of TypeScript is an error, and not an empty report', () => {
    const other = eslint === '9' ? root : join(base, '9');
    mkdirSync(join(folder, 'node_modules/enumerion/node_modules'), { recursive: true });
    symlinkSync(join(other, 'node_modules/typescript'), join(folder, 'node_modules/enumerion/node_modules/typescript'));
    expect(run('eslint', 'src/enums.ts').stderr).toContain('typescript-eslint uses another version');
  });
});

test('with TypeScript 7, ESLint stops and says what to install, and that works', () => {
  const folder = join(base, 'typescript-7');
  cpSync(join(root, 'test/programs/adapters/eslint/samples/enums.ts'), join(folder, 'src/enums.ts'));
  writeFileSync(join(folder, 'src/main.ts'), ONE_MISTAKE);
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG));
  writeFileSync(join(folder, 'eslint.config.mjs'), codeOf('docs/eslint.md', 'js'));
  const run = (tool: string, ...args: string[]) =>
    spawnSync(join(folder, 'node_modules/.bin', tool), args, { cwd: folder, encoding: 'utf8' });
  // typescript-eslint's own range of peers leaves out version 7.
  const tools = ['eslint@10', 'typescript@7', 'typescript-eslint@8'];
  npm(folder, 'install', '--prefer-offline', '--legacy-peer-deps', tarball, ...tools);

  const { stderr } = run('eslint', 'src');
  expect(stderr).toMatch(/enumerion\/eslint needs the compiler API .* TypeScript 7/);
  const remedy = /Run "npm (.+?)"/.exec(stderr)![1]!;
  npm(folder, ...remedy.split(' '));
  expect(run('eslint', 'src').stdout).toContain('enumerion/no-enum-object');
  const compiler = join(folder, /node_modules\S+tsc/.exec(stderr)![0]);
  expect(execFileSync(process.execPath, [compiler, '--version'], { encoding: 'utf8' })).toContain('Version 7');
});
