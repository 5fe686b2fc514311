import { stateMachine, type Step } from 'enumerion';
import { compareAndSet, enumColumn } from 'enumerion/typeorm';
import type { EntityManager, Repository } from 'typeorm';
import { OrderStatus, Role } from '../../support/enums.js';

class Order {
  status!: OrderStatus;
  payment!: { status: OrderStatus };
}
interface Call {
  manager: EntityManager;
  isClerk: boolean;
}
declare const orders: Repository<Order>;
declare const order: Order;
declare const call: Call;

enumColumn(Role, { default: [Role.GUEST] });
enumColumn(OrderStatus, { default: [], open: true });
// @ts-expect-error a name is not a member
enumColumn(Role, { default: ['GUEST'] });
// @ts-expect-error a name is not a member, even in an open column
enumColumn(OrderStatus, { default: 'PAID', open: true });

compareAndSet(orders, 'payment.status');
// @ts-expect-error no such column
compareAndSet(orders, 'payment.state');

const plain = stateMachine(OrderStatus, {
  field: 'status',
  events: { pay: { to: 'PAID' } },
  commit: compareAndSet(orders, 'status'),
});
void plain.fire(order, 'pay');

const fromPermit = stateMachine(OrderStatus, {
  field: 'status',
  events: { pay: { to: 'PAID', permit: (_: Order, { isClerk }: Call) => isClerk } },
  commit: compareAndSet(({ context }) => context.manager.getRepository(Order), 'status'),
});
void fromPermit.with(call).fire(order, 'pay');

const fromCommit = stateMachine(OrderStatus, {
  field: 'status',
  events: { pay: { to: 'PAID' } },
  commit: compareAndSet(({ context }: { context: Call }) => context.manager.getRepository(Order), 'status'),
});
void fromCommit.with(call).fire(order, 'pay');
// @ts-expect-error no context
void fromCommit.fire(order, 'pay');

const store = compareAndSet(
  ({ context }: Step<Order, unknown, Call>) => context.manager.getRepository(Order),
  'status',
);
const fromStep = stateMachine(OrderStatus, { field: 'status', events: { pay: { to: 'PAID' } }, commit: store });
void fromStep.with(call).fire(order, 'pay');
// @ts-expect-error no context
void fromStep.fire(order, 'pay');

const beside = stateMachine(OrderStatus, {
  field: 'status',
  events: { pay: { to: 'PAID', permit: (_: Order, { isClerk }: { isClerk: boolean }) => isClerk } },
  commit: compareAndSet(orders, 'status'),
});
void beside.with({ isClerk: true }).fire(order, 'pay');
