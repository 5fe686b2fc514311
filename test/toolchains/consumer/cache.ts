// CacheInterceptor with a store that keeps JSON, as Redis does. Keyv's own store in memory serializes in the same way.
import 'reflect-metadata';
import { CacheInterceptor, CacheModule } from '@nestjs/cache-manager';
import { Controller, Get, Module, SerializeOptions, UseInterceptors } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { Exclude } from 'class-transformer';
import { EnumMap, EnumSet } from 'enumerion';
import { EnumProperty, EnumSerializerInterceptor } from 'enumerion/nestjs';
import { Keyv } from 'keyv';
import { deepStrictEqual, strictEqual } from 'node:assert';
import { OrderStatus, PAID, Priority } from './support/enums.js';

class OrderDto {
  @EnumProperty(OrderStatus, { case: 'lower' }) status = PAID;
  @EnumProperty(Priority) priority = Priority.VERY_HIGH;
  @Exclude() secret = 'hidden';
}

class StrictDto {
  @EnumProperty(OrderStatus, { as: 'value', strict: true, fallback: 'PENDING' }) code = PAID;
  @EnumProperty(Priority, { each: 'enumSet', case: 'lower' }) set = EnumSet.from(Priority, [Priority.LOW]);
  @EnumProperty(OrderStatus, { each: 'keys' }) map = new EnumMap(OrderStatus, [[PAID, PAID]]);
}

@Controller()
class Orders {
  @Get('plain') @UseInterceptors(CacheInterceptor) plain() {
    return new OrderDto();
  }
  // The remedy that docs/troubleshooting.md gives.
  @Get('serialized') @UseInterceptors(CacheInterceptor, EnumSerializerInterceptor) serialized() {
    return { order: new OrderDto(), strict: new StrictDto(), member: PAID };
  }
  @Get('typed') @UseInterceptors(CacheInterceptor) @SerializeOptions({ type: OrderDto }) typed() {
    return new OrderDto();
  }
  @Get('strict') @UseInterceptors(CacheInterceptor) @SerializeOptions({ type: StrictDto }) strict() {
    return new StrictDto();
  }
}

@Module({ imports: [CacheModule.register({ stores: [new Keyv()] })], controllers: [Orders] })
class App {}

const app = await NestFactory.create(App, { logger: false });
app.useGlobalInterceptors(new EnumSerializerInterceptor(app.get(Reflector)));
await app.listen(0, '127.0.0.1');

async function get(path: string, expected: 'MISS' | 'HIT'): Promise<any> {
  const response = await fetch(`${await app.getUrl()}/${path}`);
  strictEqual(response.headers.get('x-cache'), expected);
  return response.json();
}

try {
  const order = { status: 'paid', priority: 'VERY_HIGH' };
  // The manual warns of this: the store gives back a plain object, which has no decorators.
  deepStrictEqual(await get('plain', 'MISS'), order);
  deepStrictEqual(await get('plain', 'HIT'), { status: 'PAID', priority: 2, secret: 'hidden' });

  const whole = { order, strict: { code: 20, set: ['low'], map: { PAID: 'PAID' } }, member: 'PAID' };
  deepStrictEqual(await get('serialized', 'MISS'), whole);
  deepStrictEqual(await get('serialized', 'HIT'), whole);

  deepStrictEqual(await get('typed', 'MISS'), order);
  deepStrictEqual(await get('typed', 'HIT'), order);
  // It warns of this too: a strict field does not read the name that the store has kept.
  strictEqual((await get('strict', 'MISS')).code, 20);
  strictEqual((await get('strict', 'HIT')).code, 10);
} finally {
  await app.close();
}
