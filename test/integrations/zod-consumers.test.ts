import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { zodEnum } from 'enumerion/zod';
import { JSDOM } from 'jsdom';
import { once } from 'node:events';
import { z } from 'zod';
import { typeErrors } from '../support/compile.js';
import { CANCELLED, OrderStatus, Priority } from '../support/enums.js';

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
    import { OrderStatus } from '../support/enums.js';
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
      { 'test/integrations/probe.ts': program },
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
