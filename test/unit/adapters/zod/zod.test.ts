import Ajv from 'ajv';
import { EnumDefinitionError, enumOf } from 'enumerion';
import { zodEnum } from 'enumerion/zod';
import { z } from 'zod';
import { Access, CANCELLED, Channel, OrderStatus, PAID, Priority, Swapped } from '../../../support/enums.js';
import fc from '../../../support/fast-check.js';

const Order = z.object({
  status: zodEnum(enumOf(OrderStatus, { case: 'lower' })).describe('Where it is.'),
  priorities: z.array(zodEnum(Priority)).optional(),
});

test('reads aliases and case-insensitive text, and encodes under the options', () => {
  const order = Order.parse({ status: 'Canceled', priorities: ['low', 2] });
  expect(order).toEqual({ status: CANCELLED, priorities: [0, 2] });
  expect(order.status).toBe(CANCELLED);
  expect(Order.encode(order)).toEqual({ status: 'cancelled', priorities: ['LOW', 'VERY_HIGH'] });
});

test('reports an issue at the path, in both directions', () => {
  expect(Order.safeParse({ status: 'payed' }).error!.issues).toEqual([
    {
      code: 'invalid_value',
      path: ['status'],
      values: ['pending', 'paid', 'shipped', 'cancelled'],
      message: expect.stringContaining('Did you mean "paid"?'),
    },
  ]);
  expect(Order.safeParse({}).error!.issues).toMatchObject([{ path: ['status'] }]);
  expect(Order.safeEncode({ status: PAID, priorities: [7 as Priority] }).error!.issues).toMatchObject([
    { path: ['priorities', 0] },
  ]);
});

test('safeParse never throws, and agrees with tryParse', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const schema = zodEnum(OrderStatus);
  expect(schema.safeParse(proxy).success).toBe(false);
  expect(schema.safeParse(Symbol()).success).toBe(false);
  const input = fc.oneof(fc.anything({ withBigInt: true, withNullPrototype: true }), fc.constantFrom('paid', 20, PAID));
  fc.assert(fc.property(input, (sent) => schema.safeParse(sent).data === OrderStatus.tryParse(sent)));
});

test.each(['input', 'output'] as const)('lists the serialized values in the %s schema', (io) => {
  expect(z.toJSONSchema(Order, { io })).toMatchObject({
    required: ['status'],
    properties: {
      status: { type: 'string', enum: ['pending', 'paid', 'shipped', 'cancelled'], description: 'Where it is.' },
      priorities: { items: { enum: ['LOW', 'NORMAL', 'VERY_HIGH'] } },
    },
  });
});

test('works beside nullable, prefault, refine and union', () => {
  const status = zodEnum(OrderStatus);
  expect(status.nullable().parse(null)).toBeNull();
  expect(status.prefault('PAID').parse(undefined)).toBe(PAID);
  const isTerminal = status.refine((member) => member.isTerminal);
  expect(isTerminal.safeParse('PAID').success).toBe(false);
  expect(isTerminal.safeParse('SHIPPED').success).toBe(true);
  expect(isTerminal.safeParse('NOPE').success).toBe(false);
  expect(z.union([status, z.boolean()]).parse(true)).toBe(true);
});

/** Each kind of serialized value, with one that is valid. */
const KINDS: Record<string, [source: any, options: any, valid: unknown]> = {
  names: [OrderStatus, {}, 'PAID'],
  numbers: [Priority, { as: 'value' }, 2],
  'swapped names and values': [Swapped, {}, 'A'],
  fractions: [{ LOW: 0.5, HIGH: 2 }, { as: 'value' }, 0.5],
  'strings and numbers': [{ LOW: 'low', HIGH: 2 }, { as: 'value' }, 2],
  'a fallback': [OrderStatus, { fallback: 'PAID', except: ['SHIPPED'] }, 'PAID'],
  'an open enum': [OrderStatus, { open: true }, 'LOST'],
  'a list of flags': [Access, { flags: true }, ['Read', 'Top']],
  'a mask': [Access, { flags: true, as: 'value' }, 3],
  'an open mask': [Access, { flags: true, as: 'value', open: true }, 9],
  'a bigint mask': [{ A: 1n, B: 1n << 70n }, { flags: true, as: 'value' }, '1'],
};

describe.each(Object.entries(KINDS))('with %s', (_, [source, options, valid]) => {
  const schema: z.ZodCodec = zodEnum(source, options);
  const codec = enumOf(source, options);

  test('parses as the codec does', () => {
    const spelling = fc.constantFrom('paid', 'shipped', 'a', 'B', 'Read,write', 'low', '3', 20, 2, 0.5, 0, 11, PAID);
    const input = fc.oneof(spelling, fc.array(spelling), fc.anything());
    fc.assert(
      fc.property(input, (sent) => {
        expect(schema.safeParse(sent).data).toEqual(codec.tryParse(sent));
      }),
    );
  });

  test('z.input accepts serialized values and nothing else', () => {
    expect(z.input(schema).parse(valid)).toEqual(valid);
    expect(z.input(schema).safeParse({ junk: true }).success).toBe(false);
    expect(z.input(schema).safeParse(undefined).success).toBe(false);
  });

  test('z.output accepts members and nothing else', () => {
    const member = codec.parse(valid);
    expect(z.output(schema).parse(member)).toBe(member);
    expect(z.output(schema).safeParse('junk').success).toBe(false);
    expect(z.output(schema.refine(() => true)).safeParse('junk').success).toBe(false);
  });

  test('z.invertCodec converts both ways', () => {
    const inverted = z.invertCodec(schema);
    expect(inverted.parse(codec.parse(valid))).toEqual(valid);
    expect(inverted.encode(valid)).toEqual(codec.parse(valid));
  });

  test.each(['input', 'output'] as const)('has the JSON Schema of the codec as its %s', (io) => {
    const { properties, required } = z.toJSONSchema(z.object({ field: schema }), { io });
    expect(properties!.field).toEqual(codec.jsonSchema());
    expect(required).toEqual(['field']);
  });
});

describe('messages', () => {
  afterEach(() => z.config({ ...z.locales.en(), customError: undefined }));

  const NAMES = ['PENDING', 'PAID', 'SHIPPED', 'CANCELLED'] as const;
  const nothing = () => undefined;
  const detailed = (issue: any) => `${issue.code} ${issue.input} at ${issue.path}, not in ${issue.values}`;

  const settings: Record<string, { option?: any; perCall?: any; config?: any }> = {
    'a string option': { option: 'Choose one.' },
    'an empty string option': { option: '' },
    'a function option': { option: detailed },
    'an option that returns an object': { option: () => ({ message: 'Choose one.' }) },
    'a map for one call': { perCall: detailed },
    'a global map': { config: { customError: detailed } },
    'a locale': { config: z.locales.fr() },
    'the option before the call': { option: 'option', perCall: () => 'call' },
    'the call before the global map': {
      option: nothing,
      perCall: () => 'call',
      config: { customError: () => 'global' },
    },
    'the global map before the locale': {
      perCall: nothing,
      config: { ...z.locales.fr(), customError: () => 'global' },
    },
    'the locale after maps that decline': { option: nothing, config: { ...z.locales.fr(), customError: nothing } },
  };

  test.each(Object.entries(settings))('are those of z.enum with %s', async (_, { option, perCall, config }) => {
    z.config(config);
    const ours = z.object({ status: zodEnum(OrderStatus, { error: option }).describe('A copy.').nullable() });
    const theirs = z.object({ status: z.enum(NAMES, { error: option }).nullable() });
    const params = { error: perCall, reportInput: true };
    for (const bad of [{ status: 'PAYED' }, { status: '' }, {}] as any[]) {
      const { issues } = theirs.safeParse(bad, params).error!;
      expect(ours.safeParse(bad, params).error!.issues).toEqual(issues);
      expect(ours.safeEncode(bad, params).error!.issues).toEqual(issues);
      expect((await ours.safeParseAsync(bad, params)).error!.issues).toEqual(issues);
    }
  });

  test('suggest a name if every map declines, and ask each map once', () => {
    const [option, perCall, customError] = [jest.fn(), jest.fn(), jest.fn()];
    z.config({ customError });
    const { error } = zodEnum(OrderStatus, { error: option }).safeParse('PAYED', { error: perCall });
    expect(error!.issues[0]!.message).toContain('Did you mean "PAID"?');
    expect(option).toHaveBeenCalledTimes(1);
    expect(perCall).toHaveBeenCalledTimes(1);
    expect(customError).toHaveBeenCalledTimes(1);
  });

  test('suggest a name for an enum of one member, and inside a union', () => {
    const paid = zodEnum(OrderStatus, { only: ['PAID'] });
    expect(paid.safeParse('PAYED').error!.message).toContain('Did you mean');
    expect(z.union([paid, z.boolean()]).safeParse('PAYED').error!.message).toContain('Did you mean');
  });

  test('explain a name that is encoded in place of a member', () => {
    expect(zodEnum(OrderStatus).safeEncode('PAID' as never).error!.message).toContain(
      'where the member itself belongs',
    );
  });

  test('keep the option in z.input and z.output', () => {
    const status = zodEnum(OrderStatus, { error: 'Choose one.' }).refine(() => true);
    expect(z.input(status).safeParse('x').error!.issues[0]!.message).toBe('Choose one.');
    expect(z.output(status).safeParse('x').error!.issues[0]!.message).toBe('Choose one.');
  });

  test('a wrong option is refused where it is declared', () => {
    expect(() => zodEnum(OrderStatus, { error: 5 as never })).toThrow(EnumDefinitionError);
    expect(() => zodEnum(OrderStatus, { eror: 'x' } as never)).toThrow('there is no option "eror"');
  });
});

describe('descriptions', () => {
  const options = { descriptions: { LOW: 'Can wait.' }, deprecated: { NORMAL: 'Choose another.' } };
  const priority = zodEnum(Priority, options);
  const description = '- LOW: Can wait.\n- NORMAL: Deprecated: Choose another.';

  test.each(['input', 'output'] as const)('are in the %s schema', (io) => {
    const json = z.toJSONSchema(priority, { io, target: 'draft-7' });
    expect(json.description).toBe(description);
    expect(new Ajv({ strict: true }).validate({ ...json }, 'LOW')).toBe(true);
    expect(z.toJSONSchema(priority, { io, target: 'openapi-3.0' })).toEqual({
      type: 'string',
      enum: ['LOW', 'NORMAL', 'VERY_HIGH'],
      'x-enum-descriptions': ['Can wait.', 'Deprecated: Choose another.', ''],
    });
    const open = zodEnum(Priority, { ...options, open: true });
    expect(z.toJSONSchema(open, { io, target: 'openapi-3.0' }).description).toBe(description);
  });

  test('give way to describe', () => {
    expect(z.toJSONSchema(priority.describe('How urgent.')).description).toBe('How urgent.');
  });
});

test('a literal piped into it is a discriminator, in both directions', () => {
  const Event = z.discriminatedUnion('status', [
    z.object({ status: z.literal('PAID').pipe(zodEnum(OrderStatus, { only: ['PAID'] })), amount: z.number() }),
    z.object({ status: z.literal('CANCELLED').pipe(zodEnum(OrderStatus, { only: ['CANCELLED'] })) }),
  ]);
  expect(Event.parse({ status: 'PAID', amount: 5 }).status).toBe(PAID);
  expect(Event.encode({ status: CANCELLED })).toEqual({ status: 'CANCELLED' });
});

test('as the key of a record, it accepts any spelling and requires no key', () => {
  expect(z.record(zodEnum(Channel), z.number()).parse({ Sms: 1 })).toEqual({ sms: 1 });
});

test('a compiled schema reads the same spellings', () => {
  const compiled = z.compile(z.object({ status: z.union([zodEnum(OrderStatus), z.string()]) }));
  expect(compiled.parse({ status: 'canceled' }).status).toBe(CANCELLED);
  expect(compiled.parse({ status: 'other' }).status).toBe('other');
  expect(z.compile(Order).safeParse({ status: 'payed' }).error!.message).toContain('Did you mean');
});
