import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../support/compile.js';

const folder = mkdtempSync(join(tmpdir(), 'enumerion-'));
let tarball: string;
let installWarnings: string;

function run(command: string, args: string[], cwd = folder) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}
const tool = (name: string, ...args: string[]) => run(join(root, 'node_modules/.bin', name), args);
const evaluate = (program: string) =>
  JSON.parse(
    run(process.execPath, [
      '--input-type=module',
      '-e',
      `import { createRequire } from 'node:module'; const require = createRequire(process.cwd() + '/'); ${program}`,
    ]),
  );

beforeAll(() => {
  run('npm', ['pack', '--pack-destination', folder], root);
  tarball = join(folder, readdirSync(folder)[0]!);
  writeFileSync(join(folder, 'package.json'), '{}');
  const install = spawnSync('npm', ['install', '--prefer-offline', tarball], { cwd: folder, encoding: 'utf8' });
  if (install.status !== 0) throw new Error(install.stderr);
  installWarnings = install.stderr;
});
afterAll(() => rmSync(folder, { recursive: true }));

// npm warns about a tarball that has a `prepare` script. So a clone is built by `postprepare`, which it does not mind.
test('the install prints no warning about the package', () => {
  expect(installWarnings).not.toContain('enumerion@');
});

test('one install brings what the decorators need, and no framework', () => {
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !/^[.@]/.test(name))).toEqual([
    'class-transformer',
    'enumerion',
    'reflect-metadata',
  ]);
});

test('the orders example compiles and runs on the installed package', () => {
  cpSync(join(root, 'examples/orders'), folder, { recursive: true });
  tool(
    'tsc',
    'main.ts',
    '--strict',
    '--module',
    'node20',
    '--experimentalDecorators',
    '--types',
    'node',
    '--typeRoots',
    join(root, 'node_modules/@types'),
  );
  expect(JSON.parse(run(process.execPath, ['main.js']))[0]).toMatchObject({ status: 'PAID', priority: 'HIGH' });
});

test.each(['enumerion', 'enumerion/decorators'])('import and require of %s give identical exports', (entry) => {
  const { importedNames, requiredNames, differing } = evaluate(`
    const [imported, required] = [await import('${entry}'), require('${entry}')];
    console.log(JSON.stringify({
      importedNames: Object.keys(imported),
      requiredNames: Object.keys(required).sort(),
      differing: Object.keys(required).filter((name) => imported[name] !== required[name]),
    }));`);
  expect(importedNames).toEqual(requiredNames);
  expect(differing).toEqual([]);
});

test('an enum that is defined through require works with the imported library', () => {
  const results = evaluate(`
    const { enumOf, EnumError } = await import('enumerion');
    const Day = require('enumerion').Enum.define('Day', ['MON']);
    const results = { isSameMember: enumOf(Day).parse('mon') === Day.MON };
    try { Day.parse('x'); } catch (error) { results.isEnumError = error instanceof EnumError; }
    console.log(JSON.stringify(results));`);
  expect(results.isSameMember).toBe(true);
  expect(results.isEnumError).toBe(true);
});

test('a bundle that both imports and requires holds one copy', () => {
  writeFileSync(
    join(folder, 'both.js'),
    "import { Enum } from 'enumerion'; console.log(Enum === require('enumerion').Enum);",
  );
  tool('esbuild', 'both.js', '--bundle', '--outfile=bundle.js');
  expect(run(process.execPath, ['bundle.js'])).toBe('true\n');
});

test('the core loads nothing but itself', () => {
  const loaded = evaluate("require('enumerion'); console.log(JSON.stringify(Object.keys(require.cache)));");
  expect(new Set(loaded.map((file) => /node_modules\/(.*?\/src)\//.exec(file)?.[1]))).toEqual(
    new Set(['enumerion/dist/cjs/src']),
  );
});

describe('enumerion/nestjs in an application without Swagger', () => {
  const packages = join(folder, 'app/node_modules');
  const program = `
    const { EnumParam, EnumProperty, EnumExceptionFilter } = require('enumerion/nestjs');
    class Dto { find() {} }
    EnumProperty(['PAID'], { optional: true, nullable: false })(Dto.prototype, 'status');
    EnumParam('status', ['PAID'])(Dto.prototype, 'find', 0);
    new EnumExceptionFilter();
    const problems = (body) => require('class-validator').validateSync(require('class-transformer').plainToInstance(Dto, body));
    console.log([{}, { status: 'paid' }, { status: null }].map((body) => problems(body).length).join());`;
  const start = () => run(process.execPath, ['-e', program], join(folder, 'app'));

  beforeAll(() => {
    mkdirSync(join(packages, '@nestjs'), { recursive: true });
    cpSync(join(folder, 'node_modules/enumerion'), join(packages, 'enumerion'), { recursive: true });
    for (const name of ['@nestjs/common', 'class-validator', 'rxjs']) {
      symlinkSync(join(root, 'node_modules', name), join(packages, name));
    }
  });

  test('loads and validates', () => expect(start()).toBe('0,0,1\n'));

  test('does not hide a Swagger that is installed but cannot load', () => {
    mkdirSync(join(packages, '@nestjs/swagger'));
    writeFileSync(join(packages, '@nestjs/swagger/index.js'), "require('its-own-dependency');");
    expect(start).toThrow("Cannot find module 'its-own-dependency'");
  });
});
