import { EnumDefinitionError, stateMachine, TransitionConflictError, UnitOfWork, Unrecognized } from 'enumerion';
import { compareAndSet, enumPath } from 'enumerion/mongoose';
import mongoose, { type ClientSession } from 'mongoose';
import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../../support/compile.js';
import { CANCELLED, Channel, OrderStatus, PAID, PENDING, Priority, SHIPPED } from '../../../support/enums.js';
import { firstIn, mongodbUrl, schemaOf, useDatabase } from './database.js';
import { home } from '../../support/home.js';

const { connection, modelOf } = useDatabase('transitions');

const definition = () => ({
  status: enumPath(OrderStatus, { case: 'lower', default: PENDING }),
  note: String,
  code: { type: String, set: (code: string) => `#${code}` },
  priority: enumPath(Priority),
  seen: [enumPath(Priority)],
  address: { city: String, street: String },
});
const inContext = { session: (step: any) => step.context };
const flowOf = (model: any, options: object = {}, more: object = {}): any =>
  stateMachine(OrderStatus, { field: 'status', commit: compareAndSet(model, 'status', options), ...more } as any);

async function saved(options: object = {}) {
  const Order = await modelOf(definition(), options);
  await Order.create({ note: 'first' });
  return { Order, order: await Order.findOne() };
}

describe('a transition', () => {
  test('is stored, and a stale document gets a conflict', async () => {
    const { Order, order } = await saved();
    const stale = await Order.findOne();
    expect(await flowOf(Order).fire(order, 'PAID')).toBe(PAID);
    await expect(flowOf(Order).fire(stale, 'CANCELLED')).rejects.toThrow(TransitionConflictError);
    expect(order.status).toBe(PAID);
    expect(stale.status).toBe(PENDING);
    expect((await firstIn(Order)).status).toBe('paid');
  });

  test("a later save keeps someone else's transition, and writes the unsaved changes", async () => {
    const { Order, order } = await saved();
    order.note = 'second';
    await flowOf(Order, { set: () => ({ priority: Priority.LOW }) }).fire(order, 'PAID');
    expect((await firstIn(Order)).note).toBe('first');
    await flowOf(Order, { set: () => ({ priority: Priority.NORMAL }) }).fire(await Order.findOne(), 'SHIPPED');
    await order.save();
    expect(await firstIn(Order)).toMatchObject({ status: 'shipped', priority: 'NORMAL', note: 'second' });
  });

  test('assigning the earlier value afterwards is saved', async () => {
    const Order = await modelOf(definition());
    const order = await Order.create({ note: 'first' });
    order.note = 'unsaved';
    await flowOf(Order, { set: () => ({ note: 'set' }) }).fire(order, 'PAID');
    await order.set({ status: PENDING, note: 'first' }).save();
    expect(await firstIn(Order)).toMatchObject({ status: 'pending', note: 'first' });
  });

  test('starts from a default that is not stored, which the loser does not save', async () => {
    const Order = await modelOf(definition());
    await Order.collection.insertOne({});
    const [winner, loser] = [await Order.findOne(), await Order.findOne()];
    await flowOf(Order).fire(winner, 'PAID');
    await expect(flowOf(Order).fire(loser, 'CANCELLED')).rejects.toThrow(TransitionConflictError);
    await flowOf(Order).fire(await Order.findOne(), 'SHIPPED');
    await winner.save();
    await loser.save();
    expect((await firstIn(Order)).status).toBe('shipped');
  });

  test.each<[string, object, unknown, unknown, unknown, unknown]>([
    ['an alias', enumPath(OrderStatus), 'CANCELED', CANCELLED, PENDING, 'PENDING'],
    ["a string enum's own value", enumPath(Channel), 'email', Channel.EMAIL, Channel.SMS, 'SMS'],
    ['a numeric enum', enumPath(Priority), 'LOW', Priority.LOW, Priority.NORMAL, 'NORMAL'],
    ['the number 0', enumPath(Priority, { as: 'value' }), 0, Priority.LOW, Priority.NORMAL, 1],
    ['a plain String path', String, 'email', Channel.EMAIL, Channel.SMS, 'sms'],
    ['an immutable path', { ...enumPath(Channel), immutable: true }, 'SMS', Channel.SMS, Channel.EMAIL, 'EMAIL'],
  ])('starts from %s', async (_, path, before, from, to, after) => {
    const Order = await modelOf({ status: path });
    await Order.collection.insertOne({ status: before });
    const order = await Order.findOne();
    expect(await compareAndSet<any>(Order, 'status')({ subject: order, from, to } as any)).toBe(true);
    expect(order.status).toBe(to);
    expect(order.modifiedPaths()).toEqual([]);
    expect(await firstIn(Order)).toEqual({ status: after });
  });

  test('does not apply to an unknown state', async () => {
    const Order = await modelOf({ status: enumPath(OrderStatus, { open: true }) });
    const order = await Order.create({ status: new Unrecognized('REFUNDED') });
    await expect(flowOf(Order).fire(order, 'PAID')).rejects.toThrow('REFUNDED');
    expect(await firstIn(Order)).toEqual({ status: 'REFUNDED' });
  });

  test.each([
    ['a nested object', (fields: object) => fields],
    ['a subdocument', (fields: object) => schemaOf(fields, { _id: false })],
  ])('changes a state in %s, and is rolled back there', async (_, wrap) => {
    const Order = await modelOf({ payment: wrap({ status: enumPath(OrderStatus), notes: [String] }) });
    const order = await Order.create({ payment: { status: PENDING } });
    const store = compareAndSet<any>(Order, 'payment.status', { set: () => ({ 'payment.notes': ['a'] }) });
    const flow = stateMachine(OrderStatus, { field: 'status', commit: (step) => store({ ...step, subject: order }) });
    await flow.fire(order.payment, 'PAID');
    expect(order.payment.status).toBe(PAID);
    expect(order.modifiedPaths()).toEqual([]);

    const work = new UnitOfWork();
    await flow.within(work).fire(order.payment, 'SHIPPED');
    work.rollback();
    expect(order.payment.status).toBe(PAID);
    order.payment.notes.push('b');
    await order.save();
    expect(await firstIn(Order)).toEqual({ payment: { status: 'SHIPPED', notes: ['a', 'b'] } });
  });
});

describe('set', () => {
  test('writes more paths, and the document gets what was stored', async () => {
    const { Order, order } = await saved({ timestamps: true });
    const set = () => ({ code: 'a', priority: Priority.NORMAL, seen: [Priority.LOW], 'address.city': 'Oslo' });
    await Order.collection.updateOne({}, { $set: { updatedAt: new Date(0) } });
    await flowOf(Order, { set }).fire(order, 'PAID');
    const stored = await firstIn(Order);
    expect(stored).toMatchObject({ code: '#a', priority: 'NORMAL', seen: ['LOW'], address: { city: 'Oslo' } });
    expect(stored.updatedAt).not.toEqual(new Date(0));
    expect(order.toObject()).toEqual((await Order.findOne()).toObject());
    expect(order.modifiedPaths()).toEqual([]);
    order.seen.push(Priority.NORMAL);
    await order.save();
    expect((await firstIn(Order)).seen).toEqual(['LOW', 'NORMAL']);
  });

  test.each<[object, string]>([
    [{ status: SHIPPED }, 'the state, the key or the version'],
    [{ _id: 1 }, 'the state, the key or the version'],
    [{ __v: 7 }, 'the state, the key or the version'],
    [{ nope: 1 }, 'not a path of the schema'],
    [{ address: { city: 'Oslo' } }, 'not a path of the schema'],
    [{ priority: 'NOPE' }, 'NOPE'],
  ])('%j is refused, and nothing changes', async (values, message) => {
    const { Order, order } = await saved({ optimisticConcurrency: true });
    await expect(flowOf(Order, { set: () => values }).fire(order, 'PAID')).rejects.toThrow(message);
    expect(order.status).toBe(PENDING);
    expect((await firstIn(Order)).status).toBe('pending');
  });
});

describe('versions', () => {
  const versioned = () => saved({ optimisticConcurrency: true });
  const changeElsewhere = async (Order: any) => (await Order.findOne()).set({ note: 'other' }).save();

  test('a document that someone has changed gets a conflict', async () => {
    const { Order, order } = await versioned();
    await changeElsewhere(Order);
    await expect(flowOf(Order).fire(order, 'PAID')).rejects.toThrow(TransitionConflictError);
  });

  test('a transition raises the version, so only its own document can still be saved', async () => {
    const { Order, order } = await versioned();
    const stale = await Order.findOne();
    await flowOf(Order).fire(order, 'PAID');
    expect(order.__v).toBe(1);
    await expect(stale.set({ note: 'stale' }).save()).rejects.toThrow(mongoose.Error.VersionError);
    await order.set({ note: 'second' }).save();
    expect(await flowOf(Order).fire(order, 'SHIPPED')).toBe(SHIPPED);
  });

  test('without checkVersion, a stale document makes the transition and stays stale', async () => {
    const { Order, order } = await versioned();
    await changeElsewhere(Order);
    expect(await flowOf(Order, { checkVersion: false }).fire(order, 'PAID')).toBe(PAID);
    await expect(order.set({ note: 'stale' }).save()).rejects.toThrow(mongoose.Error.VersionError);
  });

  test('without optimisticConcurrency, the version is neither checked nor raised', async () => {
    const { Order, order } = await saved();
    await Order.updateOne({}, { __v: 5 });
    await flowOf(Order).fire(order, 'PAID');
    expect((await Order.findOne()).__v).toBe(5);
  });

  test('a version that was not selected is an error', async () => {
    const { Order } = await versioned();
    await expect(flowOf(Order).fire(await Order.findOne().select('status'), 'PAID')).rejects.toThrow('has no __v');
  });

  test('a document that was stored without a version gets one', async () => {
    const Order = await modelOf(definition(), { optimisticConcurrency: true });
    await Order.collection.insertOne({ status: 'pending' });
    await flowOf(Order).fire(await Order.findOne(), 'PAID');
    expect((await Order.findOne()).__v).toBe(1);
  });
});

describe('transactions', () => {
  const receipts: unknown[] = [];
  beforeEach(() => void (receipts.length = 0));
  const afterCommit = ({ to }: any) => receipts.push(to);
  const inUnit = (fn: (session: ClientSession, work: UnitOfWork) => Promise<unknown>) =>
    UnitOfWork.run((work) => connection.transaction((session) => fn(session, work)));

  test('a rollback restores the document, which can then try again', async () => {
    const { Order, order } = await saved({ optimisticConcurrency: true, timestamps: true });
    const set = () => ({ note: 'set', priority: Priority.LOW, seen: [Priority.LOW], 'address.city': 'Oslo' });
    const flow = flowOf(Order, { ...inContext, set }, { afterCommit });
    order.note = 'unsaved';
    const [fields, changes] = [order.toObject(), order.modifiedPaths()];
    const failing = inUnit(async (session, work) => {
      await flow.with(session).within(work).fire(order, 'PAID');
      await flow.with(session).within(work).fire(order, 'SHIPPED');
      expect((await firstIn(Order)).status).toBe('pending');
      throw new Error('out of stock');
    });
    await expect(failing).rejects.toThrow('out of stock');
    expect(order.toObject()).toEqual(fields);
    expect(order.modifiedPaths()).toEqual(changes);
    expect(receipts).toEqual([]);

    await inUnit((session, work) => flow.with(session).within(work).fire(order, 'PAID'));
    expect((await firstIn(Order)).status).toBe('paid');
    expect(receipts).toEqual([PAID]);
  });

  test('a rollback restores the document after a set of several paths, which copies its values', async () => {
    const { Order, order } = await saved();
    const flow = flowOf(Order, { ...inContext, set: () => ({ priority: Priority.LOW }) });
    const failing = inUnit(async (session, work) => {
      await flow.with(session).within(work).fire(order, 'PAID');
      order.set({ note: 'second' });
      throw new Error('out of stock');
    });
    await expect(failing).rejects.toThrow('out of stock');
    expect(order.status).toBe(PENDING);
    expect(order.priority).toBeUndefined();
    expect(order.modifiedPaths()).toEqual(['note']);
  });

  test("a save after a rollback keeps someone else's transition", async () => {
    const { Order, order } = await saved();
    const failing = inUnit(async (session, work) => {
      await flowOf(Order, inContext).with(session).within(work).fire(order, 'PAID');
      throw new Error('out of stock');
    });
    await expect(failing).rejects.toThrow('out of stock');
    await flowOf(Order).fire(await Order.findOne(), 'CANCELLED');
    await order.set({ note: 'second' }).save();
    expect((await firstIn(Order)).status).toBe('cancelled');
  });

  test.each(['before', 'after'])('a rollback restores the version with a save %s the transition', async (when) => {
    const { Order, order } = await saved({ optimisticConcurrency: true });
    const failing = inUnit(async (session, work) => {
      if (when === 'before') await order.set({ note: 'second' }).save({ session });
      await flowOf(Order, inContext).with(session).within(work).fire(order, 'PAID');
      if (when === 'after') await order.set({ note: 'second' }).save({ session });
      throw new Error('out of stock');
    });
    await expect(failing).rejects.toThrow('out of stock');
    expect(order.__v).toBe(0);
    expect(await flowOf(Order).fire(order, 'PAID')).toBe(PAID);
  });

  describe.each<[string, (Order: any, session: ClientSession) => Promise<[flow: any, order: any]>]>([
    ['the option', async (Order, own) => [flowOf(Order, inContext, { afterCommit }).with(own), await Order.findOne()]],
    ['the document', async (Order, own) => [flowOf(Order, {}, { afterCommit }), await Order.findOne().session(own)]],
    [
      'async local storage',
      async (Order) => [flowOf(Order, {}, { afterCommit }), Order.hydrate(await Order.collection.findOne())],
    ],
  ])('with the session of %s', (source, prepare) => {
    beforeAll(() => void mongoose.set('transactionAsyncLocalStorage', source === 'async local storage'));
    afterAll(() => void mongoose.set('transactionAsyncLocalStorage', false));

    test('the update is part of the transaction', async () => {
      const { Order } = await saved();
      const failing = inUnit(async (session, work) => {
        const [flow, order] = await prepare(Order, session);
        await flow.within(work).fire(order, 'PAID');
        throw new Error('out of stock');
      });
      await expect(failing).rejects.toThrow('out of stock');
      expect((await firstIn(Order)).status).toBe('pending');
    });

    test('a forgotten within is an error, and nothing is written', async () => {
      const { Order } = await saved();
      await connection.transaction(async (session) => {
        const [flow, order] = await prepare(Order, session);
        await expect(flow.fire(order, 'PAID')).rejects.toThrow('in no unit of work');
      });
      expect((await firstIn(Order)).status).toBe('pending');
      expect(receipts).toEqual([]);
    });
  });

  test('a unit inside its transaction is an error', async () => {
    const { Order, order } = await saved();
    const flow = flowOf(Order, inContext, { afterCommit });
    const paying = connection.transaction((own) =>
      UnitOfWork.run((work) => flow.with(own).within(work).fire(order, 'PAID')),
    );
    await expect(paying).rejects.toThrow('the transaction is still open');
    expect(order.status).toBe(PENDING);
    expect(receipts).toEqual([]);
  });

  test('a session without a transaction needs no unit', async () => {
    const { Order, order } = await saved();
    await connection.withSession((own) => flowOf(Order, inContext, { afterCommit }).with(own).fire(order, 'PAID'));
    expect(receipts).toEqual([PAID]);
  });

  describe('when MongoDB retries after a write conflict', () => {
    /** Pays the order. The first try then meets a change from outside its transaction. */
    async function conflicting() {
      const { Order } = await saved();
      const Stock = await modelOf({ count: Number });
      await Stock.create({ count: 0 });
      let tries = 0;
      async function pay(own: ClientSession, work: UnitOfWork) {
        const order = await Order.findOne().session(own);
        await flowOf(Order, {}, { afterCommit }).within(work).fire(order, 'PAID');
        if (++tries === 1) await Stock.collection.updateOne({}, { $inc: { count: 1 } });
        await Stock.updateOne({}, { $inc: { count: 1 } }, { session: own });
        return tries;
      }
      return { Order, pay };
    }

    test('one unit for both tries is an error, and not two calls of afterCommit', async () => {
      const { Order, pay } = await conflicting();
      await expect(inUnit(pay)).rejects.toThrow('create a new one at the start of each try');
      expect((await firstIn(Order)).status).toBe('pending');
      expect(receipts).toEqual([]);
    });

    test("a conflict inside a hook is retried if the hook's own error is thrown", async () => {
      const { Order } = await saved();
      const Stock = await modelOf({ count: Number });
      await Stock.create({ count: 0 });
      let tries = 0;
      async function after({ subject }: any) {
        if (++tries === 1) await Stock.collection.updateOne({}, { $inc: { count: 1 } });
        await Stock.updateOne({}, { $inc: { count: 1 } }, { session: subject.$session() });
      }
      await connection.transaction(async (own) => {
        const order = await Order.findOne().session(own);
        await flowOf(Order, {}, { after })
          .fire(order, 'PAID')
          .catch((error: Error) => Promise.reject(error.cause));
      });
      expect(tries).toBe(2);
      expect((await firstIn(Order)).status).toBe('paid');
    });

    test('a new unit for each try calls afterCommit once', async () => {
      const { Order, pay } = await conflicting();
      let work = new UnitOfWork();
      const tries = await connection.transaction((own) => {
        work.rollback();
        return pay(own, (work = new UnitOfWork()));
      });
      await work.commit();
      expect(tries).toBe(2);
      expect((await firstIn(Order)).status).toBe('paid');
      expect(receipts).toEqual([PAID]);
    });
  });
});

describe('mistakes', () => {
  test.each<[string, (Order: any) => unknown, string]>([
    [
      'a lean document',
      (Order) =>
        Order.findOne()
          .lean()
          .then((lean: any) => ({ ...lean, status: PENDING })),
      'without lean()',
    ],
    ['a new document', (Order) => new Order(), 'not stored yet'],
    ['a document without its _id', (Order) => Order.findOne().select('-_id'), 'has no _id'],
  ])('%s is refused', async (_, load, message) => {
    const { Order } = await saved();
    await expect(flowOf(Order).fire(await load(Order), 'PAID')).rejects.toThrow(message);
    expect((await firstIn(Order)).status).toBe('pending');
  });

  test('a session that is no session is refused', async () => {
    const { Order, order } = await saved();
    await expect(flowOf(Order, { session: () => ({}) }).fire(order, 'PAID')).rejects.toThrow('session returned');
  });

  test('fireSync is refused before anything is sent', async () => {
    const { Order, order } = await saved();
    expect(() => flowOf(Order).fireSync(order, 'PAID')).toThrow('fireSync');
    expect((await firstIn(Order)).status).toBe('pending');
  });

  test.each<[string, object, string]>([
    ['nope', {}, 'no such path'],
    ['seen', {}, 'cannot be in an array'],
    ['seen.0', {}, 'cannot be in an array'],
    ['status', { sesion: inContext.session }, 'sesion'],
    ['status', { session: {} }, 'must be a function'],
    ['status', { checkVersion: 'yes' }, 'checkVersion'],
  ])('the path %s with %j is a definition error', async (field, options, message) => {
    const Order = await modelOf(definition());
    expect(() => compareAndSet<any>(Order, field, options)).toThrow(EnumDefinitionError);
    expect(() => compareAndSet<any>(Order, field, options)).toThrow(message);
  });

  test('a schema is no model', () => {
    expect(() => compareAndSet<any>(schemaOf(definition()), 'status')).toThrow('is not a model');
  });
});

test('in a race between processes, each document has one winner', async () => {
  const races = connection.collection('races');
  await races.insertMany(Array.from({ length: 50 }, () => ({ status: 'PENDING' })));
  const events = ['PAID', 'CANCELLED', 'PAID', 'CANCELLED'];
  // The adapter's source must find the Mongoose that is installed for these tests.
  const env = { ...process.env, NODE_PATH: join(home, 'node_modules') };
  const options = { cwd: root, env, execArgv: ['--require', 'tsx/cjs'] };
  const racers = events.map((event, i) =>
    fork(join(__dirname, 'racer.ts'), [mongodbUrl('transitions'), `${i}`, event], options),
  );
  const nextMessage = (racer: ChildProcess) =>
    new Promise<string[]>((resolve, reject) => {
      racer.once('message', resolve).once('close', (code) => reject(new Error(`A racer ended with ${code}.`)));
    });
  try {
    await Promise.all(racers.map(nextMessage));
    const results = Promise.all(racers.map(nextMessage));
    for (const racer of racers) racer.send('go');
    const claims = (await results).flatMap((ids, i) => ids.map((id) => `${id} ${i} ${events[i]}`));
    const stored = (await races.find().toArray()).map(({ _id, winner, status }) => `${_id} ${winner} ${status}`);
    expect(claims.sort()).toEqual(stored.sort());
  } finally {
    for (const racer of racers) racer.kill();
  }
}, 120_000);
