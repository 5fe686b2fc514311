import 'reflect-metadata';
import {
  Body,
  Catch,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Module,
  Param,
  Post,
  Query,
  SerializeOptions,
  UseFilters,
  UseInterceptors,
  ValidationPipe,
  type ArgumentsHost,
  type INestApplication,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';

class Sealed {
  constructor() {
    throw new Error('This class cannot be constructed.');
  }
}

class AnyConflict {
  static [Symbol.hasInstance](error: any) {
    return error.code === 'CONFLICT';
  }
}

@Catch(AnyConflict)
class ConflictFilter {
  catch(_: unknown, host: ArgumentsHost) {
    host.switchToHttp().getResponse().status(409).end();
  }
}

class Serializer extends ClassSerializerInterceptor {
  override transformToPlain(item: any, options: any) {
    return { item, type: options.type.name, added: options.added };
  }
  protected override getContextOptions(context: any) {
    return { ...super.getContextOptions(context), added: true };
  }
}

const inheritsFromObject = (value: object) => typeof value.hasOwnProperty === 'function';

@Controller()
class Routes {
  @Get('typed') typed(@Query('status', { transform: () => 'own pipe' }) status: Sealed) {
    return status;
  }

  @Get('hidden') hidden(@Query('status', { transform: () => 'own pipe' }) status: Sealed) {
    return status;
  }

  @Get('fail/:code') @UseFilters(new ConflictFilter()) fail(@Param('code') code: string) {
    throw Object.assign(new Error(), { code });
  }

  @Get('list') @UseInterceptors(Serializer) @SerializeOptions({ type: Sealed }) list() {
    return [1];
  }

  @Post('parsed/:id') parsed(@Query() query: object, @Param() params: object, @Body() body: object) {
    return { query: inheritsFromObject(query), params: inheritsFromObject(params), body: inheritsFromObject(body) };
  }
}
Reflect.getOwnMetadata('design:paramtypes', Routes.prototype, 'hidden')[0] = Object;

@Module({ controllers: [Routes] })
class App {}

let app: INestApplication;
const request = async (path: string, init?: RequestInit) => fetch(`${await app.getUrl()}/${path}`, init);

beforeAll(async () => {
  app = await NestFactory.create(App, { logger: false, abortOnError: false });
  await app.useGlobalPipes(new ValidationPipe()).listen(0, '127.0.0.1');
});
afterAll(() => app.close());

describe('faults: when one is fixed, its workaround can go', () => {
  test('a global ValidationPipe constructs the class of an absent parameter, before its own pipe runs', async () => {
    expect((await request('typed')).status).toBe(500);
  });

  test('it also constructs the class of an argument that is an object already, as it is in GraphQL', async () => {
    const converting = new ValidationPipe().transform({ name: 'PAID' }, { type: 'body', metatype: Sealed });
    await expect(converting).rejects.toThrow('cannot be constructed');
  });
});

describe('internals: when one changes, its workaround must change too', () => {
  test('a parameter whose entry in design:paramtypes is changed to Object is left to its own pipe', async () => {
    expect(await (await request('hidden')).text()).toBe('own pipe');
  });

  test('a filter is picked with instanceof, so Symbol.hasInstance can pick by code', async () => {
    expect((await request('fail/CONFLICT')).status).toBe(409);
    expect((await request('fail/OTHER')).status).toBe(500);
  });

  test("the serializer passes each item to transformToPlain, with getContextOptions's result", async () => {
    expect(await (await request('list')).json()).toEqual([{ item: 1, type: 'Sealed', added: true }]);
  });

  test("Express's query and path parameters do not inherit from Object, and a JSON body does", async () => {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' };
    const response = await request('parsed/1?status=PAID', init);
    expect(await response.json()).toEqual({ query: false, params: false, body: true });
  });
});
