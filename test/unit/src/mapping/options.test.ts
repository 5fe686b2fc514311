import { Enum, EnumDefinitionError, EnumMap, enumOf, EnumSet, stateMachine, toMermaid, Unrecognized } from 'enumerion';
import { Access, CANCELLED, OrderStatus, PAID, PENDING, Priority, SHIPPED } from '../../../support/enums.js';
import fc from '../../../support/fast-check.js';
import { thrown } from '../../../support/thrown.js';

const closing = enumOf(OrderStatus, { only: ['CANCELLED', 'SHIPPED'] });

test.each<[any, any, string]>([
  [OrderStatus, { only: ['PAID'], except: [] }, 'only and except contradict'],
  [OrderStatus, { open: true, fallback: 'PAID' }, 'Give one of them'],
  [enumOf(OrderStatus, { fallback: 'PAID' }), { open: true }, 'Give one of them'],
  [OrderStatus, { open: 'yes' }, 'the option "open" cannot be "yes"'],
  [OrderStatus, { only: [] }, 'leaves no member'],
  [closing, { except: ['CANCELLED', 'SHIPPED'] }, 'leaves no member'],
  [OrderStatus, { only: ['PAYED'] }, '"PAYED" in the option "only"'],
  [OrderStatus, { except: [PAID] }, 'is a member where its name belongs'],
  [OrderStatus, { only: 'PAID' }, 'Give a list of names'],
  [OrderStatus, { except: null }, 'Give a list of names'],
  [closing, { only: ['PAID'] }, 'Use one of: SHIPPED, CANCELLED.'],
  [closing, { fallback: PAID }, 'the fallback, PAID, is left out'],
  [Access, { flags: true, open: true }, "Add as: 'value'"],
  [{ A: 1, B: 2n }, { flags: true }, 'the value of A is no set of bits'],
  [{ A: -1n }, { flags: true }, 'the value of A is no set of bits'],
  [OrderStatus, { rename: () => 'SAME' }, 'PENDING and PAID would both be read from "SAME"'],
  [OrderStatus, { rename: () => undefined }, 'rename gives undefined for PENDING'],
  [OrderStatus, { rename: 'STATUS_' }, 'rename'],
  [OrderStatus, { descriptions: { PAYED: '' } }, '"PAYED" in descriptions'],
  [OrderStatus, { deprecated: { PAYED: '' } }, '"PAYED" in deprecated'],
  [OrderStatus, { deprecated: { PAID: true } }, 'has true for PAID'],
])('faulty options are a definition error (%#)', (source, options, message) => {
  const error = thrown(() => enumOf(source, options)['~standard'].jsonSchema.input({ target: 'openapi-3.0' }));
  expect(error).toBeInstanceOf(EnumDefinitionError);
  expect(error.message).toContain(message);
});

test.each(['only', 'except', 'open'])('an enum cannot have %s as its own option', (option) => {
  expect(() => Enum.define('E', ['A'], { wire: { [option]: ['A'] } })).toThrow(`there is no option "${option}"`);
});

test('an enum can have rename and descriptions as its own', () => {
  const wire = { rename: (name: string) => `E_${name}`, descriptions: ({ name }) => `An ${name}.` };
  const E = Enum.define('E', ['A'], { wire });
  expect(JSON.stringify(E.A)).toBe('"E_A"');
  expect(E.parse('E_A')).toBe(E.A);
  expect(E.parse('A')).toBe(E.A);
  expect(E.parse('e a')).toBe(E.A);
  expect(enumOf(E)['~standard'].jsonSchema.input({ target: 'openapi-3.0' })['x-enum-descriptions']).toEqual(['An A.']);
  expect(() => enumOf(E)['~standard'].jsonSchema.input({ target: 'xsd' })).toThrow(
    'no JSON Schema for the target "xsd"',
  );
});

test.each<[string, any, object, unknown[], unknown[]]>([
  ['strict', Priority, { strict: true }, ['LOW', 'NORMAL'], [0, 1]],
  ['a fallback', Priority, { fallback: 'LOW' }, ['LOW', 'NORMAL'], [0, 1]],
  ['a subset', Priority, { except: ['LOW'] }, ['NORMAL', 'VERY_HIGH'], [1, 2]],
  ['open', Priority, { open: true }, ['LOW', 'URGENT'], [0, new Unrecognized('URGENT')]],
  ['flags', Access, { flags: true }, [['Read'], ['Read', 'Write']], [1, 3]],
  ['bigint values', { A: 1n, B: 2n }, {}, ['A', 'B'], [1n, 2n]],
  ['bigint flags', { A: 1n, B: 2n }, { flags: true, as: 'value' }, ['1', '3'], [1n, 3n]],
])('with %s, parse, tryParse and format can be passed to map', (_, source, options, serialized, values) => {
  const codec: any = enumOf(source, options);
  expect(serialized.map(codec.parse)).toEqual(values);
  expect(serialized.map(codec.tryParse)).toEqual(values);
  expect(values.map(codec.format)).toEqual(serialized);
});

describe('a subset', () => {
  test('lists, suggests and finds only its own members', () => {
    expect(closing.names()).toEqual(['SHIPPED', 'CANCELLED']);
    expect(closing.values()).toEqual([SHIPPED, CANCELLED]);
    expect(closing.is(PAID)).toBe(false);
    expect(closing.tryFromName('PAID')).toBeUndefined();
    expect(closing.tryParse(PAID)).toBeUndefined();
    expect(closing.parse('canceled')).toBe(CANCELLED);
    expect(thrown(() => closing.parse('PAYD')).message).toBe(
      '"PAYD" is not an OrderStatus. Accepted: SHIPPED, CANCELLED.',
    );
  });

  test.each([
    [() => closing.parse('paid'), 'UNKNOWN_MEMBER', '"paid"'],
    [() => closing.fromName('PAID'), 'UNKNOWN_MEMBER', '"PAID"'],
    [() => closing.format(PAID), 'CORRUPT_VALUE', 'OrderStatus.PAID'],
    [() => closing.nameOf(PAID), 'CORRUPT_VALUE', 'OrderStatus.PAID'],
    [() => new EnumMap(closing).set(PAID, 1), 'UNKNOWN_MEMBER', 'OrderStatus.PAID'],
    [() => EnumSet.noneOf(closing).with(PAID), 'UNKNOWN_MEMBER', 'OrderStatus.PAID'],
    [() => EnumSet.noneOf(closing).union(EnumSet.of(PAID)), 'UNKNOWN_MEMBER', 'OrderStatus.PAID'],
  ])('says that a member is left out (%#)', (call, code, what) => {
    expect(thrown(call)).toMatchObject({ code, message: `${what} is not allowed here. Accepted: SHIPPED, CANCELLED.` });
  });

  test('rejects input that matches an excluded member case-insensitively', () => {
    const units = enumOf(['Mb', 'MB'], { only: ['MB'] });
    expect(units.tryParse('MB')).toBe('MB');
    expect(units.tryParse('Mb')).toBeUndefined();
    expect(units.tryParse('mb')).toBeUndefined();
    expect(thrown(() => units.parse('mb')).message).not.toContain('Mb');
  });

  test('cannot be widened again, and leaves out the other names of an excluded member', () => {
    expect(enumOf(closing, { only: undefined } as never).names()).toEqual(closing.names());
    expect(enumOf({ A: 1, ALSO_A: 1, B: 2 }, { except: ['ALSO_A'] }).names()).toEqual(['B']);
    expect(enumOf(enumOf(Access, { except: ['Write'] }), { flags: true }).tryParse('ReadWrite')).toBeUndefined();
    expect(enumOf(Access, { flags: true, except: ['ReadWrite'] }).parse('Read, Write')).toBe(3);
  });

  test("has sets that combine with the whole enum's, and machines that stay inside it", () => {
    const all = EnumSet.allOf(closing);
    expect(all.equals(EnumSet.of(SHIPPED, CANCELLED))).toBe(true);
    expect([...all.without(SHIPPED, PAID).complement()]).toEqual([SHIPPED]);
    expect(EnumSet.of(PENDING).union(all).toJSON()).toEqual(['PENDING', 'SHIPPED', 'CANCELLED']);
    const late = enumOf(OrderStatus, { except: ['PENDING'] });
    const flow = stateMachine(late, { field: 'status', events: { cancel: { to: 'CANCELLED' } } });
    expect(flow.statesFor('cancel')).toEqual([PAID]);
    expect(toMermaid(flow)).not.toContain('PENDING');
  });
});

describe('an open enum', () => {
  const open = enumOf(Priority, { open: true });

  test('reads an unknown value as a frozen Unrecognized, which is not a member', () => {
    const unknown = open.parse(' Urgent ') as Unrecognized;
    expect(unknown.input).toBe(' Urgent ');
    expect(`${unknown}`).toBe(' Urgent ');
    expect(JSON.stringify(unknown)).toBe('" Urgent "');
    expect(Object.isFrozen(unknown)).toBe(true);
    expect(open.is(unknown)).toBe(false);
    expect(open.parse(unknown)).toBe(unknown);
    expect(open.parse(new Unrecognized('low'))).toBe(Priority.LOW);
    expect(() => enumOf(Priority).format(unknown as never)).toThrow('Unrecognized(" Urgent ") is not');
    expect((unknown as any).toPostgres()).toBe(' Urgent ');
    expect(() => new Unrecognized(NaN)).toThrow('cannot hold NaN');
  });

  test('takes 1,024 characters, and rejects input that is ambiguous or is not a string or a finite number', () => {
    expect(open.parse('x'.repeat(1024))).toBeInstanceOf(Unrecognized);
    expect(() => open.parse('x'.repeat(1025))).toThrow('1024 characters at most');
    expect(() => enumOf(['Mb', 'MB'], { open: true }).parse('mb')).toThrow('it fits Mb and MB');
    expect(open.tryParse(NaN)).toBeUndefined();
    expect(open.tryParse(null)).toBeUndefined();
    expect(open.tryParse(1n)).toBeUndefined();
    expect(open.tryParse([])).toBeUndefined();
  });

  test('is refused by the collections', () => {
    expect(() => EnumSet.noneOf(open)).toThrow('known members only');
    expect(() => new EnumMap(open)).toThrow('known members only');
  });

  test.each([2 ** 31 + 1, (1 << 31) | 1, 2 ** 40 + 5])('as flags, keeps the mask %d unchanged', (mask) => {
    const flags = enumOf({ A: 1, B: 2 }, { flags: true, as: 'value', open: true });
    expect(flags.format(flags.parse(mask))).toBe(mask);
  });
});

describe('bigint values', () => {
  const Big = { Small: 8n, Large: 2n ** 53n };

  test('are read from themselves, from text, and from a number that is exact', () => {
    expect(enumOf(Big).parse(8n)).toBe(8n);
    expect(enumOf(Big).parse('8')).toBe(8n);
    expect(enumOf(Big).parse(8)).toBe(8n);
    expect(enumOf(Big).parse('small')).toBe(8n);
    expect(enumOf(Big).parse(`${2n ** 53n}`)).toBe(2n ** 53n);
    const strict = enumOf(Big, { as: 'value', strict: true });
    expect(strict.tryParse(8n)).toBeUndefined();
    expect(strict.tryParse(8)).toBeUndefined();
    expect(strict.tryParse('8')).toBe(8n);
    const flags = enumOf(Big, { flags: true, as: 'value', strict: true });
    expect(flags.tryParse(8n)).toBeUndefined();
    expect(flags.tryParse(8)).toBeUndefined();
    expect(flags.tryParse('8')).toBe(8n);
    expect(() => flags.parse(['Small'])).toThrow('Send decimal text.');
    expect(() => EnumSet.allOf(Big).toMask()).toThrow('Use flags: true');
  });

  test.each([{}, { fallback: 'Small' }, { open: true }, { only: ['Large'] }, { flags: true, fallback: 'Small' }])(
    'refuse a number that may have lost digits, under %j',
    (options) => expect(() => enumOf(Big, options as object).parse(2 ** 53)).toThrow('may have lost digits'),
  );

  test('keep their known bits under a fallback', () => {
    expect(enumOf({ None: 0n, ...Big }, { flags: true, fallback: 'None' }).parse('9')).toBe(8n);
    expect(() => enumOf(Access, { flags: true, fallback: 'None' }).parse(`${2n ** 60n}`)).toThrow('as bigints');
  });
});

describe('for generated enums', () => {
  const names = fc.uniqueArray(fc.stringMatching(/^[A-Z]{2,4}(_[A-Z]{2,3})?$/), { minLength: 2, maxLength: 8 });
  const throughJson = (value: unknown) => JSON.parse(JSON.stringify(value));

  test('kept members round-trip, and no spelling of the others is read', () => {
    const options = fc.record(
      {
        as: fc.constantFrom('name', 'value'),
        case: fc.constantFrom('lower', 'kebab', 'pascal'),
        rename: fc.constant((name: string) => `PREFIX_${name}`),
        strict: fc.boolean(),
        open: fc.boolean(),
      },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(names, options, fc.nat(), fc.boolean(), fc.boolean(), (list, given: any, seed, isOnly, isBig) => {
        const source = Object.fromEntries(list.map((name, i) => [name, isBig ? 1n << BigInt(i * 20) : i]));
        const kept = list.filter((_, i) => i === 0 || (seed >> i) & 1);
        const others = list.filter((name) => !kept.includes(name));
        const whole: any = enumOf(source, given);
        const part: any = enumOf(whole, (isOnly ? { only: kept } : { except: others }) as object);
        expect(part.names()).toEqual(kept);
        for (const name of kept) expect(part.parse(throughJson(part.format(source[name])))).toBe(source[name]);
        for (const name of others) {
          expect(part.tryParse(name)).toBeUndefined();
          expect(part.tryParse(name.toLowerCase())).toBeUndefined();
          expect(part.tryParse(whole.format(source[name]))).toBeUndefined();
          expect(part.tryParse(source[name])).toBeUndefined();
          expect(part.tryParse(`${source[name]}`)).toBeUndefined();
        }
      }),
    );
  });

  test('an open enum writes back whatever it does not know', () => {
    const input = fc.oneof(fc.string({ unit: 'binary' }), fc.double({ noNaN: true, noDefaultInfinity: true }));
    fc.assert(
      fc.property(names, input, (list, sent) => {
        const codec = enumOf(list, { open: true, strict: true });
        expect(codec.format(codec.parse(sent))).toBe(sent);
      }),
    );
  });

  test('every mask of wide or bigint flags round-trips', () => {
    const positions = fc.uniqueArray(fc.nat(52), { minLength: 1, maxLength: 12 });
    fc.assert(
      fc.property(
        positions,
        fc.nat(),
        fc.boolean(),
        fc.constantFrom('name', 'value'),
        fc.boolean(),
        (bits, seed, isBig, as, strict) => {
          const value = (bit: number) => (isBig ? 1n << BigInt(bit * 3) : 2 ** bit);
          const codec: any = enumOf(Object.fromEntries(bits.map((bit) => [`B${bit}`, value(bit)])), {
            flags: true,
            as,
            strict,
          });
          const mask = bits
            .filter((_, i) => (seed >> i) & 1)
            .reduce((sum: any, bit) => sum + (value(bit) as any), isBig ? 0n : 0);
          expect(codec.parse(throughJson(codec.format(mask)))).toBe(mask);
        },
      ),
    );
  });
});

test.each<[any, object, object]>([
  [['a'], {}, { type: 'string', enum: ['a'] }],
  [['a', 'B'], { case: 'lower' }, { type: 'string', enum: ['a', 'b'], 'x-enum-varnames': ['a', 'B'] }],
  [
    ['a', 'b'],
    { deprecated: { b: 'No.' } },
    { type: 'string', enum: ['a', 'b'], 'x-enum-descriptions': ['', 'Deprecated: No.'] },
  ],
  [
    ['a'],
    { open: true },
    { anyOf: [{ type: 'string', enum: ['a'] }, { type: 'string', maxLength: 1024 }, { type: 'number' }] },
  ],
  [{ A: 1n }, { flags: true, as: 'value' }, { type: 'string', pattern: '^(0|[1-9][0-9]*)$' }],
])('the OpenAPI schema has extensions, and the JSON Schema drafts have none (%#)', (source, options, expected) => {
  const { input } = enumOf(source, options)['~standard'].jsonSchema;
  expect(input({ target: 'openapi-3.0' })).toEqual(expected);
  const plain = Object.fromEntries(Object.entries(expected).filter(([key]) => !key.startsWith('x-')));
  for (const target of ['draft-04', 'draft-07', 'draft-2020-12']) expect(input({ target })).toEqual(plain);
  expect(thrown(() => input(undefined as never)).code).toBe('INVALID_ARGUMENT');
});

test.each(['descriptions', 'deprecated'])('a wrong name in %s is refused where it is declared', (option) => {
  expect(() => enumOf(OrderStatus, { [option]: { PAYED: '' } } as object)).toThrow(`OrderStatus: "PAYED" in ${option}`);
});

describe('a subset, combined with other options', () => {
  test('falls back to a member that is kept, but never for a number that is left out', () => {
    const codec = enumOf(Priority, { except: ['LOW'], fallback: 'NORMAL', strict: true });
    expect(codec.tryParse('URGENT')).toBe(1);
    expect(codec.tryParse(7)).toBe(1);
    expect(codec.tryParse(0)).toBeUndefined();
    expect(codec.tryParse('0')).toBeUndefined();
    expect(enumOf(OrderStatus, { except: ['PAID'], fallback: 'PENDING', strict: true }).tryParse(20)).toBeUndefined();
  });

  test('reads its own member when an excluded member differs only in case', () => {
    const units = enumOf(['Mb', 'MB'], { only: ['MB'], open: true, aliases: { MB: ['mB'] } });
    expect(units.parse('mB')).toBe('MB');
    expect(units.format(new Unrecognized('MB'))).toBe('MB');
    for (const value of [new Unrecognized('Mb'), { input: 'x' }]) expect(() => units.format(value as never)).toThrow();
    expect(() => enumOf(['Mb', 'MB'], { only: ['MB'] }).format('mB' as never)).toThrow();
  });

  test('names the kept members that ambiguous input fits', () => {
    expect(() => enumOf(['Mb', 'MB', 'x'], { except: ['x'] }).parse('mb')).toThrow('it fits Mb and MB');
    expect(() => enumOf(Priority, { only: ['LOW'] }).parse(2 ** 60)).toThrow('is not an enum member');
  });

  test('rejects the excluded bits of flags, even if the enum is open', () => {
    const flags = enumOf(Access, { flags: true, as: 'value', open: true, except: ['Write'] });
    expect(flags.tryParse(9)).toBe(9);
    expect(flags.tryParse(10)).toBeUndefined();
    expect(() => flags.format(10)).toThrow();
    expect(() => enumOf(Access, { flags: true, as: 'value' }).format(8 as Access)).toThrow('8 is not');
  });
});

test('a bigint is read as a value, even if a name has the same digits', () => {
  expect(enumOf({ 8: 1n, Eight: 8n }).parse(8n)).toBe(8n);
  expect(enumOf({ A: 1n, B: 2n }, { flags: true }).parse(3)).toBe(3n);
  expect(enumOf({ A: 1n, B: 2n }, { only: ['B'] }).parse(2)).toBe(2n);
  expect(() => enumOf({ A: 1n }).parse(7)).toThrow('7 is not an enum member');
});

test('a mask of wide flags is never negative, and a mask of signed flags keeps its sign', () => {
  const read = (source: object, names: string) => enumOf(source as any, { flags: true }).parse(names);
  expect(read({ A: 1, Top: 1 << 31, Wide: 2 ** 40 }, 'A, Top')).toBe(2 ** 31 + 1);
  expect(read({ A: 1, Top: 1 << 31 }, 'A, Top')).toBe((1 << 31) | 1);
  const open = enumOf({ None: 0, Top: 1 << 31 }, { flags: true, as: 'value', open: true });
  expect(open.parse(2 ** 32 + 2 ** 31)).toBe(2 ** 32 + 2 ** 31);
  expect(enumOf({ None: 0 }, { flags: true, as: 'value', open: true }).parse(2 ** 31)).toBe(2 ** 31);
});

test('an enum whose reverse entries are inherited is a source, and an instance of a class is not', () => {
  expect(enumOf(Object.assign(Object.create({ 0: 'A' }), { A: 0 })).names()).toEqual(['A']);
  expect(() =>
    enumOf(
      new (class {
        A = 0;
      })() as never,
    ),
  ).toThrow('is not an enum');
});
