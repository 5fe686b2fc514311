// What compilers and bundlers do to a class that extends Enum.
import { compileFunction, runInThisContext } from 'node:vm';
import * as enumerion from 'enumerion';
import { buildSync } from 'esbuild';
import ts from 'typescript';

const source = `
  import { Enum } from 'enumerion';
  export class Status extends Enum<typeof Status> {
    static readonly PAID = new Status();
    static { this.seal(); }
  }`;

function load(code: string) {
  const module = { exports: {} as any };
  compileFunction(code, ['module', 'exports', 'require'])(module, module.exports, () => enumerion);
  return module.exports;
}

test('an enum keeps its name in an esbuild bundle', () => {
  const stdin = { contents: source, loader: 'ts' } as const;
  const options = {
    stdin,
    bundle: true,
    format: 'cjs',
    external: ['enumerion'],
    write: false,
    tsconfigRaw: {},
  } as const;
  const { Status } = load(buildSync(options).outputFiles[0]!.text);
  expect(Status.name).toBe('_Status');
  expect(() => Status.parse('x')).toThrow('"x" is not a Status.');
});

test('a name that is given is kept as it is', () => {
  expect(() => enumerion.Enum.define('_Status', ['A']).parse('x')).toThrow('is not a _Status.');
});

test.each([
  ['no constructor', source],
  ['a constructor', source.replace('static {', 'constructor() { super(); } static {')],
])('a class with %s that is compiled to ES5 is told which target to use', (_, code) => {
  const compilerOptions = { target: ts.ScriptTarget.ES5, module: ts.ModuleKind.CommonJS, ignoreDeprecations: '6.0' };
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  expect(() => load(outputText)).toThrow(
    'Status: the class was compiled to ES5, where it cannot extend Enum. Set "target"',
  );
});

test('members may still be named call and apply', () => {
  expect(enumerion.Enum.define('Verb', ['call', 'apply']).names()).toEqual(['call', 'apply']);
});

describe('toSqlString', () => {
  /** Calls it from a function in this file, as a driver would. */
  const calledFrom = (filename: string, value: unknown) =>
    runInThisContext('(value) => value.toSqlString()', { filename })(value);
  const text = new enumerion.Unrecognized("x' OR 1 -- ");
  const { PAID } = enumerion.Enum.define('Status', ['PAID']);

  test.each(['/app/node_modules/mariadb-helper/lib/index.js', '/node_modules/mariadb.js', '/app/bundle.js'])(
    'quotes text for %s',
    (filename) => {
      expect(calledFrom(filename, text)).toBe("'x'' OR 1 -- '");
      expect(calledFrom(filename, PAID)).toBe("'PAID'");
    },
  );

  test("quotes text when MariaDB's connector is only further down the stack", () => {
    const filename = '/app/node_modules/mariadb/lib/pool.js';
    expect(runInThisContext('(run) => run()', { filename })(() => calledFrom('/app/mysql2.js', PAID))).toBe("'PAID'");
  });

  test("never gives a client's text unquoted, even to MariaDB's connector", () => {
    const connector = '/app/node_modules/mariadb/lib/cmd/query.js';
    expect(calledFrom(connector, PAID)).toBe('PAID');
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    expect(calledFrom(connector, text)).toBe("'x'' OR 1 -- '");
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Pass its input as the parameter instead.')]]);
    warn.mockRestore();
    expect(calledFrom(connector, new enumerion.Unrecognized(7))).toBe(7);
  });
});
