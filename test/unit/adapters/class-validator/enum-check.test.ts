import 'reflect-metadata';
import { instanceToInstance, instanceToPlain, plainToInstance } from 'class-transformer';
import { IsOptional, validateSync } from 'class-validator';
import { IsEnumField } from 'enumerion/class-validator';
import { EnumField } from 'enumerion/decorators';
import { OrderStatus, PAID, Priority } from '../../../support/enums.js';

class Dto {
  @IsEnumField() @EnumField(OrderStatus) status: OrderStatus = PAID;
  @IsOptional() @EnumField(OrderStatus, { each: true }) @IsEnumField() list?: OrderStatus[];
  @IsOptional() @IsEnumField() @EnumField(Priority, { strict: true }) strict?: Priority;
  @IsOptional() @IsEnumField() @EnumField(Priority, { strict: true, each: true }) strictList?: Priority[];
  @IsOptional() @IsEnumField() @EnumField(Priority, { each: 'record' }) record?: Record<string, Priority>;
  @IsOptional() @IsEnumField({ message: 'Pick one' }) @EnumField(Priority, { each: 'enumSet' }) custom?: unknown;
}

const messagesOf = (dto: object) => validateSync(dto).flatMap((error) => Object.values(error.constraints!));

test('good input passes, and holds members', () => {
  const dto = plainToInstance(Dto, {
    status: 'paid',
    list: ['PAID'],
    strict: 'LOW',
    record: { a: 'LOW' },
    custom: ['LOW'],
  });
  expect(messagesOf(dto)).toEqual([]);
  expect(dto.list).toEqual([PAID]);
  expect(dto.strict).toBe(0);
});

test.each([
  [
    { status: 'PAYED' },
    'status: "PAYED" is not an OrderStatus. Did you mean "PAID"? Accepted: PENDING, PAID, SHIPPED, CANCELLED.',
  ],
  [{ status: null }, 'status: null is not'],
  [{ status: ['PAID'] }, 'status: a list is not'],
  [{ status: { ...PAID } }, 'status: This is a copy of OrderStatus.PAID'],
  [{ list: ['PAID', 'pending', 'x'] }, 'list[2]: "x" is not'],
  [{ strict: 1 }, 'strict: 1 is not'],
  [{ strictList: [1] }, 'strictList[0]: 1 is not'],
  [{ record: 'LOW' }, 'is not a record. Give an object'],
  [{ custom: ['x'] }, 'Pick one'],
  [{ status: '$target $value' }, '"\\u0024target \\u0024value" is not'],
])('%j is reported, and not thrown', (input, message) => {
  expect(messagesOf(plainToInstance(Dto, input))).toEqual([expect.stringContaining(message)]);
});

test('rejected input stays in the field, and is never treated as a member', () => {
  expect(plainToInstance(Dto, { status: 'x' }).status).toBe('x');
  const dto = plainToInstance(Dto, { strict: 1 });
  expect(messagesOf(instanceToInstance(dto))).toHaveLength(1);
  expect(() => instanceToPlain(dto)).toThrow('strict:');
  dto.strict = Priority.NORMAL;
  expect(messagesOf(dto)).toEqual([]);
});

test('a name that was never transformed fails validation', () => {
  expect(messagesOf(Object.assign(new Dto(), { status: 'PAID' }))).toEqual([
    expect.stringContaining('status: "PAID" is the name of an OrderStatus, where the member itself belongs'),
  ]);
});

test('a subclass may add the validator, or change the enum', () => {
  class Base {
    @EnumField(Priority) priority!: Priority;
  }
  class Checked extends Base {}
  IsEnumField()(Checked.prototype, 'priority');
  expect(messagesOf(plainToInstance(Checked, { priority: 'x' }))).toHaveLength(1);
  expect(() => plainToInstance(Base, { priority: 'x' })).toThrow('priority: "x"');

  class Other extends Dto {}
  EnumField(Priority)(Other.prototype, 'status');
  expect(messagesOf(plainToInstance(Other, { status: 'LOW' }))).toEqual([]);
});

test('a faulty declaration throws, instead of becoming a validation error', () => {
  class Lone {
    @IsEnumField() status = PAID;
  }
  class Cyclic {
    @IsEnumField() @EnumField(() => undefined as any) status = PAID;
  }
  expect(() => validateSync(new Lone())).toThrow(
    '@IsEnumField on Lone.status: the field has no enum to check against. Add @EnumField beside it.',
  );
  expect(() => plainToInstance(Cyclic, { status: 'PAID' })).toThrow('the enum is undefined');
  expect(() => validateSync(new Cyclic())).toThrow('the enum is undefined');
});

test('rejecting input leaves Error.stackTraceLimit unchanged', () => {
  class Dto {
    @IsEnumField() @EnumField(OrderStatus, { each: true }) status!: OrderStatus[];
  }
  const limit = Error.stackTraceLimit;
  expect(validateSync(plainToInstance(Dto, { status: ['NOPE'] }))).toHaveLength(1);
  expect(Error.stackTraceLimit).toBe(limit);
});
