// HTTP routes and code-first GraphQL under one pipe, serializer and filter. The toolchain check runs it on NestJS 12.
import 'reflect-metadata';
import { ApolloDriver } from '@nestjs/apollo';
import { Body, Controller, Module, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import {
  Args,
  ArgsType,
  Field,
  GraphQLModule,
  InputType,
  Mutation,
  ObjectType,
  Parent,
  PartialType,
  Query,
  ResolveField,
  Resolver,
} from '@nestjs/graphql';
import { Exclude, Type } from 'class-transformer';
import { ValidateNested } from 'class-validator';
import { enumOf, EnumSet } from 'enumerion';
import { EnumExceptionFilter, EnumSerializerInterceptor } from 'enumerion/nestjs';
import { GraphQLEnumArg, GraphQLEnumField, registerEnum } from 'enumerion/nestjs-graphql';
import { Channel, OrderStatus, PAID, Priority, Role, Swapped } from '../../../support/enums.js';

const statuses = enumOf(OrderStatus, { descriptions: ({ label }) => label, deprecated: { SHIPPED: 'Use parcels.' } });
const priorities = enumOf(Priority, { name: 'Priority', case: 'camel', strict: true, fallback: 'LOW' });
const StatusType = registerEnum(statuses);
const late: { Role?: typeof Role } = {};

@InputType('LineInput')
@ObjectType()
class Line {
  @GraphQLEnumField(() => late.Role!, { name: 'Role' }) role!: Role;
}
late.Role = Role;

@InputType('OrderInput')
@ObjectType()
class Order {
  @GraphQLEnumField(statuses, { description: 'Where it is.' }) status: OrderStatus = PAID;
  @GraphQLEnumField(priorities, { optional: true }) priority?: Priority;
  @GraphQLEnumField(Swapped, { name: 'Swapped', optional: true }) swapped?: Swapped;
  @GraphQLEnumField(Channel, { name: 'Channel', each: 'enumSet', optional: true }) channels?: EnumSet<Channel>;
  @Field(() => [Line], { nullable: true }) @ValidateNested() @Type(() => Line) lines?: Line[];
  @Field(() => String, { nullable: true }) @Exclude({ toPlainOnly: true }) secret?: string;
}

@InputType()
class OrderPatch extends PartialType(Order, InputType) {}

@ArgsType()
class Closing {
  @GraphQLEnumField(OrderStatus, { name: 'Closed', only: ['SHIPPED', 'CANCELLED'] }) to!: OrderStatus;
}

@Resolver(() => Order)
class Orders {
  @Query(() => [StatusType]) next(@GraphQLEnumArg('of', statuses) status: OrderStatus) {
    return status.nextStates();
  }
  @Query(() => String) count(
    @GraphQLEnumArg('of', priorities, { each: 'enumSet', optional: true }) wanted?: EnumSet<Priority>,
  ) {
    return `${wanted}`;
  }
  @Query(() => Order) plain() {
    return { status: PAID, priority: Priority.VERY_HIGH, channels: EnumSet.allOf(Channel) };
  }
  @Mutation(() => Order) create(@Args('order') order: Order) {
    return Object.assign(order, { secret: 'hidden' });
  }
  @Mutation(() => Order) patch(@Args('patch') patch: OrderPatch) {
    return patch;
  }
  @Mutation(() => StatusType) close(@GraphQLEnumArg('from', statuses) from: OrderStatus, @Args() { to }: Closing) {
    return from.transitionTo(to);
  }
  @ResolveField(() => String) label(@Parent() order: Order) {
    return order.status.label;
  }
}

@Controller()
class Routes {
  @Post('orders') create(@Body() order: Order) {
    return order;
  }
}

@Module({
  imports: [
    GraphQLModule.forRoot({
      driver: ApolloDriver,
      autoSchemaFile: true,
      playground: false,
      introspection: true,
    } as never),
  ],
  providers: [Orders],
  controllers: [Routes],
})
class App {}

export async function startApp() {
  const app = await NestFactory.create(App, { logger: false, abortOnError: false });
  app.useGlobalPipes(new ValidationPipe({ whitelist: true, transform: true }));
  app.useGlobalInterceptors(new EnumSerializerInterceptor(app.get(Reflector)));
  app.useGlobalFilters(new EnumExceptionFilter());
  await app.listen(0, '127.0.0.1');
  return app;
}
