import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import fc from '../../../support/fast-check.js';
import { valuesIn, type Files } from '../../../unit/cli/scan/revision-of.js';

describe('the value of a member', () => {
  test.each<[string, string, unknown]>([
    ['numbering restarts in each declaration', 'enum E { A = 5 } enum E { X }', 0],
    ['a merged declaration sees earlier members', 'enum E { A = 5 } enum E { X = A + 1 }', 6],
    ['a member hides a constant', 'const A = 1; enum E { A = 7, X = A }', 7],
    ['type assertions are passed over', "enum E { X = <any>('a' as const satisfies string)! }", 'a'],
    ['an annotated constant is read', 'const A: number = 4; enum E { X = A }', 4],
    ['an as const object is read', "const O = { a: 'x', 'b-c': 'y' } as const; enum E { X = O['b-c'] }", 'y'],
    ['an import alias is followed', 'namespace N { export enum F { A = 3 } } import G = N.F; enum E { X = G.A }', 3],
    ['a declare const enum is numbered', 'declare const enum E { A, X }', 1],
    ['a declare enum is not numbered', 'declare enum E { A = 1, X }', '?'],
    ['a variable is unknown', 'let A = 1; enum E { X = A }', '?'],
    ['Math.pow is worked out', 'enum E { X = Math.pow(2, 44) }', 2 ** 44],
    ['a local Math is not the global one', "import Math from 'm'; enum E { X = Math.pow(2, 3) }", '?'],
    ['any other call is unknown', 'enum E { X = Math.max(2, 3) }', '?'],
    ['what follows an unknown value is unknown', 'enum E { A = f(), X }', '?'],
    ['an object that can be changed is unknown', 'const O = { a: 1 }; O.a++; enum E { X = O.a }', '?'],
    ['a spread may replace a property', 'const O = { a: 1, ...P } as const; enum E { X = O.a }', '?'],
    ['a circle is unknown', 'const A = B, B = A; enum E { Y = X, X = Y + A }', '?'],
    ['a package is not read', "import { A } from 'pkg'; enum E { X = A }", '?'],
    ['a local Infinity is not the global one', 'declare let Infinity; enum E { X = Infinity }', '?'],
  ])('%s', (_, code, value) => expect(valuesIn(code)['E.X']).toBe(value));

  test.each([
    'function f(A) { enum E { X = A } }',
    'function f({ b: [A = 1] }) { enum E { X = A } }',
    'function f() { let A = 2; enum E { X = A } }',
    'function f() { try {} catch (A) { enum E { X = A } } }',
    'function f() { for (const A of list) { enum E { X = A } } }',
    'function f() { switch (a) { case 1: let A; default: enum E { X = A } } }',
  ])('an outer constant is hidden in `%s`', (code) => {
    expect(valuesIn(`const A = 1; ${code}`)).toEqual({ 'f.E.X': '?' });
  });

  test('blocks of a namespace share only what they export', () => {
    const code = `const A = 1, B = 2;
      namespace N { export const A = 10; const B = 20; }
      namespace N { enum E { X = A + B } }`;
    expect(valuesIn(code)).toEqual({ 'N.E.X': 12 });
  });

  test('an enum of 20,000 members is numbered from another file', () => {
    const names = Array.from({ length: 20_000 }, (_, i) => `M${i}`);
    const files = { 'a.ts': "import { B } from './b'; enum E { X = B.M19999 }", 'b.ts': `export enum B { ${names} }` };
    expect(valuesIn(files)['E.X']).toBe(19_999);
  });
});

describe('an import is followed', () => {
  const user = (specifier: string) => `import { A } from '${specifier}'; enum E { X = A }`;
  const constant = 'export const A = 7;';
  const other = 'export const A = 1;';
  const options = (compilerOptions: object, rest = {}) => JSON.stringify({ compilerOptions, ...rest });
  const imports = (target: object) => ({ 'package.json': JSON.stringify({ imports: { '#lib/*': target } }) });

  test.each<[string, Files]>([
    ['to a .ts file by its .js name', { 'a.ts': user('./b.js'), 'b.ts': constant }],
    ['to an .mts file', { 'a.ts': user('./b.mjs'), 'b.ts': 'export const A = 1;', 'b.mts': constant }],
    ['to a name with a dot', { 'a.ts': user('./b.model'), 'b.model.tsx': constant }],
    ['to an index', { 'x/a.ts': user('.'), 'x.ts': 'export const A = 1;', 'x/index.ts': constant }],
    [
      'through export *',
      { 'a.ts': user('./b'), 'b.ts': "export * from './b'; export * from './c';", 'c.ts': constant },
    ],
    ['through a renamed export', { 'a.ts': user('./b'), 'b.ts': 'const A = 1, B = 7; export { B as A };' }],
    [
      'through a default export',
      { 'a.ts': user('./b'), 'b.ts': "export { default as A } from './c';", 'c.ts': 'export default 7;' },
    ],
    [
      'through a whole module',
      {
        'a.ts': "import * as b from './b'; enum E { X = b.c.A }",
        'b.ts': "export * as c from './c';",
        'c.ts': constant,
      },
    ],
    [
      'through baseUrl',
      { 'a.ts': user('b'), 'src/b.ts': constant, 'tsconfig.json': '{ "compilerOptions": { "baseUrl": "src" } }' },
    ],
    [
      'through the longest of the paths that a base sets',
      {
        'app/a.ts': user('@/lib/b'),
        'app/tsconfig.json': '{ /* comment */ "extends": "../base", }',
        'base.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"], "@/lib/*": ["./none/*", "./x/*"] } } }',
        'lib/b.ts': 'export const A = 1;',
        'x/b.ts': constant,
      },
    ],
    [
      'through the paths of the referenced project that has the file',
      {
        'src/a.ts': user('@/b'),
        'src/b.ts': constant,
        'tsconfig.json': '{ "files": [], "references": [{ "path": "./node.json" }, { "path": "./app.json" }] }',
        'node.json': '{ "include": ["*.ts"], "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
        'app.json': '{ "include": ["src/**/*.ts"], "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      },
    ],
    [
      'through ${configDir} in the paths of a base',
      {
        'app/a.ts': user('@/b'),
        'app/src/b.ts': constant,
        'app/tsconfig.json': '{ "extends": "../base.json" }',
        'base.json': options({ baseUrl: '.', paths: { '@/*': ['${configDir}/src/*'] } }),
      },
    ],
    [
      'through paths, when null takes back the baseUrl of a base',
      {
        'a.ts': user('@/b'),
        'b.ts': constant,
        'x/b.ts': other,
        'base.json': options({ baseUrl: 'x' }),
        'tsconfig.json': options({ baseUrl: null, paths: { '@/*': ['./*'] } }, { extends: './base.json' }),
      },
    ],
    [
      'through the imports of a package',
      { 'x/a.ts': user('#lib/b'), 'lib/b.ts': constant, ...imports({ types: './lib/*.ts', default: './dist/*.js' }) },
    ],
    [
      'through moduleSuffixes',
      {
        'a.ts': user('./b'),
        'b.ts': other,
        'b.ios.ts': constant,
        'tsconfig.json': options({ moduleSuffixes: ['.ios', ''] }),
      },
    ],
    [
      "through a folder's package.json",
      { 'a.ts': user('./b'), 'b/index.ts': other, 'b/main.ts': constant, 'b/package.json': '{ "main": "main.js" }' },
    ],
    [
      'to a constant that is merged with a namespace',
      { 'a.ts': user('./b'), 'b.ts': `${constant} export namespace A { export type T = 1 } export type A = 2;` },
    ],
  ])('%s', (_, files) => expect(valuesIn(files)['E.X']).toBe(7));

  test.each<[string, Files]>([
    [
      'conditions disagree',
      {
        'a.ts': user('#lib/b'),
        'b.ts': constant,
        'web/b.ts': other,
        ...imports({ node: './*.ts', default: './web/*.ts' }),
      },
    ],
    [
      'an entry is not built',
      { 'a.ts': user('./b'), 'b/index.ts': other, 'b/package.json': '{ "main": "dist/b.js" }' },
    ],
  ])('but not where %s', (_, files) => expect(valuesIn(files)['E.X']).toBe('?'));
});

describe('the syntax that is read', () => {
  test.each([
    ['a.tsx', 'const view = <p>an enum {1}</p>; const id = <T,>(x: T) => x;'],
    ['a.ts', 'const a = <number>b; const id = <T>(x: T) => x;'],
    ['a.ts', '@a().b export class A { constructor(@Inject(B) private b: B) {} @c! declare d: number }'],
    ['a.ts', 'export @a class A { @b accessor c = 1; static {} }'],
    ['a.mts', "import a from './a.json' with { type: 'json' }; import defer * as b from 'b'; await using c = d;"],
    ['a.mts', "import a from './a.json' assert { type: 'json' };"],
    ['a.cts', "import a = require('a'); export = a;"],
    ['a.ts', '#!/usr/bin/env node\nvar await = 1; module M {} export { undeclared };'],
    ['a.d.ts', "export const a: number; declare module 'b'; export as namespace C;"],
    ['a.ts', 'type A<const in out T> = T; import { A } from "a"; let b; let b;'],
  ])('%s: %s', (path, code) => {
    expect(valuesIn({ [path]: `${code}\nconst enum/**/E { X }` })).toEqual({ 'E.X': 0 });
  });

  test('enums are found in every kind of place', () => {
    const code = `
      namespace A.B { enum E { X } }
      declare module 'm' { const enum E { X } }
      declare global { const enum E { X } }
      class C { m() { enum E { X } } }
      export const f = () => { if (a) { enum E { X } } };
      export default function () { enum E { 'x y' } }
      const text = 'enum Quoted { X }'; // enum Commented { X }`;
    expect(Object.keys(valuesIn(code))).toEqual(['A.B.E.X', '"m".E.X', 'global.E.X', 'C.m.E.X', 'f.E.X', 'E.x y']);
  });
});

describe('against the compiler', () => {
  const NUMBERS = ['0', '1', '2', '3', '7', '31', '33', '0.1', '.5', '1e3', '0xff', '0b101', '0o17', '1_000'];
  const EXTREMES = ['2147483648', '9007199254740993', '1e21', '1e-7', 'Infinity', 'NaN'];
  const STRINGS = ["'1'", "''", '"a b"', "'\\u{1F600}\\x41\\n'", '`t\\`\\u0041`', '`line\r\nbreak`'];
  const OPERATORS = ['+', '-', '*', '/', '%', '|', '&', '^', '<<', '>>', '>>>'];

  // `#` is replaced with the name of an earlier number, and `§` with that of an earlier string.
  const { number, string } = fc.letrec<{ number: string; string: string }>((tie) => ({
    number: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...NUMBERS, ...EXTREMES),
      fc.constant('#'),
      fc.tuple(fc.constantFrom('-', '+', '~'), tie('number')).map(([sign, a]) => `${sign}(${a})`),
      fc.tuple(tie('number'), fc.constantFrom(...OPERATORS), tie('number')).map((parts) => parts.join(' ')),
      fc.tuple(tie('number'), tie('number')).map(([a, b]) => `(${a}) ** (${b})`),
    ),
    string: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(...STRINGS),
      fc.constant('§'),
      fc.tuple(tie('string'), tie('number')).map(([a, b]) => `${a} + (${b})`),
      fc.tuple(tie('number'), tie('string')).map(([a, b]) => `(${a}) + ${b}`),
      fc.tuple(tie('string'), tie('number')).map(([a, b]) => `\`<\${${a}}-\${${b}}>\``),
    ),
  }));
  const item = fc.oneof(
    number.map((code) => ({ isNumber: true, code })),
    string.map((code) => ({ isNumber: false, code })),
    fc.constant({ isNumber: true, code: '' }),
  );
  const block = fc.record({
    kind: fc.constantFrom('const', 'A', 'B', 'N.A'),
    items: fc.array(item, { minLength: 1, maxLength: 4 }),
  });
  const program = fc.tuple(fc.array(block, { minLength: 1, maxLength: 5 }), fc.infiniteStream(fc.nat()));

  /** Constants, and declarations of three enums that merge and refer to one another. */
  function sourceOf([blocks, choices]: typeof program extends fc.Arbitrary<infer T> ? T : never) {
    const pick = (options: string[]) => options[choices.next().value % options.length]!;
    const declared: { owner: string; name: string; isNumber: boolean }[] = [];
    const reference = (from: string, wantsNumber: boolean) =>
      pick([
        wantsNumber ? '4' : "'s'",
        ...declared
          // Inside the namespace, `A` is its own enum.
          .filter(({ owner, isNumber }) => isNumber === wantsNumber && !(from === 'N.A' && owner === 'A'))
          .flatMap(({ owner, name }) => [
            ...(owner === 'const' || owner === from ? [name] : []),
            ...(owner === 'const' ? [] : [`${owner}.${name}`, `${owner}['${name}']`]),
          ]),
      ]);

    return blocks
      .map(({ kind, items }) => {
        const parts = items.map(({ isNumber, code }, i) => {
          const isFirstOfEnum = !declared.some(({ owner }) => owner === kind);
          const mayBeImplicit = kind !== 'const' && (i === 0 ? isFirstOfEnum : items[i - 1]!.isNumber);
          const value = (code || (mayBeImplicit ? '' : '9')).replace(/[#§]/g, (mark) => reference(kind, mark === '#'));
          const name = `M${declared.length}`;
          declared.push({ owner: kind, name, isNumber });
          return value ? `${name} = ${value}` : name;
        });
        if (kind === 'const') return `const ${parts};`;
        return kind === 'N.A' ? `namespace N { export enum A { ${parts} } }` : `enum ${kind} { ${parts} }`;
      })
      .join('\n');
  }

  /** Loading the standard library would take most of the time, so its two constants are declared here. */
  function compile(source: string) {
    const options = { noLib: true, types: [], target: ts.ScriptTarget.ES2022 };
    const host = ts.createCompilerHost(options);
    host.readFile = () => `declare var Infinity: number, NaN: number;\n${source}`;
    const program = ts.createProgram(['a.ts'], options, host);
    // 6807 only advises that a shift by 32 or more can be simplified.
    const errors = program.getSemanticDiagnostics().filter(({ code }) => code !== 6807);
    expect(errors.map(({ messageText }) => messageText)).toEqual([]);
    let emitted = '';
    program.emit(undefined, (_, text) => (emitted = text));
    return emitted;
  }

  test('every constant expression has the value that the emitted code gives', () => {
    let compared = 0;
    fc.assert(
      fc.property(program.map(sourceOf), (source) => {
        const globals: any = {};
        runInNewContext(compile(source), globals);
        const emitted = Object.entries({ A: globals.A, B: globals.B, 'N.A': globals.N?.A }).flatMap(([owner, object]) =>
          Object.entries(object ?? {})
            .filter(([key]) => /^M\d+$/.test(key))
            .map(([key, value]) => [`${owner}.${key}`, value]),
        );
        compared += emitted.length;
        expect(valuesIn(source)).toEqual(Object.fromEntries(emitted));
      }),
    );
    expect(compared).toBeGreaterThan(500);
  });
});
