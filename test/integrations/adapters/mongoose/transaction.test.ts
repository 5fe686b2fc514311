// What only Mongoose has. test/integrations/src/machine has the scenarios for every ORM.
import { stateMachine } from 'enumerion';
import { compareAndSet, enumPath, transaction } from 'enumerion/mongoose';
import { OrderStatus, PAID, PENDING } from '../../../support/enums.js';
import { firstIn, useDatabase } from './database.js';

const { connection, modelOf } = useDatabase('retries');
const boom = new Error('boom');
const status = enumPath(OrderStatus, { default: PENDING });
const afterCommit = jest.fn();
const flowOf = (Order: any, options = {}, rest = {}): any =>
  stateMachine(OrderStatus, {
    field: 'status',
    commit: compareAndSet<any>(Order, 'status', options),
    afterCommit,
    ...rest,
  });

let Stock: any;
beforeAll(async () => (Stock = await modelOf({ count: Number })).create({ count: 0 }));
beforeEach(() => afterCommit.mockClear());

/** Fails with the error that makes the driver try again. */
async function conflict(session: any) {
  await Stock.findOne().session(session);
  await Stock.collection.updateOne({}, { $inc: { count: 1 } });
  await Stock.updateOne({}, { $inc: { count: 1 } }, { session });
}

const tries = ['', 'fire', 'save', 'fire save', 'save fire'];
test.each(tries.flatMap((first) => tries.flatMap((second) => ['fails', 'commits'].map((end) => [first, second, end]))))(
  'the document has the stored version after the tries "%s" and "%s", of which the last %s',
  async (first, second, end) => {
    const Order = await modelOf({ status, note: String }, { optimisticConcurrency: true });
    const order = await Order.create({});
    const left = [first, second];
    await transaction(connection, async (session) => {
      for (const action of left.shift()!.split(' ')) {
        if (action === 'fire') await flowOf(Order).with(session).fire(order, 'PAID');
        if (action === 'save') await order.set({ note: `${left.length}` }).save({ session });
      }
      if (left.length) await conflict(session);
      if (end === 'fails') throw boom;
    }).catch((error) => expect(error).toBe(boom));
    const stored = await Order.findOne();
    expect(order.__v).toBe(stored.__v);
    expect(order.status).toBe(stored.status);
    expect(afterCommit).toHaveBeenCalledTimes(Number(stored.status === PAID));
  },
);

test('a conflict inside a hook is retried', async () => {
  const Order = await modelOf({ status });
  const order = await Order.create({});
  let count = 0;
  const flow = flowOf(Order, {}, { after: ({ context }) => count++ || conflict(context) });
  await transaction(connection, (session) => flow.with(session).fire(order, 'PAID'));
  expect(count).toBe(2);
  expect(afterCommit).toHaveBeenCalledTimes(1);
});

test('a function that aborts and then resolves is not taken as committed', async () => {
  const Order = await modelOf({ status });
  const order = await Order.create({});
  const aborting = transaction(connection, async (session) => {
    await flowOf(Order).with(session).fire(order, 'PAID');
    await session.abortTransaction();
  });
  await expect(aborting).rejects.toThrow('the transaction was ended');
  expect(order.status).toBe(PENDING);
  expect(afterCommit).not.toHaveBeenCalled();
});

test('a document joins through the session that it was loaded with, and is free of it afterwards', async () => {
  const Order = await modelOf({ status });
  await Order.create({});
  const order = await transaction(connection, async (session) => {
    const loaded = await Order.findOne().session(session);
    await flowOf(Order).fire(loaded, 'PAID');
    expect(afterCommit).not.toHaveBeenCalled();
    return loaded;
  });
  await flowOf(Order).fire(order, 'SHIPPED');
  expect(afterCommit).toHaveBeenCalledTimes(2);
});

test('the shard key is sent, and a later save finds the document under the new one', async () => {
  const definition = { status, region: String, note: String };
  const Order = await modelOf(definition, { shardKey: { region: 1 } });
  const order = await Order.create({ region: 'north' });
  const sent = jest.spyOn(Order.collection, 'findOneAndUpdate');
  await flowOf(Order, { set: () => ({ region: 'south' }) }).fire(order, 'PAID');
  expect(sent.mock.calls[0]![0]).toMatchObject({ region: 'north' });
  await order.set({ note: 'moved' }).save();
  expect(await firstIn(Order)).toEqual({ status: 'PAID', region: 'south', note: 'moved' });
});
