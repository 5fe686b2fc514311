import 'reflect-metadata';
import * as nest from '@nestjs/common';
import { BaseExceptionFilter, NestFactory, Reflector } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter, RouteSchema } from '@nestjs/platform-fastify';
import { Exclude } from 'class-transformer';
import { Enum, enumOf, EnumMap, EnumSet } from 'enumerion';
import { EnumExceptionFilter, EnumProperty, EnumQuery, EnumSerializerInterceptor } from 'enumerion/nestjs';
import { Shipping } from '../../../../examples/orders/model.js';
import { OrderStatus, PAID, PENDING, Priority } from '../../../support/enums.js';
import { send } from '../../../support/http.js';

const { Controller, Get, Post, Query, Body, Header, SerializeOptions } = nest;

class Search {
  @EnumProperty(Priority, { strict: true, as: 'value', optional: true }) p?: Priority;
  @EnumProperty(OrderStatus, { each: true, optional: true }) s?: OrderStatus[];
  @EnumProperty(OrderStatus, { optional: true }) one?: OrderStatus;
}
class Alarm {
  @EnumProperty(Priority, { strict: true, fallback: 'LOW' }) level!: Priority;
  @EnumProperty(Priority, { strict: true, optional: true }) exact?: Priority;
}
class Account {
  status = PAID;
  @Exclude() password = 'secret';
}

@Controller()
class Routes {
  @Get('search') search(@Query() search: Search) {
    return search;
  }
  @Post('search') post(@Body() search: Search) {
    return search;
  }
  @Get('query') query(@EnumQuery('s', OrderStatus, { each: true, optional: true }) s?: OrderStatus[]) {
    return { s };
  }
  @Post('twice') twice(@Body(new nest.ValidationPipe({ transform: true })) alarm: Alarm) {
    return alarm;
  }
  @Get('typed') @SerializeOptions({ type: Alarm }) typed() {
    return [{ level: Priority.VERY_HIGH, exact: Priority.NORMAL, other: PAID }];
  }
  @Get('member') member() {
    return PAID;
  }
  @Get('list') list() {
    return PENDING.nextStates();
  }
  @Get('mixed') mixed() {
    const byStatus = new EnumMap(OrderStatus, [[PAID, new Account()]]);
    return {
      shipping: Shipping.EXPRESS,
      set: EnumSet.from(Priority, [Priority.LOW]),
      byStatus,
      plain: new Set([PAID]),
    };
  }
  @Get('csv') @Header('content-type', 'text/csv') csv() {
    return OrderStatus.parse('x');
  }
  @Get('illegal') illegal() {
    return PAID.transitionTo('PENDING');
  }
  @Get('corrupt') corrupt() {
    return enumOf(Priority).format(99 as Priority);
  }
}

@nest.Module({ controllers: [Routes] })
class App {
  configure(consumer: nest.MiddlewareConsumer) {
    consumer.apply(() => OrderStatus.parse('x')).forRoutes('guarded');
  }
}

describe.each([ExpressAdapter, FastifyAdapter])('%p', (Adapter) => {
  const reported: unknown[] = [];
  @nest.Catch()
  class Reporter extends BaseExceptionFilter {
    override catch(error: any, host: nest.ArgumentsHost) {
      reported.push(error.code);
      super.catch(error, host);
    }
  }

  let app: nest.INestApplication;
  let base: string;
  const call = (path: string, method?: string, body?: unknown) => send(`${base}/${path}`, method, body);
  beforeAll(async () => {
    app = await NestFactory.create(App, new Adapter(), { logger: false, abortOnError: false });
    app.useGlobalPipes(new nest.ValidationPipe({ transform: true, whitelist: true }));
    app.useGlobalInterceptors(new EnumSerializerInterceptor(app.get(Reflector)));
    app.useGlobalFilters(new Reporter(app.getHttpAdapter()), new EnumExceptionFilter());
    await app.listen(0, '127.0.0.1');
    base = await app.getUrl();
  });
  afterAll(() => app.close());

  test.each([
    ['member', 'PAID'],
    ['list', ['PAID', 'CANCELLED']],
    ['mixed', { shipping: 'EXPRESS', set: ['LOW'], byStatus: { PAID: { status: 'PAID' } }, plain: ['PAID'] }],
    ['typed', [{ level: 'VERY_HIGH', exact: 'NORMAL', other: 'PAID' }]],
    ['search?p=2&s=PAID,PENDING&one=', { p: 2, s: ['PAID', 'PENDING'] }],
    ['search?s=PAID,PENDING&s=SHIPPED', { s: ['PAID', 'PENDING', 'SHIPPED'] }],
    ['search?s=', {}],
    ['query?s=PAID,PENDING', { s: ['PAID', 'PENDING'] }],
    ['query?s=', {}],
  ])('%s answers %j', async (path, body) => {
    expect(await call(path)).toEqual({ status: 200, body });
  });

  test.each([{ p: '2' }, { s: 'PAID,PENDING' }, { one: '' }])(
    'the JSON body %j is not converted like a query string',
    async (body) => {
      expect((await call('search', 'POST', body)).status).toBe(400);
    },
  );

  test('a second pipe changes nothing', async () => {
    expect((await call('twice', 'POST', { level: 'VERY_HIGH' })).body).toEqual({ level: 'VERY_HIGH' });
  });

  test('the filter handles client errors, and leaves server errors to another filter', async () => {
    reported.length = 0;
    const answers = await Promise.all(['csv', 'guarded', 'illegal', 'corrupt'].map((path) => call(path)));
    expect(answers.map(({ status }) => status)).toEqual([400, 400, 409, 500]);
    expect(reported).toEqual(['CORRUPT_VALUE']);
  });
});

describe('a Fastify response schema', () => {
  const codes = { LOW: { code: 10 }, HIGH: { code: 20 } };
  const members = (coerce: object) => ({
    code: Enum.define('Code', codes, { value: 'code', wire: { as: 'value' }, ...coerce }).HIGH,
    word: Enum.define('Word', ['LOW', 'HIGH'], { wire: { case: 'lower' }, ...coerce }).HIGH,
  });
  const [usual, coercing] = [members({}), members({ coerce: 'wire' })];
  class Reply {
    @EnumProperty(OrderStatus, { as: 'value' }) code = PAID;
    @EnumProperty(Priority, { case: 'lower' }) word = Priority.NORMAL;
  }
  const properties = { code: { type: 'integer' }, word: { type: 'string' } };
  const schema = RouteSchema({ response: { 200: { type: 'object', properties } } });

  @Controller()
  class Replies {
    @Get('usual') @schema usual() {
      return usual;
    }
    @Get('coercing') @schema coercing() {
      return coercing;
    }
    @Get('decorated') @schema decorated() {
      return new Reply();
    }
  }
  @nest.Module({ controllers: [Replies] })
  class WithSchemas {}

  let app: nest.INestApplication;
  const bodyOf = async (path: string) => (await send(`${await app.getUrl()}/${path}`)).body;
  beforeAll(async () => {
    app = await NestFactory.create(WithSchemas, new FastifyAdapter(), { logger: false, abortOnError: false });
    await app.useGlobalInterceptors(new EnumSerializerInterceptor(app.get(Reflector))).listen(0, '127.0.0.1');
  });
  afterAll(() => app.close());

  test("sends a bare member's ordinal or name, as the manual warns", async () => {
    expect(await bodyOf('usual')).toEqual({ code: 1, word: 'HIGH' });
  });

  test("sends the serialized values under coerce: 'wire'", async () => {
    expect(await bodyOf('coercing')).toEqual({ code: 20, word: 'high' });
  });

  test('sends the serialized values of decorated fields', async () => {
    expect(await bodyOf('decorated')).toEqual({ code: 20, word: 'normal' });
  });
});
