// The application under test. Jest starts it on NestJS 11; the toolchain check starts it on NestJS 12.
import 'reflect-metadata';
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Module,
  Param,
  Patch,
  Post,
  Put,
  Query,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { ApiProperty, DocumentBuilder, PartialType, PickType, SwaggerModule } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { ValidateNested } from 'class-validator';
import { enumOf, jsonCodec, stateMachine, type EnumMap, type Unrecognized } from 'enumerion';
import { EnumExceptionFilter, EnumParam, EnumProperty, EnumQuery } from 'enumerion/nestjs';
import { Access, Channel, OrderStatus, PAID, PENDING, Priority, Role } from '../../../support/enums.js';

const late: { Role?: typeof Role } = {};

class Line {
  @EnumProperty(() => late.Role!) role!: Role;
}
late.Role = Role;

class OrderDto {
  @EnumProperty(OrderStatus) status!: OrderStatus;
  @EnumProperty(OrderStatus, { as: 'value', optional: true }) code?: OrderStatus;
  @EnumProperty(enumOf(OrderStatus, { case: 'lower' }), { each: true, optional: true }) seen?: OrderStatus[];
  @EnumProperty(Priority, { name: 'Priority', strict: true, optional: true }) priority: Priority = Priority.NORMAL;
  @EnumProperty(Access, { flags: true, optional: true }) access?: Access;
  @EnumProperty(Channel, { each: 'record', optional: true }) channels?: Record<string, Channel>;
  @EnumProperty(Channel, { optional: true }) role?: Channel;
  @ApiProperty({ type: [Line], required: false }) @ValidateNested() @Type(() => Line) lines?: Line[];
}
class OrderPatch extends PartialType(OrderDto) {}
class OrderPick extends PickType(OrderDto, ['priority', 'seen']) {}

class Filter {
  @ApiProperty({ default: PAID }) @EnumProperty(OrderStatus, { optional: true }) status = PAID;
}

class Relay {
  @EnumProperty(Channel, { open: true }) channel!: Channel | Unrecognized;
  @EnumProperty(Channel, { each: 'keys' }) counts!: EnumMap<Channel, number>;
}

const flow = stateMachine(OrderStatus, {
  field: 'status',
  events: {
    pay: { from: 'PENDING', to: 'PAID', guard: () => 'underpaid' },
    ship: { from: 'PAID', to: 'SHIPPED' },
    cancel: { from: ['PENDING', 'PAID'], to: 'CANCELLED' },
  },
  commit: ({ from }) => from === PAID,
  after: () => OrderStatus.parse('secret'),
});

const faults: Record<string, () => unknown> = {
  unknown: () => OrderStatus.parse('x'),
  malformed: () => jsonCodec({}).parse('{'),
  illegal: () => PAID.transitionTo('PENDING'),
  refused: () => flow.fire({ status: PENDING }, 'pay'),
  conflict: () => flow.fire({ status: PENDING }, 'cancel'),
  hook: () => flow.fire({ status: PAID }, 'ship'),
  corrupt: () => enumOf(Priority).format(99 as Priority),
  response: () => Object.assign(new OrderDto(), { priority: 99 }),
};

const labels = (...members: unknown[]) =>
  members.flat().map((member) => (OrderStatus.is(member) ? member.label : member));

@Controller()
class Orders {
  @Post('orders') create(@Body() dto: OrderDto) {
    return Object.assign(dto, { held: labels(dto.status, dto.priority) });
  }
  @Patch('orders') patch(@Body() dto: OrderPatch) {
    return dto;
  }
  @Put('orders') pick(@Body() dto: OrderPick) {
    return dto;
  }
  @Get('search') search(@Query() dto: OrderPick) {
    return dto;
  }
  @Post('relay') relay(@Body() dto: Relay, @EnumQuery('via', Channel, { open: true, optional: true }) via?: unknown) {
    return Object.assign(dto, { via: `${via}` });
  }
  @Get('filter') filter(@Query() dto: Filter, @EnumQuery('s', OrderStatus) status: OrderStatus) {
    return labels(dto.status, status);
  }
  @Get('path/:status/:priority')
  path(
    @EnumParam('status', OrderStatus) status: OrderStatus,
    @EnumParam('priority', Priority, { name: 'Priority' }) priority: Priority,
  ) {
    return labels(status, priority);
  }
  @Get('one') one(@EnumQuery('s', OrderStatus) status: OrderStatus) {
    return labels(status);
  }
  @Get('maybe') maybe(
    @EnumQuery('s', OrderStatus, { optional: true, as: 'value', strict: true }) status: OrderStatus = PENDING,
  ) {
    return labels(status);
  }
  @Get('many') many(@EnumQuery('s', OrderStatus, { each: true }) statuses: OrderStatus[]) {
    return labels(statuses);
  }
  @Get('flags') flags(@EnumQuery('access', Access, { flags: true, strict: true }) access: Access) {
    return labels(access);
  }
  @Get('fault/:name') fault(@Param('name') name: string) {
    return faults[name]!();
  }
}

@Module({ controllers: [Orders] })
class App {}

export async function startApp() {
  const app = await NestFactory.create(App, { logger: false });
  app.useGlobalPipes(
    new ValidationPipe({ whitelist: true, transform: true, transformOptions: { enableImplicitConversion: true } }),
  );
  app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
  app.useGlobalFilters(new EnumExceptionFilter());
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, new DocumentBuilder().build()));
  await app.listen(0, '127.0.0.1');
  return app;
}
