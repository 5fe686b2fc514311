import 'reflect-metadata';
import { PickType } from '@nestjs/swagger';
import {
  getMetadataStorage,
  ArrayNotEmpty,
  IsIn,
  IsNotEmptyObject,
  IsNotIn,
  IsOptional,
  IsString,
  registerDecorator,
  ValidateIf,
  validateSync,
  ValidationTypes,
} from 'class-validator';

const failedChecks = (type: new () => object, status: unknown) =>
  validateSync(Object.assign(new type(), { status })).flatMap((error) => Object.keys(error.constraints!));

describe('faults: when one is fixed, its workaround can go', () => {
  test("a subclass's check drops the inherited checks of that property", () => {
    class Parent {
      @IsIn(['PAID']) status: unknown;
    }
    class Child extends Parent {}
    expect(failedChecks(Child, 'nonsense')).toEqual(['isIn']);
    IsString()(Child.prototype, 'status');
    expect(failedChecks(Child, 'nonsense')).toEqual([]);
  });

  test('an inherited @IsOptional() still applies to a property that is declared again', () => {
    class Parent {
      @IsOptional() @IsString() status: unknown;
    }
    class Child extends Parent {}
    IsIn(['PAID'])(Child.prototype, 'status');
    expect(failedChecks(Child, 'nonsense')).toEqual(['isIn']);
    expect(failedChecks(Child, undefined)).toEqual([]);
  });

  test('each: true looks inside an array or a Set, but not inside another iterable or a record', () => {
    class Order {
      @IsNotIn(['PAID'], { each: true }) status: unknown;
    }
    expect(failedChecks(Order, ['PAID'])).toEqual(['isNotIn']);
    expect(failedChecks(Order, new Set(['PAID']))).toEqual(['isNotIn']);
    expect(failedChecks(Order, new Set(['PAID']).values())).toEqual([]);
    expect(failedChecks(Order, { first: 'PAID' })).toEqual([]);
  });

  test('a list of names never equals an object that is serialized as one of them', () => {
    class Order {
      @IsNotIn(['PAID']) status: unknown;
    }
    expect(failedChecks(Order, { toJSON: () => 'PAID', toString: () => 'PAID' })).toEqual([]);
  });

  test('a rule for arrays refuses a Set', () => {
    class Order {
      @ArrayNotEmpty() status: unknown;
    }
    expect(failedChecks(Order, new Set(['PAID']))).toEqual(['arrayNotEmpty']);
  });

  test("@IsNotEmptyObject counts a map's own properties, and not its entries", () => {
    class Order {
      @IsNotEmptyObject() status: unknown;
    }
    expect(failedChecks(Order, new Map([['PAID', 1]]))).toEqual(['isNotEmptyObject']);
    expect(failedChecks(Order, Object.assign(new Map(), { own: 1 }))).toEqual([]);
  });

  test("tokens such as $target are expanded in a message that quotes the client's text", () => {
    class Order {
      @IsIn(['PAID'], { message: ({ value }) => `Got ${value}` }) status = '$target';
    }
    expect(validateSync(new Order())[0]!.constraints).toEqual({ isIn: 'Got Order' });
  });
});

describe('internals: when one changes, its workaround must change too', () => {
  afterEach(() => jest.restoreAllMocks());

  class Order {
    @IsIn(['PAID']) status: unknown;
  }

  test('validation gets its rules from getTargetValidationMetadatas', () => {
    const lookUp = jest.spyOn(getMetadataStorage(), 'getTargetValidationMetadatas');
    expect(failedChecks(Order, 'nonsense')).toEqual(['isIn']);
    expect(lookUp.mock.calls[0]![0]).toBe(Order);
  });

  test('the storage is on the global object', () => {
    expect((globalThis as any).classValidatorMetadataStorage).toBe(getMetadataStorage());
  });

  test("a rule's constraint has its name, and takes its list from the arguments", () => {
    const storage = getMetadataStorage();
    const [rule] = storage.getTargetValidationMetadatas(Order, '', false, false);
    const [constraint] = storage.getTargetValidatorConstraints(rule!.constraintCls);
    expect(constraint!.name).toBe('isIn');
    expect(constraint!.instance.validate('LOST', { constraints: [['LOST']] } as any)).toBe(true);
  });

  test('a copy of a rule may name another constraint class, whose instance is a plain object', () => {
    const storage = getMetadataStorage();
    const [rule] = storage.getTargetValidationMetadatas(Order, '', false, false);
    class Other {}
    storage.addConstraintMetadata({ target: Other, name: 'other', async: false, instance: { validate: () => false } });
    jest.spyOn(storage, 'getTargetValidationMetadatas').mockReturnValue([{ ...rule!, constraintCls: Other }]);
    expect(failedChecks(Order, 'PAID')).toEqual(['other']);
  });

  test('the rule of @IsOptional() is named isOptional, and that of @ValidateIf has no name', () => {
    class Line {
      @IsOptional() first: unknown;
      @ValidateIf(() => true) second: unknown;
    }
    expect(getMetadataStorage().getTargetValidationMetadatas(Line, '', false, true)).toMatchObject([
      { type: 'conditionalValidation', name: 'isOptional' },
      { type: 'conditionalValidation', name: undefined },
    ]);
  });

  test('the condition of @IsOptional() has one source text, which tells it from that of @ValidateIf', () => {
    class Line {
      @IsOptional() first: unknown;
      @IsOptional() second: unknown;
      @ValidateIf(() => true) third: unknown;
    }
    const conditions = getMetadataStorage().getTargetValidationMetadatas(Line, '', false, true);
    const [first, second, third] = conditions.map((rule) => String(rule.constraints[0]));
    expect(second).toBe(first);
    expect(third).not.toBe(first);
  });

  test('mapped types copy their rules from the same method', () => {
    const lookUp = jest.spyOn(getMetadataStorage(), 'getTargetValidationMetadatas');
    PickType(Order, ['status']);
    expect(lookUp.mock.calls[0]![0]).toBe(Order);
  });

  test('a rule has its class, its property, its type and the very constraints that it was given', () => {
    const marker = {};
    class Line {
      @IsOptional() status: unknown;
    }
    const validator = { validate: () => true };
    registerDecorator({ target: Line, propertyName: 'status', constraints: [marker], validator });
    const [optional, custom] = getMetadataStorage().getTargetValidationMetadatas(Line, '', false, false);
    expect(optional).toMatchObject({ propertyName: 'status', type: ValidationTypes.CONDITIONAL_VALIDATION });
    expect(custom!.target).toBe(Line);
    expect(custom!.constraints[0]).toBe(marker);
  });
});
