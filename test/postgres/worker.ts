// Loads every order, waits for the signal, and then fires its events at each, logging the move in the same transaction.
import { once } from 'node:events';
import { stateMachine } from 'enumerion';
import { compareAndSet } from 'enumerion/typeorm';
import type { EntityManager } from 'typeorm';
import { OrderStatus } from '../support/enums.js';
import { database, Order } from './database.js';

const flow = stateMachine(OrderStatus, {
  field: 'status',
  events: {
    pay: { from: 'PENDING', to: 'PAID' },
    ship: { from: 'PAID', to: 'SHIPPED' },
    cancel: { from: ['PENDING', 'PAID'], to: 'CANCELLED' },
  },
  commit: compareAndSet(({ context }: { context: EntityManager }) => context.getRepository(Order), 'status'),
  after: async ({ subject, from, to, context: manager }) => {
    // The worker that is to be killed stops here: its UPDATE is sent, and neither logged nor committed.
    if (subject.id === Number(process.env.HANG_AT)) await new Promise(() => process.send!('hanging'));
    await manager.query('INSERT INTO raced_move (id, source, target) VALUES ($1, $2, $3)', [
      subject.id,
      from.name,
      to.name,
    ]);
  },
});

async function main() {
  const orders = await (await database.initialize()).getRepository(Order).find({ order: { id: 'ASC' } });
  process.send!('ready');
  const [{ first, step }] = await once(process, 'message');

  const outcomes: Record<number, string> = {};
  for (let i = 0; i < orders.length; i++) {
    const order = orders.at((first + i * step) % orders.length)!;
    try {
      for (const event of process.argv.slice(2))
        await database.transaction((manager) => flow.with(manager).fire(order, event as 'pay'));
      outcomes[order.id] = order.status.name;
    } catch (error: any) {
      outcomes[order.id] = error.name;
    }
  }
  await database.destroy();
  process.send!(outcomes, () => process.disconnect());
}

void main();
