import { stateMachine } from 'enumerion';
import { OrderStatus } from './model.js';

export interface Order {
  status: OrderStatus;
  total: number;
  audit: string[];
}

export const workflow = stateMachine(OrderStatus, {
  field: 'status',
  events: {
    pay: {
      from: 'PENDING',
      to: 'PAID',
      guard: (order: Order, payment: { amount: number }) => payment.amount >= order.total || 'underpaid',
    },
    ship: { from: 'PAID', to: 'SHIPPED' },
    cancel: { from: ['PENDING', 'PAID'], to: 'CANCELLED' },
  },
  after: ({ subject, event, from, to }) => subject.audit.push(`${event}: ${from.name} -> ${to.name}`),
});
