import { Enum, EnumDefinitionError, enumOf, UnknownMemberError } from 'enumerion';
import { CANCELLED, Channel, Day, OrderStatus, PAID, Priority, Swapped } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

describe('sources', () => {
  enum Mixed {
    A = 0,
    B = '',
    C = 'A',
    D = -1.5,
    E = Infinity,
  }
  const symbol = Symbol('b');

  test.each<[string, any, string[], unknown[]]>([
    ['a class', Day, ['MON', 'TUE', 'WED'], [Day.MON, Day.TUE, Day.WED]],
    ['a numeric enum', Priority, ['LOW', 'NORMAL', 'VERY_HIGH'], [0, 1, 2]],
    ['a string enum', Channel, ['EMAIL', 'SMS'], ['email', 'sms']],
    ['a mixed enum', Mixed, ['A', 'B', 'C', 'D', 'E'], [0, '', 'A', -1.5, Infinity]],
    ['a frozen object', Object.freeze({ A: 1, B: symbol }), ['A', 'B'], [1, symbol]],
    ['an enum with a namespace', { ...Channel, helper() {} }, ['EMAIL', 'SMS'], ['email', 'sms']],
    ['a list', ['b', 'a'], ['b', 'a'], ['b', 'a']],
    ['a codec', enumOf(Swapped), ['A', 'B'], ['B', 'A']],
  ])('%s lists, names and round-trips its members', (_, source, names, values) => {
    const codec: any = enumOf(source);
    expect(codec.names()).toEqual(names);
    expect(codec.values()).toEqual(values);
    expect(Object.isFrozen(codec.names())).toBe(true);
    expect(Object.isFrozen(codec.values())).toBe(true);
    expect(Object.isFrozen(codec)).toBe(true);
    for (const method of ['nameOf', 'format']) expect(values.map(codec[method])).toEqual(names);
    for (const method of ['fromName', 'tryFromName', 'parse', 'tryParse']) {
      expect(names.map(codec[method])).toEqual(values);
    }
    expect(values.filter(codec.is)).toEqual(values);
    expect(codec.is('other')).toBe(false);
    expect(() => codec.fromName('0')).toThrow(UnknownMemberError);
  });

  test('names that share a value are all read, and the first is written', () => {
    const Shared = { A: 1, B: 1, 1: 'B' };
    const codec = enumOf(Shared);
    expect(codec.parse('A')).toBe(1);
    expect(codec.parse('B')).toBe(1);
    expect(codec.fromName('B')).toBe(1);
    expect(codec.format(1)).toBe('A');
    expect(codec.names()).toEqual(['A']);
    expect(enumOf(Shared, { strict: true, case: 'lower' }).parse('b')).toBe(1);
  });

  test("a codec inherits its source's options, and adds to its aliases", () => {
    const codec = enumOf(enumOf(OrderStatus, { case: 'lower', aliases: { CANCELLED: ['void'] } }), { strict: true });
    expect(codec.format(PAID)).toBe('paid');
    expect(codec.parse('void')).toBe(CANCELLED);
    expect(codec.parse('CANCELED')).toBe(CANCELLED);
    expect(OrderStatus.tryParse('void')).toBeUndefined();
  });

  test.each<[any, any, string]>([
    [undefined, undefined, 'enumOf: the enum is undefined. Look for an import cycle'],
    [Date, undefined, 'does not extend Enum.'],
    [{}, undefined, 'the enum has no members'],
    [['a', 'a'], undefined, 'holds "a" twice'],
    [[1], undefined, 'holds 1. List strings only'],
    [{ A: true }, undefined, 'A is true. Give it a string, a number, a bigint or a symbol'],
    [Priority, { as: 'ordinal' }, 'cannot be "ordinal". Use one of: name, value'],
    [Priority, { case: 'toString' }, 'cannot be "toString". Use one of: lower, snake, kebab, camel, pascal, constant'],
    [Priority, { casing: 'snake' }, 'no option "casing"'],
    [Priority, { fallback: 7, name: 'Priority' }, 'Priority: 7 in the fallback'],
    [{ A: symbol }, { as: 'value' }, 'the value of A is Symbol(b)'],
  ])('%p with %p is a definition error', (source, options, message) => {
    const error = thrown(() => enumOf(source, options));
    expect(error).toBeInstanceOf(EnumDefinitionError);
    expect(error.message).toContain(message);
  });
});

describe('writing', () => {
  // These spellings get stored, so none may ever change.
  test.each([
    ['IN_PROGRESS', 'in_progress in_progress in-progress inProgress InProgress IN_PROGRESS'],
    ['InProgress', 'inprogress in_progress in-progress inProgress InProgress IN_PROGRESS'],
    ['HTTPServer', 'httpserver http_server http-server httpServer HttpServer HTTP_SERVER'],
    ['utf16Text', 'utf16text utf16_text utf16-text utf16Text Utf16Text UTF16_TEXT'],
    ['S3Bucket', 's3bucket s3_bucket s3-bucket s3Bucket S3Bucket S3_BUCKET'],
    ['B2B', 'b2b b2b b2b b2b B2b B2B'],
    ['V1_1', 'v1_1 v1_1 v1-1 v1_1 V1_1 V1_1'],
    ['V1_A_2', 'v1_a_2 v1_a_2 v1-a-2 v1A2 V1A2 V1_A_2'],
    ['A-', 'a- a- a- a- A- A-'],
    ['ÉTÉ__ÉLU', 'été__élu été_élu été-élu étéÉlu ÉtéÉlu ÉTÉ_ÉLU'],
  ])('%s in each case', (name, expected) => {
    const cases = ['lower', 'snake', 'kebab', 'camel', 'pascal', 'constant'] as const;
    expect(cases.map((spelling) => enumOf([name], { case: spelling }).format(name)).join(' ')).toBe(expected);
  });

  test('values are written on request', () => {
    expect(enumOf(OrderStatus, { as: 'value' }).format(PAID)).toBe(20);
    expect(enumOf(Channel, { as: 'value' }).format(Channel.SMS)).toBe('sms');
  });

  test.each([99, 'LOW', '0', null, undefined, PAID])(
    'format(%p) reports a corrupt value, not bad input',
    (value: any) => {
      for (const method of ['format', 'nameOf'] as const) {
        const error = thrown(() => enumOf(Priority)[method](value));
        expect(error).toBeInstanceOf(UnknownMemberError);
        expect(error.code).toBe('CORRUPT_VALUE');
        expect(error.message).not.toContain('Did you mean');
      }
    },
  );

  test('a member inserted in the middle changes no stored value', () => {
    const before = Enum.define('V1', { A: { code: 1 }, C: { code: 3 } }, { value: 'code' });
    const after = Enum.define('V2', { A: { code: 1 }, B: { code: 2 }, C: { code: 3 } }, { value: 'code' });
    for (const as of ['name', 'value'] as const) {
      const rows = before.values().map(enumOf(before, { as }).format);
      expect(rows.map((row) => enumOf(after, { as }).parse(row).name)).toEqual(['A', 'C']);
    }
  });
});

describe('schemas', () => {
  test('the JSON Schema lists the serialized values', () => {
    expect(enumOf(Channel, { case: 'pascal' }).jsonSchema()).toStrictEqual({ type: 'string', enum: ['Email', 'Sms'] });
    expect(enumOf(Priority, { as: 'value' }).jsonSchema()).toStrictEqual({ type: 'integer', enum: [0, 1, 2] });
    expect(enumOf({ A: 1, B: 1.5 }, { as: 'value' }).jsonSchema()).toStrictEqual({ type: 'number', enum: [1, 1.5] });
    expect(enumOf({ A: 1, B: 'b' }, { as: 'value' }).jsonSchema()).toStrictEqual({ enum: [1, 'b'] });
  });

  test('Standard Schema gives a value or an issue', () => {
    const { version, vendor, validate } = enumOf(Priority)['~standard'];
    expect(version).toBe(1);
    expect(vendor).toBe('enumerion');
    expect(validate('low')).toEqual({ value: 0 });
    expect(validate('x')).toEqual({
      issues: [{ message: '"x" is not an enum member. Accepted: LOW, NORMAL, VERY_HIGH.' }],
    });
  });
});
