// Loads every order, waits for the signal, and then fires events at each order.
// Each transition is logged in the transaction that makes it.
import { once } from 'node:events';
import { stateMachine } from 'enumerion';
import { OrderStatus } from '../../../support/enums.js';
import { stores } from '../../src/machine/stores.js';

async function main() {
  const store = await stores[process.env.ORM!]!();
  const flow: any = stateMachine(OrderStatus, {
    field: 'status',
    events: { pay: { to: 'PAID' }, ship: { to: 'SHIPPED' }, cancel: { to: 'CANCELLED' } },
    commit: store.commit,
    async after({ subject, from, to, context }: any) {
      // The worker that is to be killed stops here: its UPDATE is sent, and neither logged nor committed.
      if (subject.id === Number(process.env.HANG_AT)) await new Promise(() => process.send!('hanging'));
      await store.log(context, subject.id, from.name, to.name);
    },
  });
  const orders = await store.load();
  process.send!('ready');
  const [{ first, step }] = await once(process, 'message');

  const outcomes: Record<number, string> = {};
  for (let i = 0; i < orders.length; i++) {
    const order = orders.at((first + i * step) % orders.length)!;
    try {
      for (const event of process.argv.slice(2)) await store.transaction((tx) => flow.with(tx).fire(order, event));
      outcomes[order.id] = order.status.name;
    } catch (error: any) {
      outcomes[order.id] = error.name;
    }
  }
  await store.close();
  process.send!(outcomes, () => process.disconnect());
}

void main();
