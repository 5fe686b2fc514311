import 'reflect-metadata';
import { Expose, instanceToInstance, instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
import { EnumDefinitionError, UnknownMemberError } from 'enumerion';
import { EnumField, enumFieldsOf, enumReplacer } from 'enumerion/decorators';
import { CANCELLED, OrderStatus, PAID, PENDING, Priority, Swapped } from '../../support/enums.js';
import { thrown } from '../../support/thrown.js';

class Line {
  @Expose() @EnumField(Priority) priority!: Priority;
}

class Order {
  @Expose() @EnumField(OrderStatus) status!: OrderStatus;
  @Expose({ name: 'last_status' }) @EnumField(OrderStatus) last!: OrderStatus;
  @Expose() @EnumField(Swapped) swapped!: Swapped;
  @Expose() @EnumField(Priority, { strict: true, case: 'kebab' }) strict!: Priority;
  @Expose() @EnumField(() => OrderStatus, { each: true }) list!: OrderStatus[];
  @Expose() @EnumField(OrderStatus, { each: 'set' }) set!: Set<OrderStatus>;
  @Expose() @EnumField(OrderStatus, { each: 'record', as: 'value' }) record!: Record<string, OrderStatus>;
  @Expose() @Type(() => Line) lines!: Line[];
}

const plain = {
  status: 'PAID',
  last_status: 'PENDING',
  swapped: 'A',
  strict: 'very-high',
  list: ['PAID', 'PAID'],
  set: ['CANCELLED'],
  record: JSON.parse('{"a":20,"constructor":10,"__proto__":90,"label":20}'),
  lines: [{ priority: 'NORMAL' }],
};

/** Compares by identity, because `toEqual` would also accept a copy of a member. */
function expectSameMembers(actual: OrderStatus[], expected: OrderStatus[]) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((member, i) => expect(actual[i]).toBe(member));
}

function expectMembers(order: Order) {
  expect(order.status).toBe(PAID);
  expect(order.last).toBe(PENDING);
  expectSameMembers(order.list, [PAID, PAID]);
  expectSameMembers([...order.set], [CANCELLED]);
  expectSameMembers(Object.values(order.record), [PAID, PENDING, CANCELLED, PAID]);
  expect(order.swapped).toBe(Swapped.A);
  expect(order.strict).toBe(Priority.VERY_HIGH);
  expect(order.lines[0]!.priority).toBe(Priority.NORMAL);
  expect(order.set).toBeInstanceOf(Set);
}

describe.each([
  {},
  { enableImplicitConversion: true },
  { excludeExtraneousValues: true },
  { strategy: 'excludeAll' as const },
  { exposeUnsetFields: false, exposeDefaultValues: true, enableCircularCheck: true, groups: ['x'], version: 2 },
])('class-transformer with %p', (options) => {
  test('reads names as members, and writes them back', () => {
    const order = plainToInstance(Order, plain, options);
    expectMembers(order);
    expect(JSON.stringify(instanceToPlain(order, options))).toBe(JSON.stringify(plain));
  });

  test('takes members as input without constructing any', () => {
    const { status, last, list, set, record } = plainToInstance(Order, plain);
    expectMembers(plainToInstance(Order, { ...plain, status, last_status: last, list, set, record }, options));
  });

  test('copies containers and keeps members, without parsing them again', () => {
    const order = plainToInstance(Order, plain);
    const copy = instanceToInstance(order, options);
    expectMembers(copy);
    for (const key of ['list', 'set', 'record'] as const) expect(copy[key]).not.toBe(order[key]);
  });

  test.each([[['PAID']], [{}], [true], [{ toString: 1 }], [{ original: 'PAID' }], [{ ...PAID }], [[]]])(
    'refuses %j for one member',
    (status) => {
      const error = thrown(() => plainToInstance(Order, { status }, options));
      expect(error).toBeInstanceOf(UnknownMemberError);
      expect(error).toMatchObject({ path: 'status', input: status });
    },
  );
});

test('ignoreDecorators still keeps members and records', () => {
  const options = { ignoreDecorators: true };
  const order = plainToInstance(Order, { status: PAID, record: { a: 'PAID' } }, options);
  expect(order.status).toBe(PAID);
  expect(instanceToPlain(order, options).record).toEqual({ a: 20 });
});

test('the replacer writes what instanceToPlain does, under the property names', () => {
  const { last_status: last, ...rest } = plain;
  const text = JSON.stringify(
    { orders: [plainToInstance(Order, plain)], strict: 2, bare: Object.assign(Object.create(null), { status: 1 }) },
    enumReplacer,
  );
  expect(JSON.parse(text)).toEqual({ orders: [{ ...rest, last }], strict: 2, bare: { status: 1 } });
});

test('a single value is read as a list of one item', () => {
  expect(plainToInstance(Order, { list: 'paid', set: 'paid' })).toMatchObject({ list: [PAID], set: new Set([PAID]) });
});

test('defaults survive an absent key, and null stays null', () => {
  class Dto {
    @EnumField(OrderStatus) a: OrderStatus | null = PENDING;
    @Expose() @EnumField(OrderStatus, { each: true }) b: OrderStatus[] | null = [PAID];
    @EnumField(Priority) c?: Priority;
  }
  expect(instanceToPlain(plainToInstance(Dto, {}))).toEqual({ a: 'PENDING', b: ['PAID'] });
  expect(JSON.stringify(plainToInstance(Dto, { a: null, b: null }), enumReplacer)).toBe('{"a":null,"b":null}');
});

test('the nearest declaration wins', () => {
  class Base {
    @EnumField(Swapped) a!: Swapped;
    @EnumField(Priority, { strict: true }) b!: Priority;
  }
  class Child extends Base {}
  class Grandchild extends Child {}
  expect(enumFieldsOf(Grandchild)[1]!.codec.format(0)).toBe('LOW');
  EnumField(Priority, { case: 'lower' })(Child.prototype, 'b');

  const dto = plainToInstance(Grandchild, { a: 'A', b: 'low' });
  expect({ ...dto }).toEqual({ a: Swapped.A, b: 0 });
  expect(instanceToPlain(dto)).toEqual({ a: 'A', b: 'low' });
  expect(JSON.stringify(dto, enumReplacer)).toBe('{"a":"A","b":"low"}');
  expect(JSON.stringify(plainToInstance(Base, { b: 'LOW' }), enumReplacer)).toBe('{"b":"LOW"}');
  expect(
    enumFieldsOf(Grandchild).map(({ property, each, codec }) => [property, each, codec.jsonSchema().enum![0]]),
  ).toEqual([
    ['a', false, 'A'],
    ['b', false, 'low'],
  ]);
});

test("the user's own transform may run first, even one that converts another DTO", () => {
  class Dto {
    @Transform(({ value }) => plainToInstance(Order, { status: value.code }).status, { toClassOnly: true })
    @EnumField(OrderStatus, { each: true })
    status!: OrderStatus[];
  }
  Transform(({ value }) => ({ code: value }), { toClassOnly: true })(Dto.prototype, 'status');
  expect(plainToInstance(Dto, { status: 20 }).status).toEqual([PAID]);
});

test('a getter is written too', () => {
  class Dto {
    @Expose() @EnumField(Priority) get priority() {
      return Priority.NORMAL;
    }
  }
  expect(instanceToPlain(new Dto())).toEqual({ priority: 'NORMAL' });
});

describe('errors', () => {
  test.each([
    [
      { status: 'PAYED' },
      'UNKNOWN_MEMBER',
      'status: "PAYED" is not an OrderStatus. Did you mean "PAID"? Accepted: PENDING, PAID, SHIPPED, CANCELLED.',
    ],
    [{ list: ['PAID', null] }, 'UNKNOWN_MEMBER', 'list[1]: null is not'],
    [{ list: 'x' }, 'UNKNOWN_MEMBER', 'list: "x" is not'],
    [{ record: { 'a b': 1 } }, 'UNKNOWN_MEMBER', 'record["a b"]: 1 is not'],
    [{ record: ['PAID'] }, 'MALFORMED_INPUT', 'is not a record. Give an object'],
    [{ strict: 1 }, 'UNKNOWN_MEMBER', 'strict: 1 is not'],
  ])('reading %j', (input, code, message) => {
    expect(thrown(() => plainToInstance(Order, input))).toMatchObject({
      code,
      message: expect.stringContaining(message),
    });
  });

  test.each([
    [{ strict: 99 }, 'strict: 99 is not'],
    [{ status: 'PAID' }, 'status: "PAID" is the name of an OrderStatus, where the member itself belongs'],
    [{ list: [PAID, 99] }, 'list[1]: 99 is not'],
    [{ list: PAID }, 'list: OrderStatus.PAID is not a list or a set'],
    [{ record: { a: 99 } }, 'record.a: 99 is not'],
    [{ record: 1 }, 'is not a record. Give an object'],
  ])('writing %j', (fields, message) => {
    const order = Object.assign(new Order(), fields);
    for (const write of [() => instanceToPlain(order), () => JSON.stringify(order, enumReplacer)]) {
      expect(thrown(write)).toMatchObject({ code: 'CORRUPT_VALUE', message: expect.stringContaining(message) });
    }
  });

  test('a member in an undecorated field asks for @EnumField', () => {
    expect(() => plainToInstance(Line, { other: PAID })).toThrow('add @EnumField to the DTO field');
  });

  test('if an import cycle leaves the enum undefined, the error names the field, and a function defers the lookup', () => {
    const module: any = {};
    class Dto {
      @EnumField(() => module.Status) status!: OrderStatus;
    }
    expect(() => EnumField(module.Status)(Dto.prototype, 'other')).toThrow(
      '@EnumField on Dto.other: the enum is undefined. If modules import each other, pass () => TheEnum.',
    );
    expect(() => enumFieldsOf(Dto)).toThrow('@EnumField on Dto.status: the enum is undefined');
    module.Status = OrderStatus;
    expect(plainToInstance(Dto, { status: 'PAID' }).status).toBe(PAID);
  });

  test.each<[string, () => unknown]>([
    ['public instance field', () => EnumField(Priority)(Line, 'x')],
    ['public instance field', () => EnumField(Priority)(Line.prototype, Symbol())],
    ['"each" cannot be "list"', () => EnumField(Priority, { each: 'list' as any })(Line.prototype, 'x')],
    ['no option "casing"', () => EnumField(Priority, { casing: 1 } as any)(Line.prototype, 'x')],
    ['Line.x: the class Line does not extend Enum', () => EnumField(Line as any)(Line.prototype, 'x')],
    ['Pass the DTO class itself', () => enumFieldsOf(new Line() as any)],
  ])('a faulty declaration says: %s', (message, call) => {
    expect(call).toThrow(EnumDefinitionError);
    expect(call).toThrow(message);
  });
});

// When one of these fails, class-transformer has changed, and the workaround that the title names can be removed.
describe('class-transformer', () => {
  test('still constructs a member before a transform sees it (input-wrapper.ts)', () => {
    class Bare {
      @Transform(() => PAID) status: unknown;
    }
    expect(() => plainToInstance(Bare, { status: PAID })).toThrow('class-transformer tried to build a new member');
  });

  test('still filters what a transform returns (record-wrapper.ts)', () => {
    class Bare {
      @Expose() @Transform(() => ({ a: 1 })) record: unknown;
    }
    expect(instanceToPlain(new Bare(), { strategy: 'excludeAll' })).toEqual({ record: {} });
  });
});

test("a field converts even when the user's @Type replaces the one from @EnumField, whatever was converted before", () => {
  class Typed {
    @EnumField(OrderStatus) status?: OrderStatus;
    @Expose() @Type(() => String) @EnumField(Priority) priority?: Priority;
  }
  for (const plain of [{ priority: 'LOW' }, { status: 'PAID', priority: 'LOW' }]) {
    plainToInstance(Line, { priority: 'NORMAL' });
    expect(instanceToInstance(plainToInstance(Typed, plain)).priority).toBe(Priority.LOW);
  }
  expect(plainToInstance(Typed, {}).priority).toBeUndefined();
});
