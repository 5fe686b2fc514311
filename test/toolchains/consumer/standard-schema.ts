// NestJS 12 takes any Standard Schema for a parameter. Zod is an ES module here, and CommonJS to the library.
import 'reflect-metadata';
import {
  Body,
  Controller,
  Get,
  Module,
  Param,
  Post,
  SerializeOptions,
  StandardSchemaSerializerInterceptor,
  StandardSchemaValidationPipe,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { enumOf } from 'enumerion';
import { zodEnum } from 'enumerion/zod';
import { deepStrictEqual, match, strictEqual } from 'node:assert';
import { z } from 'zod';
import { OrderStatus, Priority } from './support/enums.js';

const statuses = enumOf(OrderStatus, { case: 'lower', only: ['PAID', 'SHIPPED'], descriptions: ({ label }) => label });
const Change = z.object({ priority: zodEnum(Priority) });
const ChangeResponse = z.any().transform((change) => Change.encode(change));

@Controller()
class Orders {
  @Get('encoded')
  @SerializeOptions({ schema: ChangeResponse })
  encoded() {
    return [{ priority: Priority.VERY_HIGH, secret: 'left out' }];
  }

  @Get('parsed')
  @SerializeOptions({ schema: Change })
  parsed() {
    return { priority: Priority.VERY_HIGH };
  }

  @Post(':status')
  change(
    @Param('status', { schema: statuses }) status: OrderStatus,
    @Body({ schema: Change }) body: z.output<typeof Change>,
  ) {
    return [status.label, body.priority];
  }
}

@Module({ controllers: [Orders] })
class App {}

const app = await NestFactory.create(App, { logger: false });
app.useGlobalPipes(new StandardSchemaValidationPipe());
app.useGlobalInterceptors(new StandardSchemaSerializerInterceptor(app.get(Reflector)));
const operation: any = SwaggerModule.createDocument(app, new DocumentBuilder().build()).paths['/{status}']!.post;
deepStrictEqual(operation.parameters[0].schema, {
  type: 'string',
  enum: ['paid', 'shipped'],
  'x-enum-varnames': ['PAID', 'SHIPPED'],
  'x-enum-descriptions': ['Paid', 'On its way'],
});
deepStrictEqual(operation.requestBody.content['application/json'].schema.properties.priority.enum, [
  'LOW',
  'NORMAL',
  'VERY_HIGH',
]);

await app.listen(0, '127.0.0.1');
const url = await app.getUrl();
const post = (status: string) =>
  fetch(`${url}/${status}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{"priority":"normal"}',
  });
deepStrictEqual(await (await post('paid')).json(), ['Paid', 1]);
const refused = await post('pending');
strictEqual(refused.status, 400);
match(await refused.text(), /not allowed here/);
deepStrictEqual(await (await fetch(`${url}/encoded`)).json(), [{ priority: 'VERY_HIGH' }]);
// The manual warns of this: the interceptor parses a response, and never encodes it.
deepStrictEqual(await (await fetch(`${url}/parsed`)).json(), { priority: 2 });
await app.close();
