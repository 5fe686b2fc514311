import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Unrecognized } from 'enumerion';
import ts from 'typescript';
import * as v from 'valibot';
import { typeErrors } from '../../../support/compile.js';
import { OrderStatus, Priority } from '../../../support/enums.js';
import { valibotEnum } from './valibot-adapter.js';

test('it imports only the core and Valibot', () => {
  const { importedFiles } = ts.preProcessFile(readFileSync(join(__dirname, 'valibot-adapter.ts'), 'utf8'));
  expect(importedFiles.map(({ fileName }) => fileName)).toEqual(['enumerion', 'valibot']);
});

test('it parses members under the wire options', () => {
  const Order = v.object({ status: valibotEnum(OrderStatus), priority: valibotEnum(Priority, { case: 'kebab' }) });
  const order = v.parse(Order, { status: 'canceled', priority: 'very-high' });
  expect(order.status).toBe(OrderStatus.CANCELLED);
  expect(order.priority).toBe(Priority.VERY_HIGH);
});

test('an open enum keeps an unknown value', () => {
  expect(v.parse(valibotEnum(OrderStatus, { open: true }), 'LOST')).toEqual(new Unrecognized('LOST'));
});

test('bad input becomes an issue with its path', () => {
  const { issues } = v.safeParse(v.object({ status: valibotEnum(OrderStatus) }), { status: 'PAYED' });
  expect(v.flatten(issues!).nested).toEqual({ status: [expect.stringContaining('Did you mean "PAID"?')] });
});

test('its types follow the enum and the options', () => {
  const program = `
    import type { Unrecognized } from 'enumerion';
    import { expectTypeOf } from 'expect-type';
    import type * as v from 'valibot';
    import { OrderStatus, Priority } from '../../../support/enums.js';
    import { valibotEnum } from './valibot-adapter.js';

    const raised = valibotEnum(Priority, { except: ['LOW'] });
    expectTypeOf<v.InferInput<typeof raised>>().toEqualTypeOf<'NORMAL' | 'VERY_HIGH'>();
    expectTypeOf<v.InferOutput<typeof raised>>().toEqualTypeOf<Priority.NORMAL | Priority.VERY_HIGH>();
    const open = valibotEnum(OrderStatus, { open: true });
    expectTypeOf<v.InferOutput<typeof open>>().toEqualTypeOf<OrderStatus | Unrecognized>();
    // @ts-expect-error an unknown name
    valibotEnum(OrderStatus, { only: ['PAYED'] });
    // @ts-expect-error open with fallback
    valibotEnum(OrderStatus, { open: true, fallback: 'PAID' });`;
  expect(typeErrors([], { 'test/integrations/src/codec/probe.ts': program })).toEqual([]);
});
