import { enumOf } from 'enumerion';
import { zodEnum } from 'enumerion/zod';
import { z } from 'zod';
import { CANCELLED, OrderStatus, PAID, Priority } from '../support/enums.js';
import fc from '../support/fast-check.js';

const Order = z.object({
  status: zodEnum(enumOf(OrderStatus, { case: 'lower' })).describe('Where it is.'),
  priorities: z.array(zodEnum(Priority)).optional(),
});

test('reads aliases and case-insensitive text, and encodes under the options', () => {
  const order = Order.parse({ status: 'Canceled', priorities: ['low', 2] });
  expect(order).toEqual({ status: CANCELLED, priorities: [0, 2] });
  expect(order.status).toBe(CANCELLED);
  expect(Order.encode(order)).toEqual({ status: 'cancelled', priorities: ['LOW', 'VERY_HIGH'] });
});

test('reports an issue at the path, in both directions', () => {
  expect(Order.safeParse({ status: 'payed' }).error!.issues).toEqual([
    {
      code: 'invalid_value',
      path: ['status'],
      values: ['pending', 'paid', 'shipped', 'cancelled'],
      message: expect.stringContaining('Did you mean "paid"?'),
    },
  ]);
  expect(Order.safeParse({}).error!.issues).toMatchObject([{ path: ['status'] }]);
  expect(Order.safeEncode({ status: PAID, priorities: [7 as Priority] }).error!.issues).toMatchObject([
    { path: ['priorities', 0] },
  ]);
});

test('safeParse never throws, and agrees with tryParse', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const schema = zodEnum(OrderStatus);
  expect(schema.safeParse(proxy).success).toBe(false);
  expect(schema.safeParse(Symbol()).success).toBe(false);
  const input = fc.oneof(fc.anything({ withBigInt: true, withNullPrototype: true }), fc.constantFrom('paid', 20, PAID));
  fc.assert(fc.property(input, (sent) => schema.safeParse(sent).data === OrderStatus.tryParse(sent)));
});

test.each(['input', 'output'] as const)('lists the serialized values in the %s schema', (io) => {
  expect(z.toJSONSchema(Order, { io })).toMatchObject({
    required: ['status'],
    properties: {
      status: { type: 'string', enum: ['pending', 'paid', 'shipped', 'cancelled'], description: 'Where it is.' },
      priorities: { items: { enum: ['LOW', 'NORMAL', 'VERY_HIGH'] } },
    },
  });
});

test('works beside nullable, prefault, refine and union', () => {
  const status = zodEnum(OrderStatus);
  expect(status.nullable().parse(null)).toBeNull();
  expect(status.prefault('PAID').parse(undefined)).toBe(PAID);
  const isTerminal = status.refine((member) => member.isTerminal);
  expect(isTerminal.safeParse('PAID').success).toBe(false);
  expect(isTerminal.safeParse('SHIPPED').success).toBe(true);
  expect(isTerminal.safeParse('NOPE').success).toBe(false);
  expect(z.union([status, z.boolean()]).parse(true)).toBe(true);
});
