import 'reflect-metadata';
import { Controller, Get, Logger, Module, Query } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  ApiOkResponse,
  ApiProperty,
  ApiPropertyOptional,
  ApiQuery,
  DocumentBuilder,
  SwaggerModule,
} from '@nestjs/swagger';
import { majorOf } from '../../support/versions.js';

/** For what version 12 has changed. The workaround stays for as long as an older version is supported. */
const testBefore12 = majorOf('@nestjs/swagger') < 12 ? test : test.skip;

async function documentOf(extraModels: any[], controllers: any[] = []): Promise<any> {
  @Module({ controllers })
  class App {}
  const app = await NestFactory.create(App, { logger: false, abortOnError: false });
  try {
    return SwaggerModule.createDocument(app, new DocumentBuilder().build(), { extraModels });
  } finally {
    await app.close();
  }
}

const schemasOf = async (...models: any[]) => (await documentOf(models)).components.schemas;

afterEach(() => jest.restoreAllMocks());

describe('faults: when one is fixed, its workaround can go', () => {
  testBefore12('a function given as enum is called at once, when its enum may not exist yet', () => {
    const values = jest.fn(() => ['PAID']);
    ApiProperty({ enum: values, enumName: 'Status' })(class {}.prototype, 'status');
    expect(values).toHaveBeenCalled();
  });

  test('a class is described as an object, which overwrites the enum of the same name', async () => {
    class Status {}
    class Order {
      @ApiProperty({ enum: ['PAID'], enumName: 'Status' }) status!: string;
    }
    expect((await schemasOf(Order, Status)).Status).toEqual({ type: 'object', properties: {} });
  });

  test('a second list under one enumName is silently replaced by the first', async () => {
    class Order {
      @ApiProperty({ enum: ['PAID'], enumName: 'Status' }) first!: string;
      @ApiProperty({ enum: ['SHIPPED'], enumName: 'Status' }) second!: string;
    }
    expect((await schemasOf(Order)).Status.enum).toEqual(['PAID']);
  });

  test('two schemas that differ only in undefined keys are reported as duplicates', async () => {
    const warn = jest.spyOn(Logger, 'warn');
    const schema = { type: 'string', enum: ['PAID'] };
    const blanks = { properties: undefined, description: undefined, 'x-enumNames': undefined };
    async function describeTwice(enumSchema: object) {
      class Status {}
      Reflect.defineMetadata('swagger/apiSchema', [{ ...enumSchema, name: 'Status' }], Status);
      class Order {
        @ApiProperty({ enum: ['PAID'], enumName: 'Status', enumSchema }) status!: string;
      }
      await schemasOf(Order, Status);
    }
    await describeTwice({ ...blanks, ...schema });
    expect(warn).not.toHaveBeenCalled();
    await describeTwice({ properties: undefined, ...schema });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('Duplicate DTO'));
  });

  test('of two decorators for one parameter, only the first to run is kept', async () => {
    @Controller()
    class Orders {
      @Get()
      @ApiQuery({ name: 'status', description: 'lost' })
      @ApiQuery({ name: 'status', required: false })
      list(@Query('status') status: string) {
        return status;
      }
    }
    const { parameters } = (await documentOf([], [Orders])).paths['/'].get;
    expect(parameters).toEqual([{ name: 'status', in: 'query', required: false, schema: { type: 'string' } }]);
  });
});

describe('internals: when one changes, its workaround must change too', () => {
  test("a property's function named type is called late, and can fill in the options through this", async () => {
    let values = ['too early'];
    function type(this: object) {
      Object.assign(this, { enum: values, enumName: 'Status', enumSchema: { title: 'States' } });
      return 'string';
    }
    class Order {
      @ApiProperty({ type: type as never }) status: unknown;
    }
    values = ['PAID'];
    expect((await schemasOf(Order)).Status).toEqual({ type: 'string', enum: ['PAID'], title: 'States' });
  });

  test("so can a parameter's, and the options of a query DTO's field have the key in", async () => {
    const places: string[] = [];
    function type(this: any) {
      places.push(`${this.name} in ${this.in}`);
      this.schema = { type: 'string', enum: ['PAID'] };
      return String;
    }
    class Filter {
      @ApiProperty({ type: type as never }) field: unknown;
    }
    @Controller()
    class Orders {
      @Get()
      @ApiQuery({ name: 'status', type })
      list(@Query() filter: Filter) {
        return filter;
      }
    }
    const { parameters } = (await documentOf([], [Orders])).paths['/'].get;
    expect(places.sort()).toEqual(['field in query', 'status in query']);
    expect(parameters.map(({ schema }) => schema.enum)).toEqual([['PAID'], ['PAID']]);
  });

  test('the type Array is left out beside an anyOf that the function fills in', async () => {
    const anyOf = [{ type: 'string' }, { type: 'integer' }];
    function type(this: object) {
      Object.assign(this, { anyOf });
      return Array;
    }
    class Order {
      @ApiProperty({ type: type as never }) status: unknown;
    }
    expect((await schemasOf(Order)).Order.properties.status).toEqual({ anyOf });
  });

  test("swagger/apiModelProperties holds a property's options, with its default whole", () => {
    const member = new (class Status {})();
    class Order {
      @ApiProperty({ default: member }) status: unknown;
    }
    expect(Reflect.getOwnMetadata('swagger/apiModelProperties', Order.prototype, 'status').default).toBe(member);
  });

  test('swagger/apiModelProperties holds required: false', () => {
    class Order {
      @ApiPropertyOptional() status: unknown;
    }
    expect(Reflect.getOwnMetadata('swagger/apiModelProperties', Order.prototype, 'status').required).toBe(false);
  });

  testBefore12("a parent's required: false is merged into a class's own options", () => {
    class Parent {
      @ApiPropertyOptional() status: unknown;
    }
    class Child extends Parent {}
    ApiProperty({ description: 'A state' })(Child.prototype, 'status');
    expect(Reflect.getOwnMetadata('swagger/apiModelProperties', Child.prototype, 'status').required).toBe(false);
  });

  test("swagger/apiParameters holds the options of a method's parameters", () => {
    class Orders {
      @ApiQuery({ name: 'status', description: 'A state' }) list() {}
    }
    expect(Reflect.getMetadata('swagger/apiParameters', Orders.prototype.list)).toMatchObject([
      { name: 'status', in: 'query', description: 'A state' },
    ]);
  });

  test("a class's own _OPENAPI_METADATA_FACTORY runs in time to set its swagger/apiSchema", async () => {
    class Status {
      static _OPENAPI_METADATA_FACTORY() {
        const schema = { name: 'Renamed', type: 'string', enum: ['PAID'], properties: undefined };
        Reflect.defineMetadata('swagger/apiSchema', [schema], this);
        return {};
      }
    }
    @Controller()
    class Orders {
      @Get() @ApiOkResponse({ type: Status }) status() {}
    }
    const { schemas } = (await documentOf([], [Orders])).components;
    expect(schemas).toEqual({ Renamed: { type: 'string', enum: ['PAID'] } });
  });
});
