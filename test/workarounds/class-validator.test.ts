import 'reflect-metadata';
import { PickType } from '@nestjs/swagger';
import {
  getMetadataStorage,
  IsIn,
  IsOptional,
  IsString,
  registerDecorator,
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
