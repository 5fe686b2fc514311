// Code-first GraphQL with no server: NestJS builds the schema and its resolvers, and graphql-js runs the queries.
import 'reflect-metadata';
import { Module, ValidationPipe, type INestApplicationContext } from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR, APP_PIPE, NestFactory } from '@nestjs/core';
import * as gql from '@nestjs/graphql';
import { EnumSet } from 'enumerion';
import { EnumExceptionFilter, EnumSerializerInterceptor } from 'enumerion/nestjs';
import { GraphQLEnumArg, GraphQLEnumField, registerEnum } from 'enumerion/nestjs-graphql';
import { graphql, printSchema, type GraphQLSchema } from 'graphql';
import { Access, Day, OrderStatus, Priority, Swapped } from '../../../support/enums.js';

const StatusType = registerEnum(OrderStatus);
const late: { Day?: typeof Day } = {};

@gql.InputType('OrderInput')
@gql.ObjectType()
class Order {
  @GraphQLEnumField(OrderStatus, { description: 'Where it is.' }) status!: OrderStatus;
  @GraphQLEnumField(Priority, { name: 'Priority', case: 'camel', strict: true, optional: true }) priority?: Priority;
  @GraphQLEnumField(Swapped, { name: 'Swapped', optional: true }) swapped?: Swapped;
  @GraphQLEnumField(() => late.Day!, { each: 'enumSet', optional: true }) days?: EnumSet<any>;
}
late.Day = Day;

let received: unknown;

@gql.Resolver()
class Orders {
  @gql.Query(() => StatusType) ship(@GraphQLEnumArg('from', OrderStatus) from: OrderStatus) {
    return from.transitionTo('SHIPPED');
  }
  @gql.Query(() => String) list(@GraphQLEnumArg('days', Day, { each: 'enumSet', optional: true }) days?: unknown) {
    return String(days);
  }
  @gql.Mutation(() => Order) echo(@gql.Args('order') order: Order) {
    received = order;
    return order;
  }
}

let schema: GraphQLSchema;

/** Takes the place of Apollo or Mercurius, which would serve this schema over HTTP. */
class InProcessDriver extends gql.AbstractGraphQLDriver {
  async start(options: gql.GqlModuleOptions) {
    schema = options.schema!;
  }
  async stop() {}
}

@Module({
  imports: [gql.GraphQLModule.forRoot({ driver: InProcessDriver, autoSchemaFile: true })],
  providers: [
    Orders,
    { provide: APP_PIPE, useValue: new ValidationPipe({ transform: true, whitelist: true }) },
    { provide: APP_INTERCEPTOR, useClass: EnumSerializerInterceptor },
    { provide: APP_FILTER, useClass: EnumExceptionFilter },
  ],
})
class App {}

let app: INestApplicationContext;
beforeAll(async () => {
  app = await (await NestFactory.create(App, { logger: false, abortOnError: false })).init();
});
afterAll(() => app.close());

const run = (source: string, variableValues = {}) => graphql({ schema, source, variableValues, contextValue: {} });

test('the schema lists serialized values, with descriptions and nullability', () => {
  const printed = printSchema(schema).replace(/\s+/g, ' ');
  expect(printed).toContain('enum Priority { low normal veryHigh }');
  expect(printed).toContain('"""Where it is.""" status: OrderStatus!');
  expect(printed).toContain('days: [Day!] }');
});

test('an argument is a member, from a literal or a variable', async () => {
  expect(await run('{ ship(from: PAID) }')).toEqual({ data: { ship: 'SHIPPED' } });
  expect(await run('query($s: OrderStatus!) { ship(from: $s) }', { s: 'PAID' })).toEqual({ data: { ship: 'SHIPPED' } });
});

test('a list argument is the collection that it declares, or absent', async () => {
  expect(await run('{ list(days: [TUE, MON]) }')).toEqual({ data: { list: 'EnumSet {MON, TUE}' } });
  expect(await run('{ list }')).toEqual({ data: { list: 'undefined' } });
});

test('an input object holds members, which are parsed once and written back', async () => {
  const order = { status: 'PAID', priority: 'veryHigh', swapped: 'A', days: ['MON'] };
  const source = 'mutation($order: OrderInput!) { echo(order: $order) { status priority swapped days } }';
  expect(await run(source, { order })).toEqual({ data: { echo: order } });
  expect(received).toEqual({
    status: OrderStatus.PAID,
    priority: Priority.VERY_HIGH,
    swapped: Swapped.A,
    days: EnumSet.of(Day.MON),
  });
});

test('GraphQL refuses another spelling', async () => {
  const { errors } = await run('{ ship(from: paid) }');
  expect(errors![0]!.message).toContain('"paid" does not exist in "OrderStatus"');
});

test('an illegal transition has its code in the extensions', async () => {
  const { errors } = await run('{ ship(from: PENDING) }');
  expect(errors![0]!.extensions).toEqual({ code: 'ILLEGAL_TRANSITION' });
});

test('what GraphQL cannot express is refused where it is declared', () => {
  expect(() => GraphQLEnumArg('a', Day, { each: 'record' } as never)).toThrow('GraphQL has no dictionaries');
  expect(() => GraphQLEnumArg('a', Access, { name: 'Access', flags: true })).toThrow('GraphQL has no bit masks');
  expect(() => registerEnum(Priority)).toThrow('Pass { name }');
});
