import 'reflect-metadata';
import { EnumField } from 'enumerion/decorators';
import { EnumProperty, EnumQuery } from 'enumerion/nestjs';
import { GraphQLEnumField } from 'enumerion/nestjs-graphql';
import { enumColumn } from 'enumerion/typeorm';
import { Day } from '../../support/enums.js';
import { thrown } from '../../support/thrown.js';

const typo: any = { optinal: true };
const apply = (decorator: any) => decorator(class {}.prototype, 'day');

test.each<[string, () => unknown, string[]]>([
  ['@EnumField', () => apply(EnumField(Day, typo)), ['each']],
  ['a lazy @EnumField', () => apply(EnumField(() => Day, typo)), ['each']],
  ['@EnumProperty', () => apply(EnumProperty(Day, typo)), ['each', 'optional', 'nullable']],
  ['@EnumQuery', () => EnumQuery('day', Day, typo), ['each', 'optional']],
  ['@GraphQLEnumField', () => apply(GraphQLEnumField(Day, typo)), ['each', 'optional', 'description']],
  ['enumColumn', () => enumColumn(Day, typo), ['native', 'nullable', 'default']],
])('an unknown option of %s is answered with the true list', (_, declare, own) => {
  const [problem, list] = thrown(declare).message.split('Use one of: ');
  expect(problem).toContain('"optinal"');
  expect(list!.match(/\w+/g)).toEqual(expect.arrayContaining(['as', 'case', ...own]));
});
