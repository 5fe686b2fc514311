import { extendZodWithOpenApi, OpenApiGeneratorV3, OpenApiGeneratorV31 } from '@asteasolutions/zod-to-openapi';
import { Body, Controller, Get, Module, Post } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { zodEnum } from 'enumerion/zod';
import { JSDOM } from 'jsdom';
import { cleanupOpenApiDoc, createZodDto, ZodResponse, ZodSerializerInterceptor, ZodValidationPipe } from 'nestjs-zod';
import { once } from 'node:events';
import { z } from 'zod';
import { typeErrors } from '../../../support/compile.js';
import { Access, CANCELLED, OrderStatus, PAID, Priority } from '../../../support/enums.js';
import { send } from '../../../support/http.js';

const Order = z.object({ status: zodEnum(OrderStatus), priority: zodEnum(Priority, { case: 'kebab' }) });

test('a tRPC procedure gets members, and its client sends and gets serialized values', async () => {
  const t = initTRPC.create();
  const router = t.router({
    ship: t.procedure
      .input(Order)
      .mutation(({ input }) => Order.encode({ ...input, status: input.status.transitionTo('SHIPPED') })),
  });
  const server = createHTTPServer({ router });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const client = createTRPCClient<typeof router>({
      links: [httpLink({ url: `http://127.0.0.1:${(server.address() as any).port}` })],
    });
    expect(await client.ship.mutate({ status: 'PAID', priority: 'very-high' })).toEqual({
      status: 'SHIPPED',
      priority: 'very-high',
    });
    await expect(client.ship.mutate({ status: 'PAYED' as never, priority: 'low' })).rejects.toMatchObject({
      data: { code: 'BAD_REQUEST' },
    });
  } finally {
    server.close().closeAllConnections();
  }
});

test('neither a tRPC client nor a form compiles with a wrong name', () => {
  const program = `
    import { zodResolver } from '@hookform/resolvers/zod';
    import type { TRPCClient } from '@trpc/client';
    import { initTRPC } from '@trpc/server';
    import { zodEnum } from 'enumerion/zod';
    import { useForm } from 'react-hook-form';
    import { z } from 'zod';
    import { OrderStatus } from '../../../support/enums.js';
    const Order = z.object({ status: zodEnum(OrderStatus) });
    const t = initTRPC.create();
    const router = t.router({ label: t.procedure.input(Order).query(({ input }) => input.status.label) });
    declare const client: TRPCClient<typeof router>;
    void client.label.query({ status: 'PAID' });
    void client.label.query({ status: 'PAYED' });
    const form = useForm({ resolver: zodResolver(Order) });
    form.handleSubmit((order) => order.status.label);
    form.setValue('status', 'PAID');
    form.setValue('status', 'PAYED');`;
  expect(
    typeErrors(
      [],
      { 'test/integrations/adapters/zod/probe.ts': program },
      { types: ['node'], lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'] },
    ),
  ).toEqual([expect.stringMatching(/probe.ts:14 .*"PAYED"/), expect.stringMatching(/probe.ts:18 .*"PAYED"/)]);
});

test('a react-hook-form form holds serialized values, submits members and shows the message', async () => {
  const { window } = new JSDOM('<main></main>');
  Object.assign(globalThis, {
    window,
    document: window.document,
    navigator: window.navigator,
    HTMLElement: window.HTMLElement,
    IS_REACT_ACT_ENVIRONMENT: true,
  });
  const { act, createElement } = jest.requireActual('react');
  const { useForm } = jest.requireActual('react-hook-form');
  const { zodResolver } = jest.requireActual('@hookform/resolvers/zod');
  const submitted = jest.fn();
  function Form() {
    const form = useForm({ resolver: zodResolver(Order), defaultValues: { status: 'PAYED', priority: 'very-high' } });
    const inputs = ['status', 'priority'].map((name) => createElement('input', form.register(name)));
    return createElement(
      'form',
      { onSubmit: form.handleSubmit(submitted) },
      ...inputs,
      form.formState.errors.status?.message,
    );
  }
  const main = window.document.querySelector('main')!;
  const view = jest.requireActual('react-dom/client').createRoot(main);
  const submit = () => act(async () => main.querySelector('form')!.requestSubmit());
  await act(async () => view.render(createElement(Form)));

  await submit();
  expect(main.textContent).toContain('Did you mean "PAID"?');
  const input = main.querySelector('input')!;
  input.value = 'canceled';
  await act(async () => input.dispatchEvent(new window.FocusEvent('focusout', { bubbles: true })));
  await submit();
  expect(submitted.mock.calls.map(([order]) => order)).toEqual([{ status: CANCELLED, priority: Priority.VERY_HIGH }]);
  expect(submitted.mock.calls[0][0].status).toBe(CANCELLED);
  await act(async () => view.unmount());
  for (const key of ['window', 'document', 'navigator', 'HTMLElement']) delete globalThis[key];
});

extendZodWithOpenApi(z);

describe.each([
  ['3.0', OpenApiGeneratorV3],
  ['3.1', OpenApiGeneratorV31],
])('zod-to-openapi, for OpenAPI %s', (_, Generator) => {
  function componentsOf(field: z.ZodType): any {
    const schema = z.object({ field }).openapi('Dto');
    const { schemas } = new Generator([{ type: 'schema', schema }]).generateComponents().components!;
    expect(schemas).toHaveProperty('Dto.properties.field');
    return schemas;
  }
  const names = z.enum(['LOW', 'NORMAL', 'VERY_HIGH']);

  const kinds: Record<string, [ours: z.ZodType, theirs: z.ZodType]> = {
    names: [zodEnum(Priority), names],
    numbers: [zodEnum(Priority, { as: 'value' }), z.enum(Priority)],
    fractions: [zodEnum({ A: 0.5, B: 2 }, { as: 'value' }), z.union([z.literal(0.5), z.literal(2)])],
    'strings and numbers': [zodEnum({ A: 'a', B: 2 }, { as: 'value' }), z.union([z.literal('a'), z.literal(2)])],
    flags: [zodEnum(Access, { flags: true, only: ['Read', 'Write'] }), z.array(z.enum(['Read', 'Write']))],
    'a mask': [zodEnum(Access, { flags: true, as: 'value' }), z.int()],
    'an open enum': [zodEnum(Priority, { open: true }), z.union([names, z.string().max(1024), z.number()])],
  };
  const wrappers = [
    (schema: z.ZodType) => schema,
    (schema: z.ZodType) => schema.nullable(),
    (schema: z.ZodType) => schema.nullish().describe('How urgent.'),
    (schema: z.ZodType) => schema.array().optional(),
    (schema: z.ZodType) => schema.openapi('Named').nullable(),
  ];

  test.each(Object.entries(kinds))("describes %s as it does Zod's own schema", (_, [ours, theirs]) => {
    for (const wrap of wrappers) expect(componentsOf(wrap(ours))).toEqual(componentsOf(wrap(theirs)));
  });

  test('keeps null, a default and the descriptions', () => {
    const priority = zodEnum(Priority, { descriptions: { LOW: 'Can wait.' } });
    expect(componentsOf(priority.prefault('LOW').nullable()).Dto.properties.field).toMatchObject({
      enum: ['LOW', 'NORMAL', 'VERY_HIGH', null],
      default: 'LOW',
      'x-enum-descriptions': ['Can wait.', '', ''],
    });
  });

  test('lists the values of z.output', () => {
    expect(componentsOf(z.output(zodEnum(Priority)))).toEqual(componentsOf(names));
  });
});

test('nestjs-zod encodes a response only for a DTO with the option codec', async () => {
  class OrderDto extends createZodDto(Order, { codec: true }) {}
  class ParsedDto extends createZodDto(Order) {}

  @Controller()
  class Orders {
    @Post('encoded')
    @ZodResponse({ status: 201, type: OrderDto })
    ship(@Body(new ZodValidationPipe(OrderDto)) order: z.output<typeof Order>) {
      return { ...order, status: order.status.transitionTo('SHIPPED') };
    }

    @Get('parsed')
    @ZodResponse({ status: 200, type: ParsedDto })
    parsed() {
      return { status: PAID, priority: Priority.VERY_HIGH } as never;
    }
  }
  @Module({ controllers: [Orders] })
  class App {}

  const app = await NestFactory.create(App, { logger: false });
  app.useGlobalInterceptors(new ZodSerializerInterceptor(app.get(Reflector)));
  await app.listen(0, '127.0.0.1');
  try {
    const url = await app.getUrl();
    const shipped = await send(`${url}/encoded`, 'POST', { status: 'paid', priority: 'very-high' });
    expect(shipped.body).toEqual({ status: 'SHIPPED', priority: 'very-high' });
    const refused = await send(`${url}/encoded`, 'POST', { status: 'PAYED', priority: 'low' });
    expect(refused.body.errors[0].message).toContain('Did you mean "PAID"?');
    // The manual warns of this.
    expect((await send(`${url}/parsed`)).body.priority).toBe(2);

    const document: any = cleanupOpenApiDoc(SwaggerModule.createDocument(app, new DocumentBuilder().build()));
    expect(document.components.schemas.OrderDto.properties.priority).toEqual({
      type: 'string',
      enum: ['low', 'normal', 'very-high'],
    });
  } finally {
    await app.close();
  }
});
