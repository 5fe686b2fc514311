import { stateMachine, type Step } from 'enumerion';
import { compareAndSet } from 'enumerion/typeorm';
import type { EntityManager } from 'typeorm';
import { OrderStatus } from '../orders/model.js';
import type { Caller } from './caller.js';
import { sendReceipt } from './mailer.js';
import { Move, OrderEvent } from './move.js';
import { Order } from './order.js';

/** What belongs to one request. */
interface Call extends Caller {
  readonly manager: EntityManager;
}

const moveRow = compareAndSet(({ context }: { context: Call }) => context.manager.getRepository(Order), 'status', {
  set: ({ to }) => (to === OrderStatus.PAID ? { paidAt: new Date().toISOString() } : {}),
});

/** The history row shares the move's transaction, so both are stored or neither is. */
async function moveAndRecord(step: Step<Order, OrderStatus, Call>): Promise<boolean> {
  if (!(await moveRow(step))) return false;
  const { subject, event, from, to, context } = step;
  const move = { orderId: subject.id, event: OrderEvent.fromName(event), from, to };
  await context.manager.insert(Move, { ...move, who: context.user, when: new Date().toISOString() });
  return true;
}

const isStaff = (_: Order, { role }: Call): true | string => role === 'STAFF' || 'staff only';

export const flow = stateMachine(OrderStatus, {
  field: 'status',
  events: {
    pay: { to: 'PAID', guard: (order: Order, amount: number) => amount >= order.total || 'underpaid' },
    ship: { to: 'SHIPPED', permit: isStaff },
    cancel: [
      { from: 'PENDING', to: 'CANCELLED' },
      { from: 'PAID', to: 'CANCELLED', permit: isStaff },
    ],
  },
  commit: moveAndRecord,
  afterCommit: ({ subject, to }) => {
    if (to === OrderStatus.PAID) sendReceipt(subject);
  },
});
