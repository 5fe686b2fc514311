import 'reflect-metadata';
import { IntersectionType, OmitType, PartialType, PickType } from '@nestjs/swagger';
import { Expose, instanceToPlain, plainToInstance, Type } from 'class-transformer';
import { getMetadataStorage, IsDefined, IsIn, IsNotEmpty, NotEquals, ValidateIf, validateSync } from 'class-validator';
import { EnumSet } from 'enumerion';
import { EnumField, enumFieldsOf, enumReplacer } from 'enumerion/decorators';
import { EnumProperty } from 'enumerion/nestjs';
import { Day, OrderStatus, PAID, Priority, SHIPPED, Swapped } from '../../support/enums.js';

const failing = (type: any, body: object, options = {}) =>
  validateSync(plainToInstance(type, body) as object, options).flatMap((error) => Object.keys(error.constraints!));

describe('a subclass that adds a check', () => {
  class Parent {
    @EnumProperty(OrderStatus) status!: OrderStatus;
  }
  class Child extends Parent {
    @IsNotEmpty() @IsDefined() override status: OrderStatus = undefined!;
  }
  class Picky extends Parent {
    @NotEquals(SHIPPED) override status: OrderStatus = undefined!;
  }
  class OfMapped extends PickType(Parent, ['status']) {
    @IsNotEmpty() override status: OrderStatus = undefined!;
  }

  test.each([Child, class extends Child {}, Picky, PickType(Child, ['status']), PartialType(Child), OfMapped])(
    'keeps the inherited enum check (%#)',
    (type) => {
      expect(failing(type, { status: 'NOPE' })).toEqual(['isEnumField']);
      expect(failing(type, { status: 'PAID' })).toEqual([]);
    },
  );

  test('still needs a value, and may switch validation off', () => {
    class Off extends Parent {
      @ValidateIf(() => false) override status: OrderStatus = undefined!;
    }
    expect(failing(Picky, {})).toEqual(['isEnumField']);
    expect(failing(Picky, {}, { skipMissingProperties: true })).toEqual([]);
    expect(failing(Off, { status: 'NOPE' })).toEqual([]);
  });

  test('still loses any other inherited check to class-validator (inheritance.ts)', () => {
    class Plain {
      @IsIn(['a']) text!: string;
    }
    class Sub extends Plain {}
    IsNotEmpty()(Sub.prototype, 'text');
    expect(getMetadataStorage().getTargetValidationMetadatas(Sub, '', false, false)).toHaveLength(1);
  });
});

describe('the nearest declaration says whether a field is optional', () => {
  class Optional {
    @EnumProperty(OrderStatus, { optional: true }) status?: OrderStatus;
  }
  const redeclare = (parent: any, optional: boolean): any => {
    class Child extends parent {}
    EnumProperty(OrderStatus, { optional })(Child.prototype, 'status');
    return Child;
  };
  const Required = redeclare(Optional, false);

  test.each([
    Required,
    class extends Required {},
    PickType(Required, ['status']),
    redeclare(PartialType(Required), false),
    redeclare(PartialType(Required, { skipNullProperties: false }), false),
  ])('required (%#)', (type) => expect(failing(type, {})).toEqual(['isEnumField']));

  test.each([Optional, class extends Optional {}, redeclare(Required, true), class extends PartialType(Required) {}])(
    'optional (%#)',
    (type) => {
      expect(failing(type, {})).toEqual([]);
      expect(failing(type, { status: 'x' })).toEqual(['isEnumField']);
    },
  );
});

describe('a field whose member differs from its serialized value', () => {
  class Dto {
    @EnumProperty(Priority, { strict: true, fallback: 'LOW' }) level!: Priority;
    @EnumField(Swapped, { each: 'enumSet' }) swapped?: EnumSet<Swapped>;
    @Expose({ name: 'wire' }) @EnumField(Swapped) renamed?: Swapped;
  }
  class Other {
    @EnumField(Day) day?: typeof Day.MON;
  }

  test('is the same when a DTO is read again', () => {
    const once = plainToInstance(Dto, { level: 'VERY_HIGH', swapped: ['A'], wire: 'A' });
    expect(instanceToPlain(plainToInstance(Dto, once))).toEqual({ level: 'VERY_HIGH', swapped: ['A'], wire: 'A' });
  });

  test.each<any>([
    PartialType(Dto),
    PickType(Dto, ['level']),
    OmitType(Dto, ['swapped']),
    IntersectionType(Other, Dto),
    IntersectionType(Dto, PartialType(Dto)),
    class extends PartialType(PickType(Dto, ['level'])) {},
  ])('is known to a mapped type (%#)', (type) => {
    const dto: any = plainToInstance(type, { level: 'VERY_HIGH' });
    expect(dto.level).toBe(Priority.VERY_HIGH);
    expect(JSON.stringify(dto, enumReplacer)).toBe('{"level":"VERY_HIGH"}');
    expect(enumFieldsOf(type).map((field) => field.property)).toContain('level');
  });
});

test('a discriminator is written as its serialized value, and keeps its member', () => {
  class Event {
    @EnumField(OrderStatus, { case: 'lower' }) kind!: OrderStatus;
  }
  class Paid extends Event {}
  const typed = Type(() => Event, {
    keepDiscriminatorProperty: true,
    discriminator: { property: 'kind', subTypes: [{ name: 'paid', value: Paid }] },
  });
  class Log {
    @typed last!: Event;
    @typed all!: Event[];
  }
  const plain = { last: { kind: 'paid' }, all: [{ kind: 'paid' }] };
  const log = plainToInstance(Log, plain);
  expect(log.last).toBeInstanceOf(Paid);
  expect(instanceToPlain(log)).toEqual(plain);
  // The first conversion must not have changed the instance.
  expect(instanceToPlain(log)).toEqual(plain);
  expect(log.last.kind).toBe(PAID);
  expect(log.all[0]!.kind).toBe(PAID);
});
