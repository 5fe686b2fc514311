// npm start [-- FILE]: marks each order as paid where that is legal. Reports go to stderr, and the JSON to stdout.
import { join, resolve } from 'node:path';
import { IllegalTransitionError } from 'enumerion';
import { enumReplacer } from 'enumerion/decorators';
import { OrderStatus } from './model.js';
import type { OrderDto } from './order-dto.js';
import { readOrders } from './read-orders.js';

function pay(order: OrderDto): string {
  const from = order.status;
  try {
    order.status = from.transitionTo(OrderStatus.PAID);
    return `${from.name} -> ${order.status.name}`;
  } catch (error) {
    if (error instanceof IllegalTransitionError) return error.message;
    throw error;
  }
}

const file = process.argv[2] ?? join(__dirname, 'orders.json');
try {
  // npm runs scripts in the package's folder, and keeps the user's own in INIT_CWD.
  const orders = readOrders(resolve(process.env.INIT_CWD ?? '.', file));
  for (const order of orders) console.error(`Order ${JSON.stringify(order.id)}: ${pay(order)}`);
  console.log(JSON.stringify(orders, enumReplacer, 2));
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  console.error(`${file}: ${code === 'ENOENT' ? 'no such file.' : message}`);
  process.exitCode = 1;
}
