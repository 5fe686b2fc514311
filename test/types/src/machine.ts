import { enrich, pathBetween, stateMachine, toDot, unreachableFrom, type Unrecognized } from 'enumerion';
import { expectTypeOf } from 'expect-type';
import { OrderStatus, PAID, Priority } from '../../support/enums.js';

interface Order {
  status: OrderStatus;
  total: number;
}
interface Payment {
  amount: number;
}
declare const order: Order;

export const flow = stateMachine(OrderStatus, {
  field: 'status',
  events: {
    pay: {
      from: 'PENDING',
      to: 'PAID',
      guard: (order: Order, payment: Payment) => payment.amount >= order.total || 'underpaid',
    },
    ship: { from: 'PAID', to: 'SHIPPED', guard: (order) => Promise.resolve(order.total > 0) },
    cancel: { from: ['PENDING', 'PAID'], to: 'CANCELLED' },
  },
  commit: async ({ subject }) => subject.total > 0,
  after: ({ subject, event, from, payload }) => {
    expectTypeOf(subject).toEqualTypeOf<Order>();
    expectTypeOf(event).toEqualTypeOf<'pay' | 'ship' | 'cancel'>();
    expectTypeOf(from).toEqualTypeOf<OrderStatus>();
    if (event === 'pay') expectTypeOf(payload).toEqualTypeOf<Payment>();
    else expectTypeOf(payload).toEqualTypeOf<undefined>();
  },
  onEnter: { PAID: (step) => step.subject.total },
});

expectTypeOf(flow.fire(order, 'pay', { amount: 1 })).toEqualTypeOf<Promise<OrderStatus>>();
expectTypeOf(flow.fireSync(order, 'cancel')).toEqualTypeOf<OrderStatus>();
expectTypeOf(flow.can(order, 'ship')).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(flow.eventsFrom(PAID)).toEqualTypeOf<('pay' | 'ship' | 'cancel')[]>();
// @ts-expect-error the payload is missing
flow.fireSync(order, 'pay');
// @ts-expect-error the wrong payload
flow.fireSync(order, 'pay', 5);
// @ts-expect-error the event takes no payload
flow.fireSync(order, 'cancel', 5);
// @ts-expect-error no such event
flow.fireSync(order, 'refund');
// @ts-expect-error not an Order
flow.fireSync({ status: PAID }, 'cancel');

// @ts-expect-error no such state
stateMachine(OrderStatus, { field: 'status', events: { go: { from: 'NEW', to: 'PAID' } } });
// @ts-expect-error no such state
stateMachine(OrderStatus, { field: 'status', events: {}, onEnter: { NEW: () => 0 } });
stateMachine(OrderStatus, {
  // @ts-expect-error an Order has no such field
  field: 'state',
  // @ts-expect-error so the guard does not fit
  events: { go: { from: 'PENDING', to: 'PAID', guard: (order: Order) => !order } },
});
// @ts-expect-error a guard must return a boolean or a reason
stateMachine(OrderStatus, { field: 'status', events: { go: { from: 'PENDING', to: 'PAID', guard: () => undefined } } });

export const native = stateMachine(Priority, {
  field: 'level',
  events: {
    raise: [
      { from: 'LOW', to: 'NORMAL' },
      { from: 'NORMAL', to: 'VERY_HIGH', guard: (_, reason?: string) => reason !== '' },
    ],
  },
});
expectTypeOf(native.fireSync({ level: Priority.LOW }, 'raise')).toEqualTypeOf<Priority>();
native.fireSync({ level: Priority.LOW }, 'raise', 'late');
// @ts-expect-error the field is missing
native.fireSync({ status: Priority.LOW }, 'raise');

const hooked = stateMachine(OrderStatus, {
  field: 'status',
  events: { pay: { from: 'PENDING', to: 'PAID' } },
  before: ({ subject }: { subject: Order }) => subject.total,
});
expectTypeOf(hooked.fireSync).parameter(0).toEqualTypeOf<Order>();

expectTypeOf(pathBetween(PAID, PAID)).toEqualTypeOf<OrderStatus[] | undefined>();
expectTypeOf(pathBetween(Priority.LOW, Priority.NORMAL, native)![0]!).toEqualTypeOf<Priority>();
expectTypeOf(unreachableFrom(Priority.LOW, native)[0]!).toEqualTypeOf<Priority>();
expectTypeOf(toDot(flow) + toDot(OrderStatus)).toBeString();
// @ts-expect-error a TypeScript enum has no table of its own
toDot(Priority);

// Without events, each state is an event.
export const byTarget = stateMachine(OrderStatus, { field: 'status' });
expectTypeOf(byTarget.fire(order, 'SHIPPED')).toEqualTypeOf<Promise<OrderStatus>>();
byTarget.fireSync(order, PAID.name);
// @ts-expect-error no such state
byTarget.fireSync(order, 'LOST');
// @ts-expect-error there is no payload
byTarget.fireSync(order, 'PAID', 1);
const guardedByTarget = stateMachine(OrderStatus, {
  field: 'status',
  guard: ({ subject }: { subject: Order }) => subject.total > 0,
  after: ({ event }) => expectTypeOf(event).toEqualTypeOf<'PENDING' | 'PAID' | 'SHIPPED' | 'CANCELLED'>(),
});
expectTypeOf(guardedByTarget.fireSync).parameter(0).toEqualTypeOf<Order>();

// An open column may hold an unknown value.
interface OpenOrder {
  status: OrderStatus | Unrecognized;
  total: number;
}
declare const openOrder: OpenOrder;
void byTarget.fire(openOrder, 'PAID');
byTarget.eventsFrom(openOrder.status);
const open = stateMachine(OrderStatus, {
  field: 'status',
  events: { pay: { to: 'PAID', guard: (order: OpenOrder) => order.total > 0 } },
  after: ({ from }) => expectTypeOf(from).toEqualTypeOf<OrderStatus>(),
});
expectTypeOf(open.fireSync(openOrder, 'pay')).toEqualTypeOf<OrderStatus>();
stateMachine(OrderStatus, {
  field: 'status',
  after: ({ subject }) => expectTypeOf(subject.status).toEqualTypeOf<OrderStatus>(),
});

export function payAny<T extends { status: OrderStatus }>(subject: T, isDue: (subject: T) => boolean): OrderStatus {
  const events = { pay: { to: 'PAID' } } as const;
  const before = (step: { subject: T }) => isDue(step.subject);
  return stateMachine(OrderStatus, { field: 'status', events, before }).fireSync(subject, 'pay');
}

// Without events, a member stands for its name.
declare const next: OrderStatus;
byTarget.fireSync(order, next);
void byTarget.with(1).can(order, next);
// @ts-expect-error a member of another enum
byTarget.fireSync(order, Priority.LOW);
// @ts-expect-error this machine has events
flow.fireSync(order, next);

// A plain enum takes its transitions from the machine.
enum Ticket {
  Open = 'open',
  Closed = 'closed',
}
const tickets = stateMachine(Ticket, { field: 'state', transitions: { Open: ['Closed'], Closed: [] } });
expectTypeOf(tickets.fireSync({ state: Ticket.Open }, Ticket.Closed)).toEqualTypeOf<Ticket>();
const Tickets = enrich('Ticket', Ticket, { Open: {}, Closed: {} }, { transitions: { Open: ['Closed'], Closed: [] } });
stateMachine(Ticket, { field: 'state', transitions: Tickets }).fireSync({ state: Ticket.Open }, 'Closed');
// @ts-expect-error a state is missing
stateMachine(Ticket, { field: 'state', transitions: { Open: ['Closed'] } });
// @ts-expect-error no such state
stateMachine(Ticket, { field: 'state', transitions: { Open: ['Lost'], Closed: [] } });
// @ts-expect-error a class from another enum
stateMachine(Ticket, { field: 'state', transitions: OrderStatus });

// The field is checked against the guards' subject, which generic code must survive.
export const forField = <F extends string>(field: F) =>
  void stateMachine(Ticket, { field, events: { close: { to: 'Closed' } } });
export const forSubject = <T extends { state: Ticket }>(guard: (subject: T) => boolean) =>
  void stateMachine(Ticket, { field: 'state', events: { close: { to: 'Closed', guard } } });
export const forBoth = <F extends string>(field: F, guard: (subject: Record<F, Ticket>) => boolean) =>
  void stateMachine(Ticket, { field, events: { close: { to: 'Closed', guard } } });
export const forStates = <V extends { state: OrderStatus }>(guard: (subject: V, paid: number) => boolean) =>
  void stateMachine(OrderStatus, { field: 'state', events: { pay: { to: 'PAID', guard } } });
export const forAnySubject = stateMachine(Ticket, {
  field: 'state',
  events: { close: { to: 'Closed', guard: (subject: object) => !!subject } },
});
