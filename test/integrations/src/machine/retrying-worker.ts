// Pays every order at SERIALIZABLE, and retries on the same object after a serialization failure.
import { once } from 'node:events';
import { stateMachine, TransitionConflictError, UnitOfWork } from 'enumerion';
import { OrderStatus } from '../../../support/enums.js';
import { ledgers } from '../../../support/ledgers.js';

async function main() {
  const ledger = await ledgers[process.argv[2]!]!();
  const receipts: number[] = [];
  let undone = 0;
  const flow: any = stateMachine(OrderStatus, {
    field: 'status',
    commit: ledger.commit,
    afterCommit: ({ subject }: any) => receipts.push(subject.id),
  });
  const orders = await ledger.load();
  process.send!('ready');
  const [first] = await once(process, 'message');

  for (const order of [...orders.slice(first), ...orders.slice(0, first)]) {
    for (;;) {
      let hasFired = false;
      try {
        await UnitOfWork.run((work) =>
          ledger.serializably(async (tx) => {
            await flow.with(tx).within(work).fire(order, 'PAID');
            hasFired = true;
            // Every payment writes this row, so transactions fail after their transition too.
            await ledger.query('UPDATE till SET payments = payments + 1', tx);
          }),
        );
        break;
      } catch (error: any) {
        if (error instanceof TransitionConflictError) break;
        if ((error.cause ?? error).code !== '40001') throw error;
        if (hasFired) undone++;
      }
    }
  }
  await ledger.close();
  const paid = orders.filter(({ status }) => status === OrderStatus.PAID).map(({ id }) => id);
  process.send!({ receipts, paid, undone }, () => process.disconnect());
}

void main();
