import { comparisonOf, revisionOf, verdictsOf, type Files } from './revision-of.js';

const MARK = '// enumerion-stored\n';
const DRIZZLE = "import { pgEnum, pgEnum as e, pgSchema } from 'drizzle-orm/pg-core';\n";
const schema = (...lines: string[]) => ({ 'schema.prisma': `enum S {\n${lines.join('\n')}\n}\n` });
const copy = (...lines: string[]) => ({ 'z.prisma': schema(...lines)['schema.prisma'] });

type Case = [title: string, before: Files, after: Files, verdicts: string[]];
const expectVerdicts = (_: string, before: Files, after: Files, expected: string[]) =>
  expect(verdictsOf(before, after)).toEqual(expected);

describe('a Prisma enum', () => {
  test.each<Case>([
    ['loses a value', schema('A', 'B'), schema('A'), ['breaking S.B']],
    ['has a value commented out', schema('A', 'B'), schema('A', '/*', 'B', '*/'), ['breaking S.B']],
    ['gains a value, and is reordered', schema('A', 'B'), schema('C', 'B', 'A'), ['safe S.C']],
    ['has a value renamed', schema('A'), schema('B'), ['breaking S.A', 'safe S.B']],
    ['has a value renamed behind @map', schema('A'), schema('B @map("A")'), ['safe S.B']],
    ['gains a @map', schema('A'), schema('A @map("a")'), ['breaking S.A']],
    ['is gone', schema('A'), { 'schema.prisma': '' }, ['breaking S']],
    ['loses a spare copy of its schema', { ...schema('A'), ...copy('A') }, schema('A'), ['unchecked S']],
    ['loses a schema that had another value', { ...schema('A'), ...copy('A', 'B') }, schema('A'), ['breaking S']],
    ['leaves one of two schemas', { ...schema('A'), ...copy('A') }, { ...schema('A'), 'z.prisma': '' }, ['breaking S']],
    ['moves to another file', schema('A'), { 'enums.prisma': 'enum S {\nA\n}' }, ['safe S']],
    ['is renamed behind @@map', schema('A'), { 'schema.prisma': 'enum T {\nA\n@@map("S")\n}' }, ['safe T']],
    ['gets another type', schema('A'), schema('A', '@@map("s")'), ['unchecked S']],
    ['is ignored', schema('A', 'B'), { 'schema.prisma': '/// enumerion-ignore\nenum S {\nA\n}' }, []],
    ['takes the place of a TypeScript enum', "enum S { A = 'A' }", schema('A'), ['safe S']],
  ])('%s', expectVerdicts);

  test.each(['enum S {\nA B\n}', 'enum S {\nA', 'enum S { A }', 'model M {\nenum S {\nA\n}', '<<<<<<<\nenum S {\n}'])(
    'is refused in %j',
    (text) => expect(() => revisionOf({ 'a.prisma': text })).toThrow(SyntaxError),
  );
});

test('the list of a text column is compared if the column is marked', () => {
  const table = (values: string) => `const t = table({\n${MARK}side: text('side', { enum: [${values}] }).notNull() });`;
  expect(verdictsOf(table("'a', 'b'"), table("'a'"))).toEqual(['breaking t.side.b']);
});

describe('a Drizzle enum that loses a value', () => {
  test.each([
    ["export const S = pgEnum('s', [VALUES]);", 'S'],
    ["const S = e('s', [VALUES]);", 'S'],
    ["import * as pg from 'drizzle-orm/pg-core'; const S = pg.pgEnum('s', [VALUES]);", 'S'],
    ["const app = pgSchema('app'); const S = app.enum('s', [VALUES]);", 'S'],
    ["const LIST = [VALUES] as const; const S = pgEnum('s', LIST);", 'S'],
    ["const A = z.enum([VALUES]); const S = pgEnum('s', A.options);", 'S'],
    ["const t = mysqlTable('t', { s: mysqlEnum('s', [VALUES]).notNull() });", 't.s'],
    ["const t = mysqlTable('t', (t) => ({ 's-1': t.mysqlEnum([VALUES]) }));", 't.s-1'],
    [`${MARK}const S = pgEnum('s', [VALUES]);`, 'S'],
  ])('is breaking: %s', (code, name) => {
    const [before, after] = ["'a', 'b'", "'a'"].map((values) => DRIZZLE + code.replace('VALUES', values));
    expect(verdictsOf(before!, after!, { storedOnly: true })).toEqual([`breaking ${name}.b`]);
  });

  test.each(['E', 'Object.values(E) as [string]'])('is breaking if it takes %s from another file', (values) => {
    const user = { 'a.ts': `import { E } from './e'; const S = pgEnum('s', ${values});` };
    const [before, after] = ["a = 'a', b = 'b'", "a = 'a'"].map((all) => ({
      ...user,
      'e.ts': `export enum E { ${all} }`,
    }));
    expect(verdictsOf(before!, after!, { storedOnly: true })).toEqual(['breaking S.b']);
  });

  test.each([
    "// enumerion-ignore\nexport const S = pgEnum('s', [VALUES]);",
    'const t = table({\n// enumerion-ignore\ns: mysqlEnum([VALUES]).notNull() });',
    "table.enum('s', [VALUES]);",
  ])('is not in %j', (code) => {
    expect(verdictsOf(code.replace('VALUES', "'a', 'b'"), code.replace('VALUES', "'a'"))).toEqual([]);
  });
});

test.each<Case>([
  ['an unmarked property', "const s = pgEnum('s', ['a', 'b']);", "interface I { s: 'a' | 'b' }", ['breaking s']],
  [
    "another table's column",
    "const t = f({ s: mysqlEnum(['a']) });",
    "const u = f({ s: mysqlEnum(['a']) });",
    ['unchecked u.s'],
  ],
])('%s does not pass for a Drizzle enum that is gone', expectVerdicts);

describe('a marked set that loses a value', () => {
  const forms: [code: string, name: string][] = [
    ["#export const S = ['a', 'b'] as const;", 'S'],
    ["#const S = { a: 'a', b: 'b' } as const satisfies object;", 'S'],
    ["#const S = Object.freeze({ a: 'a', b: 'b' });", 'S'],
    ["#const S = z.enum(['a', 'b']).default('a');", 'S'],
    ["#export type S = null | ('a' | 'b');", 'S'],
    ["const L = ['a', 'b'] as const;\n#const S = [...L, 'c'] as const;", 'S'],
    ["const L = ['a', 'b'] as const;\n#type S = (typeof L)[number];", 'S'],
    ["const S = { a: 'a', b: 'b' } as const;\n#type S = (typeof S)[keyof typeof S];", 'S'],
    ['const O = { a: 1, b: 2 };\n#type S = keyof typeof O;', 'S'],
    ["const Z = z.enum(['a', 'b']);\n#type S = z.infer<typeof Z>;", 'S'],
    ["const T = 'x'; type T = 'a' | 'b';\n#type S = T | 'c';", 'S'],
    ["interface I {\n#s?: 'a' | 'b' | 'c' }", 'I.s'],
    ["class C {\n#@Column() s!: 'a' | 'b' | 'c' }", 'C.s'],
    ["const O = z.object({\n#s: z.enum(['a', 'b']) });", 'O.s'],
  ];
  const withoutB = (code: string) => code.replace(/(,| \|) (b: )?('b'|2)/, '');
  const breaking = (before: string, after: string) =>
    verdictsOf(before, withoutB(after)).filter((line) => !line.startsWith('safe'));

  test.each(forms)('is breaking with the mark in either revision: %s', (code, name) => {
    const [marked, plain] = [code.replace('#', MARK), code.replace('#', '')];
    expect(breaking(marked, marked)).toEqual([`breaking ${name}.b`]);
    expect(breaking(plain, marked)).toEqual([`breaking ${name}.b`]);
    expect(breaking(marked, plain)).toEqual([`breaking ${name}.b`]);
    expect(breaking(plain, plain)).toEqual([]);
  });

  test('is breaking when the mark is in a doc comment', () => {
    const code = "/**\n * Roles.\n * enumerion-stored: in users.role\n */\ntype S = 'a' | 'b';";
    expect(breaking(code, code)).toEqual(['breaking S.b']);
  });
});

describe('a set that changes its kind', () => {
  const kinds = [
    "enum S { A = 'a', B = 'b' }",
    "const S = { A: 'a', B: 'b' } as const; type S = (typeof S)[keyof typeof S];",
    "const S = ['a', 'b'] as const;",
    "const S = z.enum(['a', 'b']);",
    "type S = 'a' | 'b';",
    "const S = pgEnum('s', ['a', 'b']);",
  ];

  test.each(kinds)('is safe only with all its values: %s', (from) => {
    for (const to of [...kinds, ...kinds.map((kind) => MARK + kind)]) {
      expect(verdictsOf(MARK + from, to).filter((line) => line !== 'safe S')).toEqual([]);
      expect(verdictsOf(MARK + from, to.replace("'b'", "'c'")).join()).toMatch(/breaking S\.b/i);
    }
  });

  test('is said to need a mark from now on', () => {
    const [finding] = comparisonOf(kinds[0]!, kinds[1]!).findings;
    expect(finding).toMatchObject({ verdict: 'safe', message: 'Later scans need // enumerion-stored above it.' });
  });

  test.each<Case>([
    ['to a class is gone', kinds[0]!, "const S = Enum.define('S', ['A', 'B']);", ['breaking S']],
    [
      'keeps the meaning of names',
      'enum S { A, B }',
      `${MARK}const S = { A: 1, B: 0 };`,
      ['breaking S.A', 'breaking S.B'],
    ],
    ['tells 1 from "1"', `${MARK}type S = 1 | '1';`, `${MARK}type S = 1;`, ['breaking S.1 (string)']],
  ])('%s', expectVerdicts);
});

describe('what cannot be read', () => {
  const list = (items: string) => `import { X, Y } from 'p';\n${MARK}const S = [${items}] as const;`;

  test.each([
    'const S = load();',
    'const S = [f()] as const;',
    "const S = z.enum(['a', 'b']).exclude(['a']);",
    "type S = Exclude<T, 'a'>;",
    "type S = 'a' | string;",
    'type S = S | 1;',
    "const S = { [key]: 'a' } as const;",
    'const S = [...S];',
  ])('is unchecked in every scan: %s', (code) => expect(verdictsOf(MARK + code, MARK + code)).toEqual(['unchecked S']));

  test.each([`${MARK}class S {}`, `${MARK}let S = ['a'];`, `type S = 'a' | 'b'; ${MARK}type T = 1 | 2;`, MARK])(
    'a mark on nothing is unchecked: %j',
    (code) => expect(verdictsOf(code, code)).toEqual(['unchecked enumerion-stored']),
  );

  test.each<Case>([
    ['does not hide the loss of a value', list("...X, 'a'"), list('...X'), ['breaking S.a', 'unchecked S']],
    ['may have taken a value over', list("...X, 'a'"), list('...X, ...Y'), ['unchecked S.a', 'unchecked S']],
    ['may have held any value', list("...X, 'a'"), list("'a'"), ['unchecked S']],
  ])('%s', expectVerdicts);
});

test('--stored-only leaves out the TypeScript enums that are marked in neither revision', () => {
  const before = `enum Ui { A, B }\nenum Gone { A }\n${MARK}enum Was { A, B }\nenum Now { A, B }`;
  const after = `enum Ui { A = f() }\nenum Was { A }\n${MARK}enum Now { A }`;
  expect(verdictsOf(before, after, { storedOnly: true })).toEqual(['breaking Was.B', 'safe Was', 'breaking Now.B']);
  expect(comparisonOf(before, after, { storedOnly: true }).unmarked.map(({ name }) => name)).toEqual(['Gone', 'Ui']);
});

test('an unmarked copy may be replaced by a stored enum that differs from it', () => {
  const stored = { 'b.ts': `${MARK}export enum S { A }` };
  const [before, after] = ['enum S { A, B }', "import { S } from './b';"].map((code) => ({ ...stored, 'a.ts': code }));
  expect(verdictsOf(before!, after!, { storedOnly: true })).toEqual([]);
});
