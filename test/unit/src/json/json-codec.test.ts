import { EnumError, enumOf, jsonCodec, recordOf, type Shape } from 'enumerion';
import fc from '../../../support/fast-check.js';
import { Access, Channel, OrderStatus, PAID, Priority, Role } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

interface Tree {
  priority?: Priority | null;
  children?: Tree[];
  next?: Tree;
  extra?: unknown;
}
const treeShape: Shape<Tree> = { priority: Priority, children: () => treeShape, next: () => treeShape };
const trees = jsonCodec<Tree>(treeShape);

function expectRoundTrip(codec: any, value: unknown, text: string) {
  expect(codec.stringify(value)).toBe(text);
  expect(codec.encode(value)).toEqual(JSON.parse(text));
  expect(codec.parse(text)).toEqual(value);
  expect(codec.decode(JSON.parse(text))).toEqual(value);
}

describe('converts exactly what the shape names', () => {
  test('nested literals', () => {
    enum E {
      X,
      Y,
      Z,
    }
    enum D {
      ALPHA = 1,
    }
    const codec = jsonCodec<{ b: { c: { e: E }; d: D } }>({ b: { c: { e: E }, d: D } });
    expectRoundTrip(codec, { b: { c: { e: E.Y }, d: D.ALPHA } }, '{"b":{"c":{"e":"Y"},"d":"ALPHA"}}');
  });

  test('one key name with different enums, or none', () => {
    const codec = jsonCodec<{ a: { type: Role }; b: { type: Priority }; type: number }>({
      a: { type: Role },
      b: { type: Priority },
    });
    expectRoundTrip(
      codec,
      { a: { type: 1 }, b: { type: 1 }, type: 1 },
      '{"a":{"type":"ADMIN"},"b":{"type":"NORMAL"},"type":1}',
    );
  });

  test('optional, null and recursive fields', () => {
    expectRoundTrip(
      trees,
      { priority: null, children: [{}, { next: { priority: 0 } }] },
      '{"priority":null,"children":[{},{"next":{"priority":"LOW"}}]}',
    );
    expect(trees.encode({ priority: undefined, next: null } as any)).toStrictEqual({ priority: undefined, next: null });
  });

  test('arrays and members at the root', () => {
    expectRoundTrip(jsonCodec<(Role | null)[][]>(Role), [[0, null], []], '[["GUEST",null],[]]');
    expectRoundTrip(jsonCodec<OrderStatus>(OrderStatus), PAID, '"PAID"');
  });

  test('dictionaries', () => {
    const codec = jsonCodec<Record<string, { roles: Record<string, Role[]> }>[]>(recordOf({ roles: recordOf(Role) }));
    expectRoundTrip(codec, [{ x: { roles: { a: [1] } } }], '[{"x":{"roles":{"a":["ADMIN"]}}}]');
  });

  test('the branches of a union', () => {
    type Change = { kind: 'role'; role: Role } | { kind: 'priority'; priority: Priority } | string;
    const changes = [{ kind: 'role', role: 1 }, { kind: 'priority', priority: 1 }, 'none'];
    const text = '[{"kind":"role","role":"ADMIN"},{"kind":"priority","priority":"NORMAL"},"none"]';
    expectRoundTrip(jsonCodec<Change[]>({ role: Role, priority: Priority }), changes, text);
  });

  test('leaves with options', () => {
    const codec = jsonCodec<{ access: Access; channel: Channel; size: 'S' | 'L' }>({
      access: enumOf(Access, { flags: true }),
      channel: enumOf(Channel, { case: 'pascal' }),
      size: ['S', 'L'],
    });
    expectRoundTrip(codec, { access: 0, channel: 'sms', size: 'S' }, '{"access":[],"channel":"Sms","size":"S"}');
    expect(thrown(() => codec.encode({ access: [] } as any)).path).toBe('access');
  });

  test('__proto__ and constructor are ordinary keys', () => {
    const text = '{"__proto__":"ADMIN","constructor":"GUEST"}';
    for (const shape of [recordOf(Role), { ['__proto__']: Role, constructor: Role, toString: Role }]) {
      const codec = jsonCodec(shape);
      for (const value of [codec.parse(text), codec.decode(JSON.parse(text))]) {
        expect(JSON.stringify(value)).toBe('{"__proto__":1,"constructor":0}');
        expect(codec.stringify(value)).toBe(text);
      }
    }
  });

  test('toJSON decides what an object shows, as in JSON.stringify', () => {
    class Secretive {
      password = 'x';
      self = this;
      toJSON(key: string) {
        return { priority: 1, extra: key };
      }
    }
    expect(trees.stringify({ next: new Secretive() as Tree, extra: new Date(0) })).toBe(
      '{"next":{"priority":"NORMAL","extra":"next"},"extra":"1970-01-01T00:00:00.000Z"}',
    );
    expect(trees.stringify(new Secretive() as Tree, 1)).toBe('{\n "priority": "NORMAL",\n "extra": ""\n}');
  });

  test('other fields come out as JSON.stringify writes them', () => {
    fc.assert(
      fc.property(
        fc.anything({ withDate: true, withBoxedValues: true, withSparseArray: true, withMap: true }),
        (extra) => {
          expect(trees.stringify({ extra, children: [{ extra, priority: 0 }] })).toBe(
            JSON.stringify({ extra, children: [{ extra, priority: 'LOW' }] }),
          );
        },
      ),
    );
  });
});

test("the caller's objects never change, even on failure", () => {
  const value = { priority: 0, children: [{ priority: 1 }, { priority: 99 }] };
  const before = JSON.stringify(value);
  for (const call of [trees.encode, trees.stringify, trees.decode]) expect(() => call(value)).toThrow(EnumError);
  expect(JSON.stringify(value)).toBe(before);
});

describe('bad input', () => {
  const orders = jsonCodec<{ orders: { lines: { unit: Role }[] }[] }>({ orders: { lines: { unit: Role } } });
  const withUnit = (unit: unknown): any => ({ orders: [{}, {}, {}, { lines: [{ unit }] }] });

  test.each(['OWNER', true, {}, 7])('%p at a leaf gives its full path', (unit) => {
    const path = 'orders[3].lines[0].unit';
    expect(thrown(() => orders.parse(JSON.stringify(withUnit(unit))))).toMatchObject({
      code: 'UNKNOWN_MEMBER',
      path,
      input: unit,
    });
    expect(thrown(() => orders.stringify(withUnit(unit)))).toMatchObject({ code: 'CORRUPT_VALUE', path });
  });

  test.each(['', '{', '{"a":\n}'])('%p is malformed', (text) => {
    const error = thrown(() => trees.parse(text));
    expect(error).toMatchObject({ name: 'EnumError', code: 'MALFORMED_INPUT', cause: { name: 'SyntaxError' } });
    expect(error.message).toMatch(/^The text is not valid JSON: .*[^g]\.$/);
  });

  test('parse rejects a Buffer, and stringify rejects a bigint', () => {
    expect(thrown(() => trees.parse(Buffer.from('{}') as any)).code).toBe('INVALID_ARGUMENT');
    expect(thrown(() => trees.stringify({ extra: 1n }))).toMatchObject({
      code: 'CORRUPT_VALUE',
      message: expect.stringContaining('BigInt'),
      cause: { name: 'TypeError' },
    });
  });

  test.each(['next', 'extra'])('1,000 levels under %p pass, and more do not', (key) => {
    const nest = (levels: number) => `{"${key}":`.repeat(levels) + '0' + '}'.repeat(levels);
    expect(trees.stringify(trees.parse(nest(1000)))).toBe(nest(1000));
    expect(thrown(() => trees.stringify(JSON.parse(nest(1001)))).code).toBe('CORRUPT_VALUE');
    for (const text of [nest(1001), nest(100_000), '['.repeat(1001) + ']'.repeat(1001)]) {
      expect(thrown(() => trees.parse(text))).toMatchObject({
        code: 'MALFORMED_INPUT',
        message: expect.stringContaining('1,000 levels'),
      });
    }
  });

  test.each(['next', 'extra'])('a cycle under %p is an EnumError', (key) => {
    const tree: any = {};
    tree[key] = tree;
    for (const call of [trees.stringify, trees.encode, trees.decode]) {
      expect(() => call(tree)).toThrow('The data has a cycle');
    }
    const hidden = { toJSON: () => ({ [key]: hidden }) };
    expect(() => trees.stringify(hidden as Tree)).toThrow(EnumError);
  });

  test('a faulty shape fails at once, and names the place', () => {
    expect(() => jsonCodec({ owner: { role: undefined } })).toThrow('shape.owner.role: the enum is undefined');
  });

  test('a function in a shape is not called until data reaches it', () => {
    const endless = (): Shape<Tree> => ({ priority: Priority, next: () => endless(), children: () => endless() });
    expect(jsonCodec<Tree>(endless()).stringify({ next: { next: { priority: 0 } } })).toContain('LOW');
  });
});

describe('JSON as people save it', () => {
  test('a byte-order mark, CRLF, letter case and padding change nothing', () => {
    expect(trees.parse('\ufeff{\r\n "priority": " Very high ", "extra": "\ufeff"\r\n}\r\n')).toEqual({
      priority: 2,
      extra: '\ufeff',
    });
  });

  const seasons = jsonCodec({ season: ['ÉTÉ'] });
  const text = '{"season":"ÉTÉ"}';
  test.each([
    ['UTF-16 read as UTF-8', Buffer.from('\ufeff' + text, 'utf16le').toString()],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le').toString()],
    ['a marked UTF-8 file read as Latin-1', Buffer.from('\ufeff' + text).toString('latin1')],
    ['UTF-8 read as Latin-1', Buffer.from(text).toString('latin1')],
    ['UTF-8 read as Windows-1252', text.replaceAll('É', 'Ã‰')],
    ['Latin-1 read as UTF-8', Buffer.from(text, 'latin1').toString()],
  ])('%s is reported as a wrong encoding', (_, garbled) => {
    expect(() => seasons.parse(garbled)).toThrow('wrong encoding');
  });
});

test('a byte-order mark inside a string is data', () => {
  expect(trees.parse('{"extra":"\ufeff"}')).toEqual({ extra: '\ufeff' });
});

test('bad syntax is not blamed on the encoding of a later string', () => {
  expect(thrown(() => trees.parse('{"extra":"Ã©",}')).message).not.toContain('encoding');
});

test('a shape may contain itself directly, and an enum may have helper functions', () => {
  const shape: any = { priority: { ...Priority, helper() {} } };
  shape.next = shape;
  expect(jsonCodec(shape).stringify({ next: { priority: 0 } })).toBe('{"next":{"priority":"LOW"}}');
});

describe('a long list, which is written in batches', () => {
  const rows = (length: number): any[] => Array.from({ length }, (_, id) => ({ id, level: id % 3 }));
  const codec = jsonCodec<any, any>({ level: Priority });

  test.each([500, 501, 1000, 1501])('gives the same text for %d rows as one JSON.stringify call', (length) => {
    const list = Object.freeze([
      ...rows(length - 3),
      undefined,
      [{ level: 1 }],
      { toJSON: (key) => ({ key, level: 2 }) },
    ]);
    expect(codec.stringify(list)).toBe(JSON.stringify(codec.encode(list)));
    expect(codec.stringify(list, 2)).toBe(JSON.stringify(codec.encode(list), null, 2));
  });

  test('names the row at fault, and fails where a short list would', () => {
    expect(() => codec.stringify([...rows(1200), { level: 7 }])).toThrow('[1200].level: 7 is not');
    const cyclic = rows(600);
    cyclic[555].note = { cyclic };
    expect(() => codec.stringify(cyclic)).toThrow('has a cycle');
    expect(() => jsonCodec<any, any>(enumOf({ A: 1 }, { flags: true })).stringify(Array(600).fill(1))).toThrow(
      'a list',
    );
    expect(codec.stringify(Object.assign(rows(600), { toJSON: () => ({ level: 0 }) }))).toBe('{"level":"LOW"}');
  });
});

test('a negative, fractional or large member is written as any other', () => {
  const Odd = { A: -1, B: 0.5, C: 2 ** 40, D: 1, E: '1' };
  const codec = jsonCodec<any, any>({ odd: Odd });
  expect(codec.stringify(Object.values(Odd).map((odd) => ({ odd })))).toBe(
    JSON.stringify(Object.keys(Odd).map((odd) => ({ odd }))),
  );
});

test.each<[string, (inner: unknown) => unknown]>([
  ['lists', (inner) => [inner, null]],
  ['objects', (inner) => ({ inner, none: null })],
])('%s may nest 1,000 deep in a field that the shape does not list', (_, wrap) => {
  const codec = jsonCodec<any, any>({ level: Priority });
  const nested = (depth: number) => ({ other: Array.from({ length: depth - 1 }).reduce(wrap, 'end') });
  expect(codec.parse(codec.stringify(nested(1000)))).toBeDefined();
  expect(() => codec.stringify(nested(1001))).toThrow('1,000 levels');
  expect(() => codec.parse(JSON.stringify(nested(1001)))).toThrow('1,000 levels');
});

test('a number is never read as a name with the same digits, and a Date is left to its toJSON', () => {
  const codec = jsonCodec<any, any>({ size: { 1: 'one', Two: 1 } });
  expect(codec.decode({ size: 1 })).toEqual({ size: 1 });
  expect(codec.decode({ size: '1' })).toEqual({ size: 'one' });
  const at: any = new Date(0);
  at.self = at;
  expect(codec.stringify({ at })).toBe('{"at":"1970-01-01T00:00:00.000Z"}');
});

test.each([
  ['a field that the shape leaves out', {}],
  ['a field that has a shape', { bytes: {} }],
  ['a dictionary', recordOf({})],
])('a typed array in %s is passed on without being walked', (_, shape) => {
  const bytes = new Uint8Array(4);
  const read = jest.fn();
  Object.defineProperty(bytes, 'probe', { enumerable: true, get: read });
  const codec = jsonCodec<any>(shape as any);
  expect(codec.encode({ bytes }).bytes === bytes).toBe(true);
  expect(codec.decode({ bytes }).bytes === bytes).toBe(true);
  expect(read).not.toHaveBeenCalled();
});
