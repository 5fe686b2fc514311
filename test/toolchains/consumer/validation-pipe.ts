// A `{ schema }` parameter of NestJS 12, in an application that also has a ValidationPipe for its DTOs.
import 'reflect-metadata';
import {
  Body,
  Controller,
  Get,
  Module,
  Post,
  Query,
  StandardSchemaValidationPipe,
  ValidationPipe,
  type ArgumentMetadata,
  type PipeTransform,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { enumOf } from 'enumerion';
import { EnumProperty, EnumQuery } from 'enumerion/nestjs';
import { zodEnum } from 'enumerion/zod';
import { deepStrictEqual, strictEqual } from 'node:assert';
import { OrderStatus, PAID, Priority } from './support/enums.js';

/** The remedy that docs/troubleshooting.md gives. */
class DtoValidationPipe extends ValidationPipe {
  override async transform(value: unknown, metadata: ArgumentMetadata) {
    if ('schema' in metadata && metadata.schema) return value;
    return super.transform(value, metadata);
  }
}

class OrderDto {
  @EnumProperty(OrderStatus) status!: OrderStatus;
}

@Controller()
class Orders {
  @Get('class') byClass(@Query('s', { schema: enumOf(OrderStatus) }) status: OrderStatus) {
    return [status === PAID];
  }
  @Get('zod') byZod(@Query('s', { schema: zodEnum(OrderStatus).optional() }) status?: OrderStatus) {
    return [status === PAID];
  }
  @Get('numeric') byNumber(@Query('p', { schema: enumOf(Priority) }) priority: Priority) {
    return [priority === Priority.NORMAL];
  }
  @Get('own') byOwnDecorator(@EnumQuery('s', OrderStatus) status: OrderStatus) {
    return [status === PAID];
  }
  @Post('dto') create(@Body() dto: OrderDto) {
    return [dto.status === PAID];
  }
}

@Module({ controllers: [Orders] })
class App {}

type Send = (path: string, body?: object) => Promise<Response>;

async function withPipes(pipes: PipeTransform[], check: (send: Send) => Promise<void>): Promise<void> {
  const app = await NestFactory.create(App, { logger: false });
  await app.useGlobalPipes(...pipes).listen(0, '127.0.0.1');
  const url = await app.getUrl();
  const headers = { 'content-type': 'application/json' };
  try {
    await check((path, body) =>
      fetch(`${url}/${path}`, body && { method: 'POST', headers, body: JSON.stringify(body) }),
    );
  } finally {
    await app.close();
  }
}

const options = { transform: true, whitelist: true };
const schemaPipe = new StandardSchemaValidationPipe();

// If these three fail, NestJS has made its ValidationPipe skip such a parameter, and the manual needs no remedy.
await withPipes([schemaPipe, new ValidationPipe(options)], async (send) => {
  strictEqual((await send('class?s=PAID')).status, 500);
});
await withPipes([new ValidationPipe(options), schemaPipe], async (send) => {
  strictEqual((await send('numeric?p=NORMAL')).status, 400);
  strictEqual((await send('zod')).status, 500);
});

const dtoPipe = new DtoValidationPipe(options);
for (const pipes of [
  [schemaPipe, dtoPipe],
  [dtoPipe, schemaPipe],
]) {
  await withPipes(pipes, async (send) => {
    deepStrictEqual(await (await send('class?s=PAID')).json(), [true]);
    deepStrictEqual(await (await send('zod?s=PAID')).json(), [true]);
    deepStrictEqual(await (await send('zod')).json(), [false]);
    deepStrictEqual(await (await send('numeric?p=NORMAL')).json(), [true]);
    deepStrictEqual(await (await send('own?s=PAID')).json(), [true]);
    deepStrictEqual(await (await send('dto', { status: 'PAID' })).json(), [true]);
    strictEqual((await send('class?s=NOPE')).status, 400);
    strictEqual((await send('class')).status, 400);
    strictEqual((await send('numeric?p=NOPE')).status, 400);
    strictEqual((await send('dto', { status: 'NOPE' })).status, 400);
  });
}
