import { Body, Controller, Get, Module, Patch, ValidationPipe } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { DocumentBuilder, PartialType, SwaggerModule } from '@nestjs/swagger';
import { Exclude, plainToInstance } from 'class-transformer';
import { toGraphQLEnum } from 'enumerion/graphql';
import { EnumExceptionFilter, EnumProperty, EnumSerializerInterceptor } from 'enumerion/nestjs';
import { registerEnum } from 'enumerion/nestjs-graphql';
import { Status } from './status.js';

enum Priority {
  LOW,
  HIGH,
}

class Order {
  @EnumProperty(Status) status!: Status;
  @EnumProperty(Priority, { name: 'Priority' }) priority!: Priority;
}

class OrderPatch extends PartialType(Order) {}

class StoredOrder extends Order {
  @Exclude() secret = 'hidden';
  next = Status.PENDING.nextStates();
}

@Controller()
class Orders {
  @Get('order') order() {
    return Object.assign(new StoredOrder(), { status: Status.PENDING, priority: Priority.HIGH });
  }
  @Patch('order') patch(@Body() patch: OrderPatch) {
    return { patch, label: patch.status?.label };
  }
  @Get('illegal') illegal() {
    return Status.PAID.transitionTo('PENDING');
  }
  @Get('graphql') graphql() {
    registerEnum(Status);
    // `ValidationPipe` does this to a resolver's arguments.
    const args = plainToInstance(class {}, { status: Status.PAID }) as { status: unknown };
    return { name: toGraphQLEnum(Status).name, keepsMember: args.status === Status.PAID };
  }
  @Get('openapi') openApi() {
    return schemas;
  }
}

@Module({ controllers: [Orders] })
class App {}

let schemas: object | undefined;

async function start() {
  const app = await NestFactory.create(App, { logger: ['error'] });
  app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));
  app.useGlobalInterceptors(new EnumSerializerInterceptor(app.get(Reflector)));
  app.useGlobalFilters(new EnumExceptionFilter());
  schemas = SwaggerModule.createDocument(app, new DocumentBuilder().build()).components?.schemas;
  await app.listen(0, '127.0.0.1');
  console.log(await app.getUrl());
}
void start();
