// class-validator's own rules on enum fields: the cases that must be left as they are, and custom rules.
import 'reflect-metadata';
import { plainToInstance } from 'class-transformer';
import * as rules from 'class-validator';
import { IsEnumField } from 'enumerion/class-validator';
import { EnumField } from 'enumerion/decorators';
import { Access, OrderStatus, PAID, Priority } from '../../../support/enums.js';

function instanceWith(f: unknown, ...decorators: any[]): object {
  class Dto {}
  for (const decorate of decorators) decorate(Dto.prototype, 'f');
  return plainToInstance(Dto, { f });
}
const failedRules = (f: unknown, ...decorators: any[]) =>
  rules.validateSync(instanceWith(f, ...decorators)).flatMap(({ constraints }) => Object.keys(constraints!));
const each = { each: true };

test('a rule with `each` on a map sees its values, which are not read as members', () => {
  const declared = [EnumField(Priority, { each: 'keys' }), rules.IsIn(['LOW'], each)];
  expect(failedRules({ NORMAL: 'LOW' }, ...declared)).toEqual([]);
  expect(failedRules({ NORMAL: 0 }, ...declared)).toEqual(['isIn']);
});

test('a mask can be compared as a whole, and checked by any rule that compares nothing', () => {
  const mask = EnumField(Access, { flags: true });
  expect(failedRules(['Read'], mask, rules.IsIn([Access.Read]), rules.IsInt(each))).toEqual([]);
  expect(failedRules(['Write'], mask, rules.IsIn([Access.Read]))).toEqual(['isIn']);
});

test('a comparing rule with `each` works on a list of masks, and on a single member', () => {
  expect(failedRules([['Read']], EnumField(Access, { flags: true, each: true }), rules.IsIn([1], each))).toEqual([]);
  expect(failedRules('PAID', EnumField(OrderStatus), rules.IsIn(['PAID'], each))).toEqual([]);
});

test('a rule for arrays refuses a single member', () => {
  expect(failedRules('NORMAL', EnumField(Priority), rules.IsArray())).toEqual(['isArray']);
});

test('a rule names a member by an alias, or by its name where the field is strict', () => {
  expect(failedRules('CANCELLED', EnumField(OrderStatus), rules.IsNotIn(['CANCELED']))).toEqual(['isNotIn']);
  expect(failedRules(20, EnumField(OrderStatus, { strict: true, as: 'value' }), rules.Equals('PAID'))).toEqual([]);
});

test('an object that is sent for a list, or a text for a record, is one wrong item', () => {
  const isText = rules.IsString(each);
  expect(failedRules({ a: 'x' }, EnumField(Priority, each), IsEnumField(), isText)).toContain('isString');
  expect(failedRules(5, EnumField(Priority, { each: 'record' }), IsEnumField(), isText)).toContain('isString');
});

describe('a custom rule with `each`', () => {
  const set = EnumField(OrderStatus, { each: 'enumSet' });
  const custom = (validate: (value: unknown) => any) =>
    rules.ValidateBy({ name: 'custom', validator: { validate } }, each);

  test('may answer at once for some members, and later for others', async () => {
    const rule = custom((member) => member === PAID || Promise.resolve(false));
    expect(await rules.validate(instanceWith(['PAID', 'SHIPPED'], set, rule))).toHaveLength(1);
  });

  test('refuses by returning nothing', () => {
    expect(
      failedRules(
        ['PAID'],
        set,
        custom(() => undefined),
      ),
    ).toEqual(['custom']);
  });

  test('need have no message', () => {
    @rules.ValidatorConstraint({ name: 'never' })
    class Never {
      validate = () => false;
    }
    const [error] = rules.validateSync(instanceWith(['PAID'], set, rules.Validate(Never, each)));
    expect(error!.constraints).toEqual({ never: '' });
  });
});

describe('the rules that are looked up', () => {
  const lookUp = (type: any) => rules.getMetadataStorage().getTargetValidationMetadatas(type, '', false, false);
  class Dto {
    @EnumField(Priority) @rules.IsIn(['LOW']) compared!: Priority;
    @EnumField(Priority) @rules.IsInt() @rules.IsOptional() plain!: Priority;
    @rules.IsIn(['LOW']) text!: string;
  }
  const declared: unknown[] = (rules.getMetadataStorage() as any).validationMetadatas.get(Dto);

  test('are replaced only where an enum field needs it', () => {
    const replaced = lookUp(Dto).filter((rule) => !declared.includes(rule));
    expect(replaced.map(({ propertyName }) => propertyName)).toEqual(['compared']);
  });

  test('are replaced once, so that validating does not fill the storage', () => {
    const constraintOf = () => lookUp(Dto).find(({ propertyName }) => propertyName === 'compared')!.constraintCls;
    expect(constraintOf()).toBe(constraintOf());
  });
});
