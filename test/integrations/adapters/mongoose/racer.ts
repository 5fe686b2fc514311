// One process of a race. It loads every order, waits for the signal, and fires its event at each.
import { stateMachine, TransitionConflictError } from 'enumerion';
import { compareAndSet, enumPath } from 'enumerion/mongoose';
import mongoose from 'mongoose';
import { once } from 'node:events';
import { OrderStatus } from '../../../support/enums.js';

async function race(url: string, name: string, event: 'PAID' | 'CANCELLED') {
  await mongoose.connect(url);
  const schema = new mongoose.Schema({ status: enumPath(OrderStatus, { required: true }), winner: String, seen: Date });
  const Order = mongoose.model('Race', schema, 'races');
  const commit = compareAndSet(Order, 'status', { set: () => ({ winner: name }) });
  const flow = stateMachine(OrderStatus, { field: 'status', commit });
  const orders = await Order.find();

  process.send!('ready');
  await once(process, 'message');
  const won: string[] = [];
  for (const order of orders) {
    try {
      await flow.fire(order, event);
      won.push(order.id);
    } catch (error) {
      if (!(error instanceof TransitionConflictError)) throw error;
    }
    await order.set({ seen: new Date() }).save();
  }
  await mongoose.disconnect();
  process.send!(won, () => process.disconnect());
}

void race(...(process.argv.slice(2) as Parameters<typeof race>));
