// Uses Mongoose without Enumerion.
import mongoose from 'mongoose';
import { firstIn, schemaOf, useDatabase } from '../adapters/mongoose/database.js';

const { connection, modelOf } = useDatabase('workarounds');
const documents = mongoose.Document.prototype as any;
afterEach(() => jest.restoreAllMocks());

const casts: { owner: unknown; isLoading: unknown }[] = [];
class Probe extends (mongoose.SchemaType as any) {
  static schemaName = 'Probe';
  constructor(path: string, options: object) {
    super(path, options, 'Probe');
  }
  cast(value: unknown, owner: any, isLoading: unknown) {
    casts.push({ owner, isLoading });
    if (value === 'fatal') owner.ownerDocument().$once('init', () => JSON.parse('fatal'));
    if (value === 'junk') throw new mongoose.Error.CastError('Probe', value, this.path);
    return value;
  }
}
(mongoose.Schema.Types as any).Probe = Probe;

describe('faults: when one is fixed, its workaround can go', () => {
  test('a stored value that cannot be cast is left out with no error', async () => {
    const Order = await modelOf({ status: { type: Probe, default: 'new' } });
    await Order.collection.insertOne({ status: 'junk' });
    expect((await Order.findOne()).status).toBeUndefined();
  });

  test('distinct casts nothing', async () => {
    const Order = await modelOf({ total: Number });
    await Order.collection.insertOne({ total: '7' });
    expect(await Order.distinct('total')).toEqual(['7']);
  });

  test('save writes a default that was filled in on loading', async () => {
    const Order = await modelOf({ status: { type: String, default: 'new' } });
    await Order.collection.insertOne({});
    const order = await Order.findOne();
    await Order.updateOne({}, { status: 'paid' });
    await order.save();
    expect(await firstIn(Order)).toEqual({ status: 'new' });
  });
});

describe('internals: when one changes, its workaround must change too', () => {
  test('cast is given a document as the owner, but not for a query, and is told when it loads', async () => {
    const Order = await modelOf({ status: Probe });
    const order = new Order({ status: 'a' });
    expect(casts.at(-1)!.owner).toBe(order);
    expect(casts.at(-1)!.isLoading).toBeFalsy();
    await Order.updateOne({}, { status: 'a' }, { upsert: true });
    expect(casts.at(-1)!.owner).not.toBeInstanceOf(mongoose.Document);
    await Order.findOne();
    expect(casts.at(-1)!.isLoading).toBe(true);
  });

  test('the error of an init listener fails the query', async () => {
    const Order = await modelOf({ child: schemaOf({ status: Probe }) });
    await Order.collection.insertOne({ child: { status: 'fatal' } });
    await expect(Order.findOne()).rejects.toThrow('JSON');
  });

  test("update validators call the type's doValidate", async () => {
    const Order = await modelOf({ status: { type: Probe, required: true } });
    const doValidate = jest.spyOn(Probe.prototype as any, 'doValidate');
    await Order.updateOne({}, { status: 'a' }, { runValidators: true });
    expect(doValidate.mock.calls[0]![0]).toBe('a');
  });

  test('an insert skips $toObject only if $__hasOnlyPrimitiveValues, and gives it three telling options', async () => {
    const Order = await modelOf({ status: String });
    const toObject = jest.spyOn(documents, '$toObject');
    await Order.insertMany([{ status: 'a' }]);
    expect(toObject).not.toHaveBeenCalled();
    jest.spyOn(documents, '$__hasOnlyPrimitiveValues').mockReturnValue(false);
    await Order.insertMany([{ status: 'a' }]);
    expect(toObject.mock.calls[0]![0]).toMatchObject({ depopulate: true, transform: false, getters: false });
  });

  test('save sends the update that $__delta gives', async () => {
    const Order = await modelOf({ status: String });
    const order = (await Order.create({ status: 'a' })).set({ status: 'b' });
    const delta = order.$__delta();
    expect(delta[1]).toEqual({ $set: { status: 'b' } });
    delta[1].$set.status = 'c';
    jest.spyOn(documents, '$__delta').mockReturnValue(delta);
    await order.save();
    expect(await firstIn(Order)).toEqual({ status: 'c' });
  });

  test('distinct runs __distinct, with the path in _distinct', async () => {
    const Order = await modelOf({ status: String });
    jest.spyOn(mongoose.Query.prototype as any, '__distinct').mockImplementation(async function (this: any) {
      return [this._distinct];
    });
    expect(await Order.distinct('status')).toEqual(['status']);
  });

  test('a change to _doc is seen and not saved, and $__.savedState holds the value before an assignment', async () => {
    const Order = await modelOf({ status: String });
    const order = await Order.create({ status: 'a' });
    order._doc.status = 'b';
    expect(order.status).toBe('b');
    expect(order.modifiedPaths()).toEqual([]);
    order.status = 'c';
    expect(order.$__.savedState).toEqual({ status: 'b' });
  });

  test('a schema is in $__schema, names its timestamps in $timestamps, and marks a discriminator key', async () => {
    const Order = await modelOf({}, { timestamps: { updatedAt: 'changed' } });
    expect(new Order().$__schema).toBe(Order.schema);
    expect(Order.schema.$timestamps.updatedAt).toBe('changed');
    expect(Order.discriminator('Rush', schemaOf({})).schema.path('__t').options.$skipDiscriminatorCheck).toBe(true);
  });

  test('transactionAsyncLocalStorage holds the current session', async () => {
    mongoose.set('transactionAsyncLocalStorage', true);
    const base = connection.base as any;
    expect(
      await connection.transaction(async (own) => base.transactionAsyncLocalStorage.getStore().session === own),
    ).toBe(true);
    mongoose.set('transactionAsyncLocalStorage', false);
  });

  test('a session has a new transaction object for each transaction', async () => {
    const session: any = await connection.startSession();
    const first = await session.withTransaction(async () => session.transaction);
    const second = await session.withTransaction(async () => session.transaction);
    await session.endSession();
    expect(first).toBeDefined();
    expect(second).not.toBe(first);
  });

  test('a transaction object says afterwards whether it was aborted', async () => {
    const seen: any[] = [];
    await connection.transaction(async (session: any) => seen.push(session.transaction));
    await connection.transaction((session: any) => Promise.reject(seen.push(session.transaction))).catch(() => {});
    expect(seen.map(({ state }) => state === 'TRANSACTION_ABORTED')).toEqual([false, true]);
  });

  test('shardval holds the stored values of the shard key', async () => {
    const Order = await modelOf({ region: String }, { shardKey: { region: 1 } });
    const order = await Order.create({ region: 'north' });
    expect(order.set({ region: 'south' }).$__.shardval).toEqual({ region: 'north' });
  });

  test('a failed transaction restores the version from before a save', async () => {
    const Order = await modelOf({ status: String }, { optimisticConcurrency: true });
    const order = await Order.create({ status: 'a' });
    const failing = connection.transaction(async (session) => {
      await order.set({ status: 'b' }).save({ session });
      throw new Error('stop');
    });
    await expect(failing).rejects.toThrow('stop');
    expect(order.__v).toBe(0);
  });
});
