import { Enum, EnumError, enumOf, UnknownMemberError } from 'enumerion';
import fc from '../../../support/fast-check.js';
import { CANCELLED, Day, OrderStatus, PAID, PENDING, Priority, Swapped } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

describe('the order of the rules', () => {
  test('input is matched as a serialized value, then a name, then a value, then the decimal text of a value', () => {
    expect(enumOf(Swapped, { as: 'value' }).parse('A')).toBe(Swapped.B);
    expect(enumOf(Swapped, { case: 'lower' }).parse('A')).toBe(Swapped.A);
    expect(enumOf({ A: 1, B: '1' }).parse('1')).toBe('1');
    expect(enumOf({ A: 'x', B: 'y' }, { aliases: { B: ['x'] } }).parse('x')).toBe('y');
  });

  test.each([PAID, 'PAID', 20, '20', ' 20 ', 'paid', '\tPaId\r\n', '\u00a0PAID'])('%p is PAID', (input) => {
    expect(OrderStatus.parse(input)).toBe(PAID);
  });

  test.each(
    [
      1,
      '020',
      '20.0',
      '+20',
      '2e1',
      '2 0',
      20n,
      'PA ID',
      'PAID_',
      'PAI',
      '',
      '__proto__',
      'constructor',
      ['PAID'],
      {},
      true,
      null,
      undefined,
      { ...PAID },
      Day.TUE,
    ].map((input) => [input]),
  )('%p is rejected', (input) => {
    expect(() => OrderStatus.parse(input)).toThrow(UnknownMemberError);
  });

  test("'B, C' is never D", () => {
    expect(enumOf({ A: 0, B: 1, C: 2, D: 3 }).tryParse('B, C')).toBeUndefined();
  });
});

describe('text as people type it', () => {
  const codec = enumOf([
    'IN_PROGRESS',
    'OnHold',
    'A',
    'B-',
    'V11',
    'W1_1',
    'LEVEL_1',
    'TIER2',
    'X1_Y',
    'ÉTÉ',
    'STRASSE',
    'TITLE',
  ]);

  test.each([
    ['in progress', 'IN_PROGRESS'],
    ['in-progress', 'IN_PROGRESS'],
    ['inProgress', 'IN_PROGRESS'],
    ['In  -  Progress', 'IN_PROGRESS'],
    ['ON_HOLD', 'OnHold'],
    ['b-', 'B-'],
    ['w1 1', 'W1_1'],
    ['level1', 'LEVEL_1'],
    ['tier 2', 'TIER2'],
    ['x1y', 'X1_Y'],
    ['e\u0301te\u0301', 'ÉTÉ'],
    ['Straße', 'STRASSE'],
    ['title', 'TITLE'],
    ['A-', undefined],
    ['-A', undefined],
    ['B', undefined],
    ['V1_1', undefined],
    ['W11', undefined],
    ['ete', undefined],
  ])('%p is %p', (input, expected) => {
    expect(codec.tryParse(input)).toBe(expected);
  });

  test('covers aliases and string values', () => {
    expect(OrderStatus.parse('canceled')).toBe(CANCELLED);
    expect(enumOf({ A: 'first-class' }).parse('First Class')).toBe('first-class');
  });

  test('is refused, with both names, when two members fit', () => {
    const sizes = enumOf(['Mb', 'MB', 'other'], { fallback: 'other' });
    expect(sizes.parse('MB')).toBe('MB');
    expect(() => sizes.parse('mb')).toThrow('"mb" could be more than one enum member: it fits Mb and MB.');
  });

  test('is matched case-insensitively up to 1,024 characters', () => {
    expect(OrderStatus.tryParse('paid'.padEnd(1024))).toBe(PAID);
    expect(OrderStatus.tryParse('paid'.padEnd(1025))).toBeUndefined();
  });
});

describe('options', () => {
  test('strict reads the serialized value, aliases and members, and nothing else', () => {
    const codec = enumOf(OrderStatus, { strict: true, case: 'lower' });
    expect(codec.tryParse('paid')).toBe(PAID);
    expect(codec.tryParse('CANCELED')).toBe(CANCELLED);
    expect(codec.tryParse(PAID)).toBe(PAID);
    expect(codec.tryParse('PAID')).toBeUndefined();
    expect(codec.tryParse(' paid')).toBeUndefined();
    expect(codec.tryParse(20)).toBeUndefined();
    expect(codec.tryParse('20')).toBeUndefined();
    expect(enumOf(Priority, { strict: true }).tryParse(1)).toBeUndefined();
    expect(enumOf(Priority, { strict: true }).tryParse('NORMAL')).toBe(1);
    expect(enumOf(Priority, { strict: true, as: 'value' }).tryParse(1)).toBe(1);
    expect(enumOf(Priority, { strict: true, as: 'value' }).tryParse('1')).toBeUndefined();
    expect(enumOf(Priority, { strict: true, as: 'value' }).tryParse('NORMAL')).toBeUndefined();
  });

  test("a fallback takes a newer server's name or number, and nothing else", () => {
    const codec = enumOf(OrderStatus, { fallback: PENDING });
    expect(codec.parse('REFUNDED')).toBe(PENDING);
    expect(codec.parse(99)).toBe(PENDING);
    expect(codec.parse('paid')).toBe(PAID);
    for (const input of [{}, [], true, null, undefined, Day.MON]) {
      expect(() => codec.parse(input)).toThrow(UnknownMemberError);
    }
    expect(enumOf(Priority, { fallback: Priority.LOW }).parse('URGENT')).toBe(0);
  });
});

describe('the error', () => {
  test('names the input, the nearest name and the accepted ones', () => {
    expect(thrown(() => OrderStatus.parse('PAYED'))).toMatchObject({
      name: 'UnknownMemberError',
      code: 'UNKNOWN_MEMBER',
      enumName: 'OrderStatus',
      input: 'PAYED',
      path: undefined,
      accepted: ['PENDING', 'PAID', 'SHIPPED', 'CANCELLED'],
      message: '"PAYED" is not an OrderStatus. Did you mean "PAID"? Accepted: PENDING, PAID, SHIPPED, CANCELLED.',
    });
    expect(thrown(() => Day.parse({})).message).toBe('an object is not a Day. Accepted: MON, TUE, WED.');
  });

  test.each([
    ['shiped', 'SHIPPED'],
    ['XSHIPPED', 'SHIPPED'],
    ['HIPPED', 'SHIPPED'],
    ['SHIPPEDXX', 'SHIPPED'],
    ['PAIDING', 'PENDING'],
    ['PAXX', 'none'],
    ['REFUNDED', 'none'],
    ['', 'none'],
  ])('for %p suggests %s', (input, expected) => {
    expect(/Did you mean "(\w+)"/.exec(thrown(() => OrderStatus.parse(input)).message)?.[1] ?? 'none').toBe(expected);
  });

  test('suggests the nearest of several, and the first among equals', () => {
    expect(() => enumOf(['abcdxx', 'abcdex', 'abcdey', 'abcxxf']).parse('abcdef')).toThrow('Did you mean "abcdex"?');
  });

  test('is one short line, whatever the input', () => {
    const Big = Enum.define(
      'Big',
      Array.from({ length: 500 }, (_, i) => `MEMBER_${i}`),
    );
    expect(thrown(() => Big.parse('x'.repeat(1e6))).message).toMatch(/^"x{60}…" is not a Big.{900,}…$/);
    expect(thrown(() => Big.parse('x'.repeat(1e6))).message.length).toBeLessThan(1000);
    expect(() => Day.parse('a\n\x1b\x85\u2028\u202e')).toThrow('"a\\n\\u001b\\u0085\\u2028\\u202e" is not');
    expect(() => Day.parse('x'.repeat(59) + '😀')).toThrow(`"${'x'.repeat(59)}…"`);
  });

  test("runs none of the input's code", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const toString = jest.fn();
    for (const input of [proxy, { toString, toJSON: toString }, Object.create(null), Symbol('s')]) {
      expect(thrown(() => Day.parse(input)).code).toBe('UNKNOWN_MEMBER');
    }
    expect(toString).not.toHaveBeenCalled();
  });
});

describe('for generated enums and options', () => {
  const name = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'abAB12_- é'), maxLength: 5 }),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  const value = fc.oneof(fc.integer({ min: -3, max: 30 }), name);
  const members = fc.uniqueArray(fc.tuple(name, value), { minLength: 1, maxLength: 6, selector: ([key]) => key });
  const options = fc.record(
    {
      as: fc.constantFrom('name', 'value'),
      case: fc.constantFrom('lower', 'snake', 'kebab', 'camel', 'pascal', 'constant'),
      strict: fc.boolean(),
      fallback: fc.constant(true),
      aliases: fc.array(name, { maxLength: 2 }),
    },
    { requiredKeys: [] },
  );
  const codecs = fc
    .tuple(members, fc.boolean(), options)
    .map(([entries, rich, { fallback, aliases, ...rest }]): any => {
      const first = entries[0]![0];
      const wire = { ...rest, ...(fallback && { fallback: first }), ...(aliases && { aliases: { [first]: aliases } }) };
      try {
        const data = Object.fromEntries(entries.map(([key, code]) => [key, { code }]));
        return enumOf(
          (rich ? Enum.define('Rich', data, { value: 'code' }) : Object.fromEntries(entries)) as any,
          wire as any,
        );
      } catch (error: any) {
        if (error.code !== 'INVALID_DEFINITION') throw error;
      }
    })
    .filter(Boolean);

  test('parse(format(m)) is m, also through JSON', () => {
    fc.assert(
      fc.property(codecs, (codec) => {
        for (const member of codec.values()) {
          expect(codec.parse(JSON.parse(JSON.stringify(codec.format(member))))).toBe(member);
        }
      }),
      { numRuns: 1000 },
    );
  });

  test('parse gives a member or a one-line EnumError', () => {
    const anything = fc.anything({
      withBigInt: true,
      withBoxedValues: true,
      withNullPrototype: true,
      withObjectString: true,
    });
    fc.assert(
      fc.property(codecs, fc.oneof(anything, name), (codec, input) => {
        if (codec.tryParse(input) !== undefined) return expect(codec.values()).toContain(codec.parse(input));
        const error = thrown(() => codec.parse(input));
        expect(error).toBeInstanceOf(EnumError);
        expect(error.message).toMatch(/^\P{C}{1,999}$/u);
      }),
      { numRuns: 1000 },
    );
  });
});

test('a separator between a letter and a digit is optional', () => {
  const codec = enumOf(['A1B_2', 'C1_D2', '--E']);
  expect(codec.tryParse('a1b2')).toBe('A1B_2');
  expect(codec.tryParse('c1d2')).toBe('C1_D2');
  expect(codec.tryParse('-_e')).toBeUndefined();
  expect(codec.tryParse('c1 d 2')).toBe('C1_D2');
  expect(enumOf(['V1_A2'], { case: 'camel' }).format('V1_A2')).toBe('v1A2');
  expect(enumOf(['x.Y'], { case: 'camel' }).format('x.Y')).toBe('x.y');
});

test('a suggestion counts letters missing at either end, and stops at 1,024 characters', () => {
  for (const input of ['XXXXXSHIPPED', 'PED']) {
    expect(thrown(() => OrderStatus.parse(input)).message).not.toContain('Did you');
  }
  const long = enumOf(['a'.repeat(1024)]);
  expect(thrown(() => long.parse('a'.repeat(1023) + 'b')).message).toContain('Did you');
  expect(thrown(() => long.parse('a'.repeat(1025))).message).not.toContain('Did you');
});

test('each of 30 members that share a long prefix is suggested for its own typo', () => {
  const words = 'CREATED PENDING APPROVED REJECTED PACKED SHIPPED RETURNED REFUNDED ARCHIVED DISPUTED'.split(' ');
  const names = ['BUYER', 'SELLER', 'CARRIER'].flatMap((by) => words.map((word) => `ORDER_STATUS_${word}_BY_${by}`));
  for (const name of names) {
    expect(() => enumOf(names).parse(name.replace('_BY_', '_BI_'))).toThrow(`Did you mean "${name}"?`);
  }
});

test('the suggestion is the first name at the least Levenshtein distance', () => {
  const distance = (a: string, b: string) => {
    let row = [...Array(b.length + 1).keys()];
    for (const letter of a) {
      const next = [row[0]! + 1];
      [...b].forEach((other, j) => next.push(Math.min(row[j]! + +(letter !== other), row[j + 1]! + 1, next[j]! + 1)));
      row = next;
    }
    return row.at(-1)!;
  };
  const word = fc.stringMatching(/^[ABC]{1,12}$/);
  fc.assert(
    fc.property(fc.uniqueArray(word, { minLength: 2, maxLength: 12 }), ([input, ...names]) => {
      const [nearest] = [...names].sort((a, b) => distance(input!, a) - distance(input!, b));
      const expected = distance(input!, nearest!) < input!.length / 3 + 0.5 ? nearest : undefined;
      expect(/mean "(\w+)"/.exec(thrown(() => enumOf(names).parse(input)).message)?.[1]).toBe(expected);
    }),
  );
});
