import { enumOf, type Unrecognized } from 'enumerion';
import { zodEnum } from 'enumerion/zod';
import { expectTypeOf } from 'expect-type';
import { z } from 'zod';
import { Access, OrderStatus, Priority } from '../../support/enums.js';

export const Order = z.object({
  status: zodEnum(OrderStatus, { except: ['PENDING'] }),
  priority: zodEnum(enumOf(Priority, { as: 'value' })).optional(),
  access: zodEnum(Access, { flags: true, only: ['Read', 'Write'] }),
});
expectTypeOf<z.input<typeof Order>['status']>().toEqualTypeOf<'PAID' | 'SHIPPED' | 'CANCELLED'>();
expectTypeOf<z.input<typeof Order>['priority']>().toEqualTypeOf<Priority | undefined>();
expectTypeOf<z.input<typeof Order>['access']>().toEqualTypeOf<('Read' | 'Write')[]>();
expectTypeOf<z.output<typeof Order>['status']>().toEqualTypeOf<OrderStatus>();
expectTypeOf(zodEnum(OrderStatus, { open: true }).decode('NEW')).toEqualTypeOf<OrderStatus | Unrecognized>();
// @ts-expect-error no such serialized value
zodEnum(OrderStatus).decode('PAYED');

export const worded = zodEnum(OrderStatus, {
  only: ['PAID'],
  error: (issue) => `Choose ${issue.values.join(' or ')}.`,
});
expectTypeOf<z.input<typeof worded>>().toEqualTypeOf<'PAID'>();
export const lower = zodEnum(Priority, { case: 'lower', error: 'Choose a priority.' });
expectTypeOf<z.input<typeof lower>>().toEqualTypeOf<string>();
export const plain = zodEnum(Priority, { error: (issue) => (issue.input === undefined ? 'Required.' : undefined) });
expectTypeOf<z.input<typeof plain>>().toEqualTypeOf<'LOW' | 'NORMAL' | 'VERY_HIGH'>();
// @ts-expect-error a message is text
zodEnum(OrderStatus, { error: 5 });
// @ts-expect-error no such option
zodEnum(OrderStatus, { as: 'name', eror: 'Choose a status.' });
