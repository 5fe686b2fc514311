import fc from '../../../support/fast-check.js';
import { comparisonOf, verdictsOf as verdicts, type Files } from './revision-of.js';

const findings = (before: Files, after: Files) => comparisonOf(before, after).findings;

type Case = [title: string, before: Files, after: Files, verdicts: string[]];
const expectVerdicts = (_: string, before: Files, after: Files, expected: string[]) =>
  expect(verdicts(before, after)).toEqual(expected);

describe('members', () => {
  test.each<Case>([
    ['reordered, with explicit values', 'enum E { A = 1, B = 2 }', 'enum E { B = 2, A = 1 }', []],
    ['the same value, written in another way', 'enum E { A, B = 1 << 2 }', 'const enum E { "A" = -0, B = 4 }', []],
    ['added at the end', 'enum E { A }', 'enum E { A, B }', ['safe E.B']],
    ['renamed', "enum E { A = 'a' }", "enum E { B = 'a' }", ['safe E.B']],
    ['one of two names for a value is removed', 'enum E { A = 1, B = A }', 'enum E { A = 1 }', ['safe E.B']],
    ['inserted', 'enum E { A, B }', 'enum E { A, X, B }', ['breaking E.B', 'safe E.X']],
    ['numbered like a later one', 'enum E { A, Z = 1 }', 'enum E { A, X, Z = 1 }', ['breaking E.X']],
    ['numbered like an earlier one', 'enum E { A = 1, B = 0 }', 'enum E { A = 1, B = 0, X }', ['breaking E.X']],
    ['numbered like a renamed one', 'enum E { A, Z = 1 }', 'enum E { A, X, Y = 1 }', ['safe E.Y', 'breaking E.X']],
    ['given the value of another', 'enum E { A }', 'enum E { A, X = A }', ['safe E.X']],
    ['named in brackets', 'enum E { [\'a-b\'] = 1, [`c`], ["d"] }', "enum E { 'a-b' = 1, c }", ['breaking E.d']],
    ['removed', "enum E { A = 'a', B = 'b' }", "enum E { A = 'a' }", ['breaking E.B']],
    ['removed before another', 'enum E { A, B }', 'enum E { B }', ['breaking E.A', 'breaking E.B']],
    ['swapped', 'enum E { A = 1, B = 2 }', 'enum E { A = 2, B = 1 }', ['breaking E.A', 'breaking E.B']],
    ['a string for a number', 'enum E { A = 1 }', "enum E { A = '1' }", ['breaking E.A']],
    ['renamed, with a string for a number', 'enum E { A = 1 }', "enum E { B = '1' }", ['breaking E.A', 'safe E.B']],
    ['another case', "enum E { A = 'a' }", "enum E { A = 'A' }", ['breaking E.A']],
    ['a second name moves', 'enum E { A, B, C = B }', 'enum E { A, B, C = A }', ['breaking E.C']],
    ['respelled and reordered', 'enum E { lo, hi }', 'enum E { HI, LO }', ['breaking E.LO', 'breaking E.HI']],
    ['a constant changes', 'const N = 1; enum E { A = N }', 'const N = 2; enum E { A = N }', ['breaking E.A']],
    ['moved between merged declarations', 'enum E { A } enum E { B = 1 }', 'enum E { A, B }', []],
    ['a merged declaration is removed', 'enum E { A } enum E { B = 1 }', 'enum E { A }', ['breaking E.B']],
    [
      'an imported constant changes',
      { 'a.ts': "import { N } from './n'; enum E { A = N, B }", 'n.ts': 'export const N = 1;' },
      { 'a.ts': "import { N } from './n'; enum E { A = N, B }", 'n.ts': 'export const N = 2;' },
      ['breaking E.A', 'breaking E.B'],
    ],
  ])('%s', expectVerdicts);

  test.each([
    ['enum E { A }', 'enum E { B }', 'It was called A. A stored 0 now means B.'],
    [
      'enum E { A, B }',
      'enum E { A, X, B }',
      'was 1 and is now 2, so a stored 1 now means X. Write "= 1" after its name',
    ],
    ['enum E { A = 1 }', "enum E { A = '1' }", 'was 1 and is now "1", so a stored 1 is no longer a member. Restore'],
    ['enum E { A, B }', 'enum E { B }', 'It is gone, and a stored 0 now means B.'],
    ['enum E { A }', 'enum E { A, X = 0 }', 'It is new, and shares the value 0 with A.'],
    ['enum E { A, Z = 1 }', 'enum E { A, X, Z = 1 }', 'so every stored Z now equals X. Give it a value of its own.'],
    ['enum E { A }', 'enum F { A }', 'The enum is gone. F in a.ts has all its members.'],
  ])('the message for `%s` and then `%s`', (before, after, message) => {
    expect(findings(before, after)[0]!.message).toContain(message);
  });
});

describe('values that cannot be worked out', () => {
  const unchecked = ['unchecked E.A'];
  const changed = ['breaking E.A', 'unchecked E.A'];

  test.each<Case>([
    ['unchanged but for layout', "enum E { A = f('a', 1) }", 'enum E { A = f(\n"a", (0x1), /* c */) }', unchecked],
    ['another argument', 'enum E { A = f(1) }', 'enum E { A = f(2) }', changed],
    ['another operator', 'enum E { A = x + 1 }', 'enum E { A = x - 1 }', changed],
    ['another property', 'enum E { A = x.a }', 'enum E { A = x.b }', changed],
    ['another literal', 'enum E { A = f(1n) }', 'enum E { A = f(2n) }', changed],
    ['another constant inside', 'const N = 1; enum E { A = f(N) }', 'const N = 2; enum E { A = f(N) }', changed],
    [
      'another import',
      "import { X } from 'p'; enum E { A = X }",
      "import { Y as X } from 'p'; enum E { A = X }",
      changed,
    ],
    ['known, and then unknown', 'enum E { A = 1 }', 'enum E { A = f() }', changed],
    ['unknown, and then known', 'enum E { A = f() }', 'enum E { A = 1 }', ['breaking E.A']],
    ['removed', 'enum E { A = f(), B = f() }', 'enum E { A = f() }', ['breaking E.B', 'unchecked E.A']],
  ])('%s', expectVerdicts);

  test.each([
    ['after an unknown value', 'enum E { X = f(), A }', 'enum E { X = f(), Y, A }'],
    ['among calls of a counter', 'enum E { A = next() }', 'enum E { Y = next(), A = next() }'],
    ['into an ambient enum', 'declare enum E { A }', 'declare enum E { Y, A }'],
  ])('an insertion %s is breaking', (_, before, after) => expect(verdicts(before, after)).toContain('breaking E.A'));
});

describe('whole enums', () => {
  const one = "export enum S { A = 'a' }";
  const two = "export enum S { A = 'a', B = 'b' }";

  test.each<Case>([
    ['new', '', one, ['safe S']],
    ['gone', one, '', ['breaking S']],
    ['renamed', one, "enum T { A = 'a' }", ['breaking S', 'safe T']],
    ['renamed, and exported under its old name', one, "enum T { A = 'a' } export { T as S };", ['safe T']],
    ['moved', { 'a.ts': one }, { 'b.ts': one }, ['safe S']],
    ['moved into a namespace', one, `namespace N { ${one} }`, ['safe N.S']],
    ['moved and changed', { 'a.ts': two }, { 'b.ts': one }, ['safe S', 'breaking S.B']],
    ['an unrelated one appears', { 'a.ts': 'enum S { A }' }, { 'b.ts': 'enum S { Z }' }, ['breaking S', 'safe S']],
    ['another of its name stays', { 'a.ts': one, 'b.ts': two }, { 'b.ts': two }, ['breaking S']],
    [
      'two of a name trade members',
      { 'a.ts': one, 'b.ts': two },
      { 'a.ts': two, 'b.ts': one },
      ['safe S.B', 'breaking S.B'],
    ],
    ['a copy with the old members appears', { 'a.ts': two }, { 'a.ts': one, 'b.ts': two }, ['breaking S.B', 'safe S']],
    ['two copies are moved into one', { 'a.ts': one, 'b.ts': one }, { 'c.ts': one }, ['safe S', 'safe S']],
    ['two copies differ, and one is moved', { 'a.ts': two, 'b.ts': one }, { 'c.ts': one }, ['breaking S', 'safe S']],
    [
      'replaced by an import of a smaller one',
      { 'a.ts': two, 'b.ts': one },
      { 'a.ts': "import { S } from './b';", 'b.ts': one, 'c.ts': two },
      ['safe S', 'breaking S.B', 'safe S'],
    ],
    ['two of a name are moved', { 'a.ts': one, 'b.ts': two }, { 'c.ts': two, 'd.ts': one }, ['safe S', 'safe S']],
    [
      'two of a name are moved, and trade members',
      { 'src/user/s.ts': one, 'src/order/s.ts': two },
      { 'lib/user/s.ts': two, 'lib/order/s.ts': one },
      ['safe S', 'safe S.B', 'safe S', 'breaking S.B'],
    ],
    [
      'two namespaces trade members',
      `namespace M { ${one} } namespace N { ${two} }`,
      `namespace M { ${two} } namespace N { ${one} }`,
      ['safe M.S.B', 'breaking N.S.B'],
    ],
    [
      'two functions trade members',
      'function f() { enum S { A } } function g() { enum S { A, B } }',
      'function g() { enum S { A } } function f() { enum S { A, B } }',
      ['safe f.S.B', 'breaking g.S.B'],
    ],
    [
      'two blocks trade members',
      '{ enum S { A } } { enum S { A, B } }',
      '{ enum S { A, B } } { enum S { A } }',
      ['safe S.B', 'breaking S.B'],
    ],
    ['a block is inserted', '{ enum S { A } }', '{ enum S { A = 1 } } { enum S { A } }', ['safe S']],
    [
      'exported enums of a namespace merge',
      'namespace N { export enum S { A } } namespace N { export enum S { B = 1 } }',
      'namespace N { export enum S { A, B } }',
      [],
    ],
    [
      'local enums of a namespace do not merge',
      'namespace N { enum S { A, B } } namespace N { enum S { A, B } }',
      'namespace N { enum S { A, B } } namespace N { enum S { A } }',
      ['breaking N.S.B'],
    ],
  ])('%s', expectVerdicts);
});

describe('the comment enumerion-ignore', () => {
  test.each([
    '// enumerion-ignore\nexport declare const',
    '// enumerion-ignore: never stored\n/** Docs. */\n',
    '/* enumerion-ignore */',
  ])('%j leaves the enum out', (comment) => {
    expect(verdicts('enum E { A, B }', `${comment} enum E { B = f() }`)).toEqual([]);
  });

  test.each([
    'let a; // enumerion-ignore\n',
    '// enumerion-ignore\nlet a;\n',
    '// enumerion-ignored\n',
    '// Do not add enumerion-ignore.\n',
  ])('%j does not', (comment) => {
    expect(verdicts('enum E { A, B }', `${comment} enum E { A }`)).toEqual(['breaking E.B']);
  });

  test.each<Case>([
    ['an ignored enum may be deleted', '// enumerion-ignore\nenum E { A }', '', []],
    ['without the comment it is compared again', '// enumerion-ignore\nenum E { A }', 'enum E {}', ['breaking E.A']],
  ])('%s', expectVerdicts);
});

test('a change is breaking exactly when a value is gone, or a member has another value', () => {
  const members = fc.dictionary(fc.constantFrom('A', 'B', 'C', 'D'), fc.constantFrom(0, 1, '1', 'a'));
  const codeOf = (object: object) =>
    `enum E { ${Object.entries(object).map(([key, value]) => `${key} = ${JSON.stringify(value)}`)} }`;
  fc.assert(
    fc.property(members, members, (before, after) => {
      const isBroken = Object.entries(before).some(([key, value]) =>
        key in after ? after[key] !== value : !Object.values(after).includes(value),
      );
      const isReported = findings(codeOf(before), codeOf(after)).some(({ verdict }) => verdict === 'breaking');
      expect(isReported).toBe(isBroken);
    }),
    { numRuns: 500 },
  );
});
