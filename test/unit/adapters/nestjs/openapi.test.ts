// How the enum decorators combine with Swagger's own, and what they write for a parameter.
import 'reflect-metadata';
import { BadRequestException, Controller, Get, Module, Query } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ApiParam, ApiProperty, ApiQuery, ApiSchema, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Enum, EnumDefinitionError, enumOf } from 'enumerion';
import { EnumParam, EnumProperty, EnumQuery } from 'enumerion/nestjs';
import { Access, Day, OrderStatus, PAID, Priority } from '../../../support/enums.js';
import { schemasOf } from '../../../support/openapi.js';
import { thrown } from '../../../support/thrown.js';

function dto(...decorators: any[]): any {
  class Dto {}
  for (const decorate of decorators) decorate(Dto.prototype, 'f');
  return Dto;
}
const propertyOf = async (...decorators: any[]) => (await schemasOf(dto(...decorators))).Dto.properties.f;
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

async function parametersOf(controller: any): Promise<unknown> {
  @Module({ controllers: [controller] })
  class App {}
  const app = await NestFactory.create(App, { logger: false });
  const { paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  await app.close();
  return JSON.parse(JSON.stringify(Object.values(paths)[0]!.get!.parameters));
}

describe('a property', () => {
  const mask = EnumProperty(enumOf(Access, { flags: true, as: 'value' }));

  test.each<any>([
    { enum: ['X'] },
    { enum: ['X'], enumName: 'Other', enumSchema: { description: 'Other.' } },
    { items: { type: 'string' } },
    { isArray: true },
    { type: 'object', properties: { a: { type: 'string' } } },
    { type: 'object', additionalProperties: true },
  ])('has its values described by the enum, and not by %j', async (options) => {
    expect(await propertyOf(ApiProperty(options), mask)).toEqual({ type: 'integer' });
  });

  test('shows an example that is a member of a class, and leaves a default that is none', async () => {
    expect(
      await propertyOf(ApiProperty({ example: PAID, default: 'any' }), EnumProperty(OrderStatus, { as: 'value' })),
    ).toEqual({
      allOf: [ref('OrderStatusValue')],
      example: 20,
      default: 'any',
    });
  });
});

describe('the name of a schema', () => {
  const nameOf = async (source: any, options = {}) =>
    Object.keys(await schemasOf(dto(EnumProperty(source, options))))[0];

  test("has no suffix for an enum's own wire options, and one for its names then", async () => {
    const Wind = Enum.define('Wind', { CALM: { knots: 0 } }, { value: 'knots', wire: { as: 'value' } } as never);
    expect(await nameOf(Wind)).toBe('Wind');
    expect(await nameOf(Wind, { as: 'name' })).toBe('WindName');
  });

  test('has no suffix if the field gives the name', async () => {
    expect(await nameOf(Priority, { name: 'Rank', case: 'lower' })).toBe('Rank');
  });

  test('has a suffix if only some values differ', async () => {
    expect(await nameOf(Enum.define('Mixed', ['low', 'HIGH']), { case: 'lower' })).toBe('MixedLower');
  });

  test('is numbered again for each further list', async () => {
    expect(await nameOf(['A'], { name: 'Grade' })).toBe('Grade');
    expect(await nameOf(['B'], { name: 'Grade' })).toBe('Grade2');
    expect(await nameOf(['C'], { name: 'Grade' })).toBe('Grade3');
  });

  test("is the one that the user's own @ApiSchema gives an Enum class", async () => {
    const Sky = Enum.define('Sky', ['CLEAR']);
    ApiSchema({ name: 'Weather' })(Sky as never);
    expect(Object.keys(await schemasOf(Sky))).toEqual(['Weather']);
  });

  test("is the same for a class that has the static method of Swagger's CLI plugin", async () => {
    class Tide extends Enum<typeof Tide> {
      static readonly EBB = new Tide();
      static _OPENAPI_METADATA_FACTORY() {
        return {};
      }
      static {
        this.seal();
      }
    }
    expect((await schemasOf(dto(EnumProperty(Tide)), Tide)).Tide).toEqual({ type: 'string', enum: ['EBB'] });
  });
});

describe('a parameter', () => {
  test('takes the description of its own @ApiQuery or @ApiParam, but not their values', async () => {
    @Controller()
    class Days {
      @Get(':day')
      @ApiQuery({ name: 'day', description: 'In the query.', enum: ['X'], isArray: true })
      @ApiParam({ name: 'day', description: 'In the path.' })
      @ApiQuery({ name: 'page', description: 'Another.', deprecated: true })
      find(@EnumParam('day', Day) inPath: unknown, @EnumQuery('day', Day) inQuery: unknown) {
        return [inPath, inQuery];
      }
    }
    const parameters = await parametersOf(Days);
    const day = { name: 'day', required: true, schema: ref('Day') };
    expect(parameters).toContainEqual({ ...day, in: 'path', description: 'In the path.' });
    expect(parameters).toContainEqual({ ...day, in: 'query', description: 'In the query.' });
  });

  test('from a query DTO is never nullable', async () => {
    class Filter {
      @EnumProperty(enumOf(Access, { flags: true, as: 'value' }), { optional: true }) access?: Access;
    }
    @Controller()
    class Files {
      @Get() find(@Query() filter: Filter) {
        return filter;
      }
    }
    expect(await parametersOf(Files)).toEqual([
      { name: 'access', in: 'query', required: false, schema: { type: 'integer' } },
    ]);
  });

  /** The pipe that NestJS will call. The method has no `design:paramtypes`, as when esbuild compiles it. */
  function pipeOf(decorate: ParameterDecorator): (input: unknown) => unknown {
    class Orders {
      find() {}
    }
    decorate(Orders.prototype, 'find', 0);
    const [{ pipes }] = Object.values<any>(Reflect.getMetadata('__routeArguments__', Orders, 'find'));
    return pipes[0].transform;
  }

  test.each([undefined, null, ''])('that is required refuses %p, with the cause', (input) => {
    const error = thrown(() => pipeOf(EnumParam('day', Day))(input));
    expect(error).toBeInstanceOf(BadRequestException);
    expect(error.getResponse()).toMatchObject({ error: 'Bad Request' });
    expect(error.cause).toMatchObject({ code: 'UNKNOWN_MEMBER' });
  });

  test('does not blame the client for a lazy enum that is missing', () => {
    expect(() => pipeOf(EnumParam('day', (() => undefined) as never))('MON')).toThrow(EnumDefinitionError);
  });
});

test('a wrong declaration is named', () => {
  const wrong: any = { each: 'list' };
  expect(() => EnumParam('day', Day, wrong)).toThrow(/^@EnumParam day: /);
  expect(() => EnumQuery('day', Day, { each: 'record' })).toThrow(
    /^@EnumQuery day: a query string cannot hold a record/,
  );
  expect(() => dto(EnumProperty(Day, wrong))).toThrow(/^@EnumProperty on Dto.f: /);
});
