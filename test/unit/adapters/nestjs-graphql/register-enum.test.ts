// What code-first GraphQL registers with NestJS. nestjs-graphql.test.ts runs queries against such a schema.
import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import * as gql from '@nestjs/graphql';
import { plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import { GraphQLEnumArg, GraphQLEnumField, registerEnum } from 'enumerion/nestjs-graphql';
import { printSchema } from 'graphql';
import { Access, OrderStatus, Priority, Role } from '../../../support/enums.js';

test('an enum has one type for the same values, and another for other values', () => {
  enum Size {
    S,
    M,
  }
  const type = registerEnum(Size, { name: 'Size' });
  expect(registerEnum(Size, { name: 'Size' })).toBe(type);
  expect(registerEnum(Size, { name: 'Small', only: ['S'] })).toEqual({ S: Size.S });
});

test("the schema has lazy enums, required arguments, descriptions, and NestJS's own enums as before", async () => {
  gql.registerEnumType(Role, { name: 'Role' });
  @gql.Resolver()
  class Tasks {
    @gql.Query(() => Role) role(
      @GraphQLEnumArg('priority', () => Priority, { name: 'Priority', description: 'How soon.' }) priority: Priority,
    ) {
      return priority;
    }
  }
  const app = await NestFactory.createApplicationContext(gql.GraphQLSchemaBuilderModule, { logger: false });
  const printed = printSchema(await app.get(gql.GraphQLSchemaFactory).create([Tasks])).replace(/\s+/g, ' ');
  await app.close();
  expect(printed).toContain('role( """How soon.""" priority: Priority! ): Role!');
  expect(printed).toContain('enum Role { GUEST ADMIN }');
});

test('a field is required unless it is optional', () => {
  class Filter {
    @GraphQLEnumField(OrderStatus) status!: OrderStatus;
    @GraphQLEnumField(OrderStatus, { optional: true }) before?: OrderStatus;
  }
  expect(validateSync(plainToInstance(Filter, {})).map(({ property }) => property)).toEqual(['status']);
});

test('an error names the declaration', () => {
  const flags = { name: 'Access', flags: true } as const;
  expect(() => registerEnum(Access, flags)).toThrow(/^registerEnum: GraphQL has no bit masks/);
  expect(() => registerEnum(5 as never)).toThrow(/^registerEnum: /);
  expect(() => GraphQLEnumArg('a', Access, flags)).toThrow(/^@GraphQLEnumArg a: /);
  expect(() => GraphQLEnumField(Access, flags)({}, 'f')).toThrow(/^@GraphQLEnumField on Object.f: /);
});
