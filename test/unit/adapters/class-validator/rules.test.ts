import 'reflect-metadata';
import { PartialType } from '@nestjs/swagger';
import { plainToInstance } from 'class-transformer';
import * as rules from 'class-validator';
import { EnumSet } from 'enumerion';
import { EnumField } from 'enumerion/decorators';
import { EnumProperty } from 'enumerion/nestjs';
import { Access, Channel, Day, OrderStatus, Role } from '../../../support/enums.js';

const { getMetadataStorage, IsIn, IsInt, IsNotIn, validate, ValidateBy, validateSync } = rules;

function dto(...decorators: any[]): any {
  class Dto {}
  for (const decorate of decorators) decorate(Dto.prototype, 'f');
  return Dto;
}
const failures = (Dto, f: unknown) => validateSync(plainToInstance(Dto, { f }))[0]?.constraints ?? {};

// It comes first, because the patch that any other test installs would hide a fault here.
test('a rule works on an EnumSet that has only @EnumField, though it is the first rule of the program', () => {
  const Dto = dto(EnumField(Role, { each: 'enumSet' }), IsNotIn([Role.ADMIN], { each: true }));
  expect(failures(Dto, ['ADMIN'])).toHaveProperty('isNotIn');
  expect(failures(Dto, ['GUEST'])).toEqual({});
});

type Rule = (first: any, second: any) => PropertyDecorator;
const ITEM_RULES: Record<string, Rule> = {
  IsIn: (first) => IsIn([first], { each: true }),
  IsNotIn: (first) => IsNotIn([first], { each: true }),
  Equals: (first) => rules.Equals(first, { each: true }),
  NotEquals: (first) => rules.NotEquals(first, { each: true }),
};
const LIST_RULES: Record<string, Rule> = {
  IsArray: () => rules.IsArray(),
  ArrayNotEmpty: () => rules.ArrayNotEmpty(),
  ArrayMinSize: () => rules.ArrayMinSize(2),
  ArrayMaxSize: () => rules.ArrayMaxSize(1),
  ArrayUnique: () => rules.ArrayUnique(),
  ArrayContains: (first, second) => rules.ArrayContains([first, second]),
  ArrayNotContains: (first) => rules.ArrayNotContains([first]),
};

describe.each<[string, any, string, string]>([
  ['an Enum class', Day, 'MON', 'TUE'],
  ['a TypeScript enum', Role, 'GUEST', 'ADMIN'],
])('for %s, given as members or as names,', (_, source, first, second) => {
  const lists = [[], [first], [second], [first, second]];
  const versionsOf = (rule: Rule) => [rule(first, second), rule(source[first], source[second])];

  describe.each([true, 'set', 'enumSet', 'record'] as const)('under each: %j', (each) => {
    const applicable = each === 'record' ? ITEM_RULES : { ...ITEM_RULES, ...LIST_RULES };
    test.each(Object.entries(applicable))('@%s answers as it does for an array of strings', (_, rule) => {
      const Strings = dto(rule(first, second));
      for (const Dto of versionsOf(rule).map((version) => dto(EnumProperty(source, { each }), version))) {
        for (const list of lists) {
          const input = each === 'record' ? { ...list } : list;
          const expected = Object.keys(failures(Strings, list));
          expect(Object.keys(failures(Dto, input))).toEqual(expected);
          expect(Object.keys(failures(PartialType(Dto), input))).toEqual(expected);
        }
      }
    });
  });

  test('@IsNotIn refuses a single member, however it is spelt', () => {
    for (const rule of versionsOf((member) => IsNotIn([member]))) {
      const Dto = dto(EnumProperty(source), rule);
      expect(failures(Dto, first.toLowerCase())).toHaveProperty('isNotIn');
      expect(failures(Dto, second)).toEqual({});
    }
  });
});

test.each(['CANCELLED', 'cancelled', 'CANCELED', 90])('under strict, a rule may name a member as %j', (name) => {
  const Dto = dto(EnumProperty(OrderStatus, { strict: true, case: 'lower' }), IsNotIn([name]));
  expect(failures(Dto, 'cancelled')).toHaveProperty('isNotIn');
  expect(failures(Dto, 'paid')).toEqual({});
});

describe.each([true, 'set'] as const)('for unknown values of an open enum, under each: %j,', (each) => {
  const lists = [['LOST'], ['MON'], ['LOST', 'MON'], ['LOST', 'LOST'], ['OTHER', 'LOST']];
  test.each(Object.entries({ ...ITEM_RULES, ...LIST_RULES }))('@%s answers as it does for strings', (_, rule) => {
    const Strings = dto(rule('LOST', 'MON'));
    const Dto = dto(EnumProperty(Day, { each, open: true }), rule('LOST', 'MON'));
    for (const list of lists) expect(Object.keys(failures(Dto, list))).toEqual(Object.keys(failures(Strings, list)));
  });
});

test('a rule is recognised without the name that class-validator 0.13 does not give it', () => {
  const Dto = dto(IsNotIn(['MON']));
  delete (getMetadataStorage() as any).validationMetadatas.get(Dto)[0].name;
  EnumProperty(Day)(Dto.prototype, 'f' as string);
  expect(failures(Dto, 'MON')).toHaveProperty('isNotIn');
});

describe('a rule that is left over from a field of strings lets nothing more through', () => {
  test('@IsIn accepts only the members that it lists', () => {
    const Dto = dto(EnumProperty(OrderStatus, { fallback: 'PENDING' }), IsIn(['PAID', 'NOPE']));
    expect(failures(Dto, 'PAID')).toEqual({});
    expect(failures(Dto, 'SHIPPED')).toHaveProperty('isIn');
    expect(failures(Dto, 'NOPE')).toHaveProperty('isIn');
  });

  test('@IsIn does not admit a value that the enum lacks', () => {
    expect(failures(dto(EnumProperty(Day), IsIn(['NOPE'])), 'NOPE')).toHaveProperty('isEnumField');
  });

  describe.each([false, true, 'set', 'enumSet', 'record'] as const)('under each: %j', (each) => {
    const holding = (item: string) => (each === 'record' ? { item } : each ? [item] : item);

    test('@IsEnum checks the values of a TypeScript enum', () => {
      const Dto = dto(EnumProperty(Channel, { each }), rules.IsEnum({ SMS: Channel.SMS }, { each: !!each }));
      expect(failures(Dto, holding('SMS'))).toEqual({});
      expect(failures(Dto, holding('EMAIL'))).toHaveProperty('isEnum');
    });

    test('a rule for text sees the value of a string enum, however it was spelt', () => {
      const Dto = dto(EnumProperty(Channel, { each }), rules.NotContains('mail', { each: !!each }));
      expect(failures(Dto, holding('SMS'))).toEqual({});
      expect(failures(Dto, holding('EMAIL'))).toHaveProperty('notContains');
    });

    test.each([
      ['isString', rules.IsString({ each: !!each })],
      ['notContains', rules.NotContains('TUE', { each: !!each })],
      ['isEnum', rules.IsEnum(['MON'], { each: !!each })],
    ])('%s refuses every member of an Enum class', (name, rule) => {
      expect(failures(dto(EnumProperty(Day, { each }), rule), holding('MON'))).toHaveProperty(name);
    });
  });

  test('@IsNotEmptyObject refuses an empty map', () => {
    const Dto = dto(EnumProperty(Day, { each: 'keys' }), rules.IsNotEmptyObject());
    expect(failures(Dto, {})).toHaveProperty('isNotEmptyObject');
  });
});

test('with groups, the enum is checked only under the option always', () => {
  const input = plainToInstance(dto(EnumProperty(Day), rules.IsDefined({ groups: ['update'] })), { f: 'NOPE' });
  expect(validateSync(input, { groups: ['update'] })).toEqual([]);
  expect(validateSync(input, { groups: ['update'], always: true })[0]!.constraints).toHaveProperty('isEnumField');
});

test('a rule keeps its message and its context', () => {
  const Dto = dto(EnumProperty(Day, { each: 'enumSet' }), IsNotIn(['MON'], { each: true, context: { code: 7 } }));
  const [error] = validateSync(plainToInstance(Dto, { f: ['MON'] }));
  expect(error!.constraints).toEqual({ isNotIn: 'each value in f should not be one of the following values: MON' });
  expect(error!.contexts).toEqual({ isNotIn: { code: 7 } });
});

test("the user's own asynchronous rule sees each member", async () => {
  const notMonday = ValidateBy(
    { name: 'open', validator: { validate: async (day) => day !== Day.MON } },
    { each: true },
  );
  const Dto = dto(EnumProperty(Day, { each: 'enumSet' }), notMonday);
  expect(await validate(plainToInstance(Dto, { f: ['MON', 'TUE'] }))).toHaveLength(1);
  expect(await validate(plainToInstance(Dto, { f: ['TUE'] }))).toHaveLength(0);
});

test("the user's own rule without each sees the whole set", () => {
  const isSet = ValidateBy({ name: 'isSet', validator: { validate: (value) => value instanceof EnumSet } });
  expect(failures(dto(EnumProperty(Day, { each: 'enumSet' }), isSet), ['MON'])).toEqual({});
});

test("under each: 'keys', a rule sees the values of the map", () => {
  const Dto = dto(EnumProperty(Day, { each: 'keys' }), IsInt({ each: true }));
  expect(failures(Dto, { MON: 1 })).toEqual({});
  expect(failures(Dto, { MON: 'x' })).toHaveProperty('isInt');
});

test('a rule about each flag of a mask is refused, and its remedy works', () => {
  const Dto = dto(EnumProperty(Access, { flags: true }), IsNotIn([Access.Write], { each: true }));
  expect(() => failures(Dto, ['Read', 'Write'])).toThrow('Dto.f: the field holds one mask');
  const Remedied = dto(EnumProperty(Access, { flags: true, only: ['Read'] }));
  expect(failures(Remedied, ['Read', 'Write'])).toHaveProperty('isEnumField');
  expect(failures(Remedied, ['Read'])).toEqual({});
});

test('validating with groups looks up each ancestor once, however many enum fields it has', () => {
  class Root {}
  for (const key of 'abcdef') EnumProperty(Day)(Root.prototype, key);
  class Parent extends Root {}
  class Child extends Parent {}
  class Grandchild extends Child {}
  // class-validator's own lookup reads this table once.
  const lookups = jest.spyOn((getMetadataStorage() as any).validationMetadatas, 'entries');
  validateSync(new Grandchild(), { groups: ['update'] });
  expect(lookups).toHaveBeenCalledTimes(4);
  lookups.mockRestore();
});
