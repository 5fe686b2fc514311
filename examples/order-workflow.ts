import { EnumError } from 'enumerion';
import { OrderStatus } from './orders/model.js';
import { workflow, type Order } from './orders/workflow.js';

function report(error: unknown): void {
  if (!(error instanceof EnumError)) throw error;
  console.log(error.message);
}

async function main(): Promise<void> {
  const order: Order = { status: OrderStatus.PENDING, total: 40, audit: [] };
  await workflow.fire(order, 'pay', { amount: 30 }).catch(report);
  await workflow.fire(order, 'pay', { amount: 40 });
  // Two requests at once: the first wins.
  await Promise.all([workflow.fire(order, 'ship'), workflow.fire(order, 'cancel').catch(report)]);
  console.log(order.audit.join('\n'));
}

void main();
