import 'reflect-metadata';
import { ApiProperty, ApiPropertyOptional, PartialType, PickType } from '@nestjs/swagger';
import { plainToInstance } from 'class-transformer';
import { IsNotIn, IsOptional, ValidateIf, validateSync } from 'class-validator';
import { EnumProperty, EnumQuery } from 'enumerion/nestjs';
import { Day } from '../../../support/enums.js';
import { schemasOf } from '../../../support/openapi.js';

function dto(decorators: any[], Parent: any = class {}): any {
  class Dto extends Parent {}
  for (const decorate of decorators) decorate(Dto.prototype, 'f');
  return Dto;
}
const day = EnumProperty(Day);
const notNull = EnumProperty(Day, { optional: true, nullable: false });
const optionalParent = () => dto([EnumProperty(Day, { optional: true })]);

test.each<[string, any, boolean, boolean]>([
  ['no other decorator', dto([day]), false, false],
  ['@IsOptional() above it', dto([day, IsOptional()]), true, true],
  ['@IsOptional() below it', dto([IsOptional(), day]), true, true],
  ['@IsOptional(), in a mapped type', dto([], PickType<any, 'f'>(dto([day, IsOptional()]), ['f'])), true, true],
  ['@ApiPropertyOptional() above it', dto([day, ApiPropertyOptional()]), true, false],
  ['@ApiPropertyOptional() below it', dto([ApiPropertyOptional(), day]), true, false],
  ['both', dto([ApiPropertyOptional(), day, IsOptional()]), true, true],
  ['nullable: false', dto([notNull]), true, false],
  ['nullable: false, and @IsOptional()', dto([notNull, IsOptional()]), true, false],
  [
    'nullable: false, in a PartialType',
    dto([], PartialType(dto([EnumProperty(Day, { nullable: false })]))),
    true,
    false,
  ],
  ['nullable: false, and an optional parent', dto([notNull], optionalParent()), true, false],
  ['nullable: true', dto([EnumProperty(Day, { nullable: true })]), false, true],
  ['a parent that refuses null', dto([EnumProperty(Day, { optional: true })], dto([notNull])), true, true],
  ['@ValidateIf', dto([day, ValidateIf(() => true)]), false, false],
  ['an optional parent', dto([day], optionalParent()), false, false],
  [
    'an optional parent, and a description',
    dto([ApiProperty({ nullable: false }), day], optionalParent()),
    false,
    false,
  ],
])('the document agrees with the validation for @EnumProperty with %s', async (_, Dto, mayBeAbsent, mayBeNull) => {
  const accepts = (body: object) => validateSync(plainToInstance(Dto, body)).length === 0;
  const { required = [], properties } = (await schemasOf(Dto)).Dto;
  expect(accepts({})).toBe(mayBeAbsent);
  expect(!required.includes('f')).toBe(mayBeAbsent);
  expect(accepts({ f: null })).toBe(mayBeNull);
  expect(properties.f.nullable ?? false).toBe(mayBeNull);
  expect(accepts({ f: 'NOPE' })).toBe(false);
});

test('a field that is optional in one validation group only is documented as required', async () => {
  const { Dto } = await schemasOf(dto([day, IsOptional({ groups: ['update'] })]));
  expect(Dto.required).toEqual(['f']);
});

test('under nullable: false, an absent field keeps its default, and null is refused by name', () => {
  class Plan {
    @IsNotIn(['TUE']) @notNull day = Day.MON;
  }
  expect(plainToInstance(Plan, {}).day).toBe(Day.MON);
  const [error] = validateSync(plainToInstance(Plan, { day: null }));
  expect(error!.constraints!.isEnumField).toMatch(/^day: .*null.*MON/);
  expect(validateSync(Object.assign(new Plan(), { day: null }))).toHaveLength(1);
  expect(validateSync(Object.assign(new Plan(), { day: undefined }))).toEqual([]);
});

test('nullable must be true or false, and a query parameter cannot be null', () => {
  expect(() => dto([EnumProperty(Day, { nullable: 'no' } as any)])).toThrow('the option "nullable" cannot be "no"');
  expect(() => EnumQuery('day', Day, { nullable: true })).toThrow('a query string cannot hold null');
});
