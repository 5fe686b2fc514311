import { enumOf, UnknownMemberError } from 'enumerion';
import fc from '../../../support/fast-check.js';
import { Access, Channel, OrderStatus } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

const access = enumOf(Access, { flags: true, name: 'Access' });

test.each([
  [0, []],
  [1, ['Read']],
  [3, ['Read', 'Write']],
  [Access.Top | Access.Read, ['Read', 'Top']],
])('%p is written as %p and read back', (mask, names) => {
  expect(access.format(mask)).toEqual(names);
  expect(access.parse(names)).toBe(mask);
  expect(access.is(mask)).toBe(true);
});

test.each(
  [
    3,
    '3',
    'ReadWrite',
    'Read, Write',
    'read,write',
    ['ReadWrite', 'None'],
    ['write', 1],
    ['Read', 'Write', 'Read'],
  ].map((input) => [input]),
)('%p is read as 3', (input) => {
  expect(access.parse(input)).toBe(3);
});

test.each(
  [
    4,
    5,
    '03',
    1.5,
    2 ** 32,
    2 ** 32 + 1,
    '',
    'Read,',
    'Read|Write',
    [['Read']],
    [null],
    {},
    true,
    'Read'.repeat(300),
  ].map((input) => [input]),
)('%p is refused', (input) => {
  expect(() => access.parse(input)).toThrow(UnknownMemberError);
});

test('the error points at the bad item', () => {
  expect(thrown(() => access.parse(['Read', 'Wrote']))).toMatchObject({ path: '[1]', input: 'Wrote' });
  expect(thrown(() => access.parse('Read,Wrote'))).toMatchObject({ path: undefined, input: 'Wrote' });
  expect(thrown(() => access.format(4 as Access)).code).toBe('CORRUPT_VALUE');
  expect(access.is(4)).toBe(false);
  expect(access.is('1')).toBe(false);
});

test('a composite is written only for bits that have no name', () => {
  const codec = enumOf({ A: 1, Pair: 6, Same: 7, All: -1 }, { flags: true });
  expect(codec.format(1)).toEqual(['A']);
  expect(codec.format(6)).toEqual(['Pair']);
  expect(codec.format(7)).toEqual(['A', 'Pair']);
  expect(codec.format(-1)).toEqual(['A', 'Pair', 'All']);
  expect(codec.tryParse(2)).toBeUndefined();
});

test('bit 31 keeps the sign it was declared with', () => {
  const unsigned = enumOf({ Low: 1, Top: 0x80000000 }, { flags: true });
  expect(unsigned.parse(['Top'])).toBe(2 ** 31);
  expect(unsigned.parse(['Top', 'Low'])).toBe(2 ** 31 + 1);
  expect(unsigned.format((1 << 31) | 1)).toEqual(['Low', 'Top']);
  expect(access.parse(2 ** 31 + 1)).toBe((1 << 31) | 1);
  expect(enumOf({ Low: 1, Rest: 0x7fffffff, Top: 1 << 31 }, { flags: true }).parse(['Low', 'Top'])).toBe((1 << 31) | 1);
});

test('the other options apply', () => {
  const strict = enumOf(access, { strict: true, case: 'lower' });
  expect(strict.tryParse(['read', 'write'])).toBe(3);
  expect(strict.tryParse(['Read'])).toBeUndefined();
  expect(strict.tryParse('read')).toBeUndefined();
  expect(strict.tryParse(3)).toBeUndefined();
  expect(strict.tryParse([1])).toBeUndefined();
  expect(() => strict.parse('read')).toThrow('Send a list.');

  const numeric = enumOf(access, { strict: true, as: 'value' });
  expect(numeric.format(3)).toBe(3);
  expect(numeric.tryParse(Access.Top | 1)).toBe(Access.Top | 1);
  expect(numeric.tryParse('3')).toBeUndefined();
  expect(numeric.tryParse([1])).toBeUndefined();
  expect(() => numeric.parse([1])).toThrow('Send a number.');

  const tolerant = enumOf(access, { fallback: Access.None });
  expect(tolerant.tryParse(['Read', 'Share'])).toBe(1);
  expect(tolerant.tryParse('Read, Write')).toBe(3);
  expect(tolerant.tryParse(Access.Top | 1)).toBe(Access.Top | 1);
  expect(tolerant.tryParse([{}])).toBeUndefined();
});

test('the JSON Schema is a list of names, or an integer', () => {
  expect(access.jsonSchema()).toEqual({
    type: 'array',
    items: { type: 'string', enum: ['None', 'Read', 'Write', 'ReadWrite', 'Top'] },
  });
  expect(enumOf(access, { as: 'value' }).jsonSchema()).toEqual({ type: 'integer' });
});

test.each([{ A: 1.5 }, { A: 2 ** 53 }, { A: -(2 ** 31) - 1 }, Channel, OrderStatus])(
  '%p cannot be flags',
  (source: any) => {
    expect(thrown(() => enumOf(source, { flags: true }))).toMatchObject({
      code: 'INVALID_DEFINITION',
      message: expect.stringContaining('is no set of bits'),
    });
  },
);

test('any union of declared masks round-trips', () => {
  const mask = fc.oneof(
    fc.nat(31).map((bit) => 1 << bit),
    fc.integer(),
    fc.nat(15),
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(mask, fc.boolean()), { minLength: 1 }),
      fc.boolean(),
      fc.constantFrom('name', 'value'),
      (members, strict, as) => {
        const codec = enumOf(Object.fromEntries(members.map(([bits], i) => [`F${i}`, bits])), {
          flags: true,
          strict,
          as,
        });
        const union = members.reduce((all, [bits, chosen]) => (chosen ? all | bits : all), 0);
        expect(codec.parse(codec.format(union))).toBe(union);
      },
    ),
  );
});

test('a mask that no member declares is read from its decimal text, except under strict', () => {
  const source = { A: 1, B: 4 };
  expect(enumOf(source, { flags: true }).parse('5')).toBe(5);
  expect(enumOf(source, { flags: true, strict: true, as: 'value' }).tryParse('5')).toBeUndefined();
  expect(enumOf(source, { flags: true, fallback: 1 }).parse('B')).toBe(4);
});

test('a composite that is declared first is still written as its single bits', () => {
  expect(enumOf({ Both: 3, A: 1, B: 2 }, { flags: true }).format(3)).toEqual(['A', 'B']);
});

test('a name may hold a comma, and a declared mask keeps its own sign', () => {
  const codec = enumOf({ 'a,b': 1, Top: 2 ** 31, All: -1 }, { flags: true });
  expect(codec.parse('a,b')).toBe(1);
  expect(codec.parse(['All'])).toBe(-1);
});

test('a first item, an object and a symbol are each rejected, and only the item has a path', () => {
  expect(thrown(() => access.parse(['x'])).path).toBe('[0]');
  expect(thrown(() => access.parse({ length: 1 })).path).toBeUndefined();
  expect(access.tryParse(Symbol())).toBeUndefined();
});

test.each([
  ['numbers', { Read: 1, Write: 2, Run: 4 }, 3],
  ['bigints', { Read: 1n, Write: 2n, Run: 4n }, 3n],
])('a mask of %s may have spaces around it, and is then not read as the fallback', (_, rights: any, mask) => {
  expect(enumOf(rights, { flags: true, fallback: 'Run' }).parse(' 3 ')).toBe(mask);
  expect(() => enumOf(rights, { flags: true, as: 'value', strict: true }).parse(' 3 ')).toThrow(UnknownMemberError);
});

test('under a fallback, a mask keeps its known bits, as a list keeps its known names', () => {
  const rights = { None: 0, Read: 1, Write: 2, Other: 16 };
  const dropping = enumOf(rights, { flags: true, fallback: 'None' });
  expect(dropping.parse(11)).toBe(3);
  expect(dropping.parse('11')).toBe(3);
  expect(dropping.parse([8, 3])).toBe(3);
  expect(dropping.parse(['Read', 'Write', 'Admin'])).toBe(3);
  expect(dropping.parse(8)).toBe(0);
  expect(dropping.parse(1.5)).toBe(0);
  expect(enumOf(rights, { flags: true, fallback: 'Other', as: 'value', strict: true }).parse(9)).toBe(17);
});

describe('text of over 1,024 characters, with a fallback', () => {
  const names = Array.from({ length: 64 }, (_, i) => `A_LONG_PERMISSION_NAME_${i}`);
  const Wide = { NONE: 0n, ...Object.fromEntries(names.map((name, i) => [name, 1n << BigInt(i)])) };
  const wide = enumOf(Wide, { flags: true, fallback: 'NONE' });

  test('is read if it is a list of names', () => {
    expect(names.join().length).toBeGreaterThan(1024);
    expect(wide.parse(names.join())).toBe(2n ** 64n - 1n);
    expect(wide.parse(`${names.join(', ')}, UNKNOWN`)).toBe(2n ** 64n - 1n);
  });

  test('is refused if it is one item, rather than losing its bits', () => {
    expect(wide.tryParse('1'.repeat(1025))).toBeUndefined();
    expect(wide.tryParse([names.join()])).toBeUndefined();
  });
});
