// Where a decorator may stand, and what is said about a declaration that is wrong.
import 'reflect-metadata';
import { PartialType } from '@nestjs/swagger';
import { instanceToInstance, instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
import { validateSync } from 'class-validator';
import { EnumDefinitionError, EnumMap } from 'enumerion';
import { IsEnumField } from 'enumerion/class-validator';
import { EnumField, enumFieldsOf, enumReplacer, shapeOf } from 'enumerion/decorators';
import { parse } from 'node:querystring';
import { OrderStatus, PAID, Priority } from '../../support/enums.js';

function dto(decorators: any[], Parent: any = class {}): any {
  class Dto extends Parent {}
  for (const decorate of decorators) decorate(Dto.prototype, 'f');
  return Dto;
}
const holding = (Dto: any, f: unknown) => Object.assign(new Dto(), { f });
const read = (Dto: any, input: object) => plainToInstance<any, object>(Dto, input);
const messageFor = (instance: object) => validateSync(instance)[0]?.constraints!.isEnumField;

describe('a standard decorator', () => {
  const context = { kind: 'field', name: 'f', static: false, private: false, metadata: {}, addInitializer() {} };
  const decorate = (changes: object) => () => (EnumField(Priority) as any)(undefined, { ...context, ...changes });

  test('is refused on a field that is named by a symbol', () => {
    expect(decorate({ name: Symbol('f') })).toThrow('@EnumField: it cannot decorate a static, private or symbol-named');
  });

  test('is refused from a compiler that emits no metadata', () => {
    expect(decorate({ metadata: undefined })).toThrow('Use TypeScript 5.2 or later');
  });

  test('finds its class through the symbol that compilers fall back to', () => {
    expect((Symbol as any).metadata).toBe(Symbol.for('Symbol.metadata'));
  });
});

test.each([enumFieldsOf, shapeOf])('%p names itself when it is given no class', (call: any) => {
  expect(() => call({})).toThrow(new RegExp(`^${call.name}: .* is not a class`));
});

test('the replacer leaves alone an object whose prototype has no constructor', () => {
  const object = Object.assign(Object.create({}), { f: 1 });
  expect(JSON.stringify(object, enumReplacer)).toBe('{"f":1}');
});

test("another library's metadata is not taken for enum fields", () => {
  const Dto = dto([EnumField(Priority)]);
  Reflect.defineMetadata(Symbol('columns'), new Map([['g', 1]]), Dto.prototype);
  expect(enumFieldsOf(Dto).map(({ property }) => property)).toEqual(['f']);
});

test("a mapped type has the nearest declaration, and a user's own transform is no enum field", () => {
  const Parent = dto([EnumField(Priority)]);
  const Child = dto([EnumField(Priority, { case: 'lower' })], Parent);
  Transform(({ value }) => value)(Child.prototype, 'g');
  expect(enumFieldsOf(PartialType(Child)).map(({ property, codec }) => [property, codec.format(0)])).toEqual([
    ['f', 'low'],
  ]);
});

test('a field still converts when a later @Type has replaced its own', () => {
  const Dto = dto([EnumField(Priority), IsEnumField(), Type(() => String)]);
  expect(read(Dto, { f: 'NORMAL' }).f).toBe(Priority.NORMAL);
  expect(read(Dto, parse('f=')).f).toBeUndefined();
  expect(
    instanceToPlain(holding(dto([EnumField(Priority, { each: 'record' }), Type(() => Object)]), { a: 0 })),
  ).toEqual({
    f: { a: 'LOW' },
  });
});

test('a copy keeps the default of a field that the original lacks', () => {
  class Dto {
    @EnumField(OrderStatus) f?: OrderStatus | undefined = PAID;
  }
  expect(instanceToInstance(holding(Dto, undefined), { exposeDefaultValues: true }).f).toBe(PAID);
});

test('an empty query parameter leaves the default in place', () => {
  class Dto {
    @IsEnumField() @EnumField(OrderStatus) f = PAID;
  }
  expect(read(Dto, parse('f=')).f).toBe(PAID);
});

test('a map among the values of a map has its keys written by name', () => {
  const inner = new EnumMap(Priority, [[Priority.LOW, PAID]]);
  const instance = holding(dto([EnumField(OrderStatus, { each: 'keys' })]), new EnumMap(OrderStatus, [[PAID, inner]]));
  expect(instanceToPlain(instance)).toEqual({ f: { PAID: { LOW: 'PAID' } } });
});

describe('a validated field', () => {
  const validated = (source: any, options?: any) => dto([EnumField(source, options), IsEnumField()]);

  test.each([undefined, null])('says what it accepts when a list is %p', (f) => {
    expect(messageFor(holding(validated(Priority, { each: true }), f))).toContain('LOW, NORMAL, VERY_HIGH');
  });

  test('reports a lazy enum that is missing as a wrong declaration, and not as bad input', () => {
    const Dto = validated(() => undefined, { each: true });
    expect(() => read(Dto, { f: ['LOW'] })).toThrow(EnumDefinitionError);
  });

  test("lets an error from the program's own code through", () => {
    const Dto = validated(Priority, { each: 'record' });
    const f = {
      get a() {
        throw new RangeError('from a getter');
      },
    };
    expect(() => validateSync(holding(Dto, f))).toThrow(RangeError);
  });

  test('takes a record from a query string as it is', () => {
    const input = Object.assign(Object.create(null), { f: { a: 'LOW' } });
    expect(read(validated(Priority, { each: 'record' }), input).f).toEqual({ a: Priority.LOW });
  });

  test('refuses an object among the items of a query string', () => {
    const input = Object.assign(Object.create(null), { f: ['0', Object.create(null)] });
    expect(messageFor(read(validated(Priority, { each: true, strict: true, as: 'value' }), input))).toContain('f[1]');
  });
});
