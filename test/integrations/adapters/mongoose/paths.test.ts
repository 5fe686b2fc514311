import { enrich, Enum, EnumDefinitionError, enumOf, UnknownMemberError, Unrecognized } from 'enumerion';
import { enumPath } from 'enumerion/mongoose';
import { columnOf } from 'enumerion/sql';
import mongoose from 'mongoose';
import { CANCELLED, Channel, OrderStatus, PAID, PENDING, Priority, SHIPPED, Swapped } from '../../../support/enums.js';
import { firstIn, schemaOf, storedIn, useDatabase } from './database.js';

const { modelOf } = useDatabase('paths');
const { CastError, ValidationError } = mongoose.Error;

const Channels = enrich('Channel', Channel, { EMAIL: {}, SMS: {} });
const Size = Enum.define('Size', { S: { n: 0 }, L: { n: 1 } }, { value: 'n', wire: { as: 'value' }, coerce: 'wire' });
const [NEWER, NEWEST] = [new Unrecognized('REFUNDED'), new Unrecognized(77)];

/** The title, the enum, the options, two members, and what is stored for each. */
const KINDS: [string, any, object, unknown, unknown, unknown, unknown][] = [
  ['a class', OrderStatus, {}, PENDING, PAID, 'PENDING', 'PAID'],
  ['a class by value', OrderStatus, { as: 'value' }, PENDING, PAID, 10, 20],
  ['a class in lower case', OrderStatus, { case: 'lower' }, PENDING, PAID, 'pending', 'paid'],
  ['a class that coerces to numbers, by name', Size, { as: 'name' }, Size.S, Size.L, 'S', 'L'],
  ['an enriched enum', Channels, {}, Channels.EMAIL, Channels.SMS, 'email', 'sms'],
  ['a codec', enumOf(OrderStatus, { case: 'kebab' }), {}, PENDING, PAID, 'pending', 'paid'],
  ['a numeric enum', Priority, {}, Priority.LOW, Priority.VERY_HIGH, 'LOW', 'VERY_HIGH'],
  ['a numeric enum by value', Priority, { as: 'value' }, Priority.LOW, Priority.VERY_HIGH, 0, 2],
  ['a string enum', Channel, {}, Channel.EMAIL, Channel.SMS, 'EMAIL', 'SMS'],
  ['a string enum by value', Channel, { as: 'value' }, Channel.EMAIL, Channel.SMS, 'email', 'sms'],
  ['an open path', OrderStatus, { open: true, case: 'lower' }, PENDING, NEWER, 'pending', 'REFUNDED'],
  ['an open path of numbers', OrderStatus, { open: true, as: 'value' }, PENDING, NEWEST, 10, 77],
];

describe.each(KINDS)('%s', (_, source, options, a, b, storedA, storedB) => {
  const path = (more: object = {}) => enumPath(source, { ...options, ...more });
  const part = () => schemaOf({ one: path(), list: [path()] }, { _id: false });
  /** The same value in every kind of place. */
  const everywhere = (value: unknown) => ({
    one: value,
    list: [value],
    grid: [[value]],
    nested: { one: value, list: [value] },
    child: { one: value, list: [value] },
    children: [{ one: value, list: [value] }],
    map: { key: value },
    lists: { key: [value] },
    parts: { key: { one: value, list: [value] } },
  });
  const leaves = (value: unknown) => ({
    one: value,
    'list.0': value,
    'grid.0.0': value,
    'nested.one': value,
    'nested.list.0': value,
    'child.one': value,
    'child.list.0': value,
    'children.0.one': value,
    'children.0.list.0': value,
    'map.key': value,
    'lists.key.0': value,
    'parts.key.one': value,
    'parts.key.list.0': value,
  });
  const plain = (document: any) => {
    const fields = document.toObject({ flattenMaps: true, versionKey: false });
    delete fields._id;
    return fields;
  };

  let Order: any;
  beforeAll(async () => {
    Order = await modelOf({
      one: path(),
      list: [path()],
      grid: [[path()]],
      nested: { one: path(), list: [path()] },
      child: part(),
      children: [part()],
      map: { type: Map, of: path() },
      lists: { type: Map, of: [path()] },
      parts: { type: Map, of: part() },
    });
  });
  beforeEach(() => Order.deleteMany());
  const loaded = async (value = a) => Order.findById((await Order.create(everywhere(value)))._id);

  test.each<[string, (fields: object) => unknown]>([
    ['save', (fields) => new Order(fields).save()],
    ['create', (fields) => Order.create(fields)],
    ['insertMany', (fields) => Order.insertMany([fields])],
    ['bulkSave', (fields) => Order.bulkSave([new Order(fields)])],
    ['bulkWrite', (fields) => Order.bulkWrite([{ insertOne: { document: fields } }])],
    ['an upsert', (fields) => Order.updateOne({}, { $setOnInsert: fields }, { upsert: true })],
    ['a copy of a document', (fields) => Order.create(new Order(fields).toObject())],
  ])('%s inserts serialized values', async (_, insert) => {
    await insert(everywhere(b));
    expect(await storedIn(Order)).toEqual([everywhere(storedB)]);
  });

  test('a document with no array or object is converted too', async () => {
    const Flat = await modelOf({ one: path(), other: path({ default: a }) });
    await Flat.create({ one: b });
    await Flat.insertMany([{ one: b }]);
    await Flat.updateOne({ one: a }, { $set: { one: b } }, { upsert: true });
    expect(await storedIn(Flat)).toEqual(Array(3).fill({ one: storedB, other: storedA }));
  });

  test('a document holds members before and after it is saved', async () => {
    const order = new Order(everywhere(b));
    expect(plain(order)).toEqual(everywhere(b));
    expect(plain(await order.save())).toEqual(everywhere(b));
  });

  test('a loaded document holds the members themselves, and has no changes', async () => {
    const order = await loaded();
    for (const key of Object.keys(leaves(a))) expect(order.get(key)).toBe(a);
    expect(order.list.map((item: unknown) => item)[0]).toBe(a);
    expect(order.list.includes(a)).toBe(true);
    expect(order.toObject().one).toBe(a);
    expect(order.$clone().one).toBe(a);
    expect(order.modifiedPaths()).toEqual([]);
  });

  test.each<[string, (order: any) => unknown]>([
    ['save of whole values', (order) => order.set(everywhere(b)).save()],
    ['save of single items', (order) => order.set(leaves(b)).save()],
    ['save after overwrite', (order) => order.overwrite(everywhere(b)).save()],
    ['save of serialized values', (order) => order.set(everywhere(b instanceof Unrecognized ? b : storedB)).save()],
    ['bulkSave', (order) => Order.bulkSave([order.set(leaves(b))])],
    ["a document's updateOne", (order) => order.updateOne(everywhere(b))],
    ['replaceOne', () => Order.replaceOne({ one: a }, everywhere(b))],
    ['findOneAndReplace', () => Order.findOneAndReplace({ one: a }, everywhere(b))],
    ['bulkWrite', () => Order.bulkWrite([{ updateOne: { filter: { one: a }, update: everywhere(b) } }])],
    ['bulkWrite of items', () => Order.bulkWrite([{ updateMany: { filter: { one: a }, update: leaves(b) } }])],
    ['a replacing bulkWrite', () => Order.bulkWrite([{ replaceOne: { filter: {}, replacement: everywhere(b) } }])],
  ])('%s writes serialized values', async (_, write) => {
    await write(await loaded());
    expect(await storedIn(Order)).toEqual([everywhere(storedB)]);
  });

  describe.each([false, true])('with runValidators: %s', (runValidators) => {
    test.each(['updateOne', 'updateMany', 'findOneAndUpdate'])('%s takes members', async (method) => {
      await loaded();
      await Order[method]({ one: a }, everywhere(b), { runValidators });
      expect(await storedIn(Order)).toEqual([everywhere(storedB)]);
      await Order[method]({ one: b }, { $set: leaves(a) }, { runValidators });
      expect(await storedIn(Order)).toEqual([everywhere(storedA)]);
    });

    test.each<[string, object, unknown[]]>([
      ['$push', { $push: { list: b } }, [storedA, storedB]],
      ['$push with $each', { $push: { list: { $each: [b, b], $position: 0 } } }, [storedB, storedB, storedA]],
      ['$addToSet', { $addToSet: { list: { $each: [a, b] } } }, [storedA, storedB]],
      ['$pull', { $pull: { list: a } }, []],
      ['$pull with $in', { $pull: { list: { $in: [a, b] } } }, []],
      ['$pullAll', { $pullAll: { list: [a] } }, []],
      ['a positional $set', { $set: { 'list.$': b } }, [storedB]],
      ['a $set of every item', { $set: { 'list.$[]': b } }, [storedB]],
    ])('%s takes members', async (_, update, list) => {
      await loaded();
      await Order.updateOne({ list: a }, update, { runValidators });
      expect((await firstIn(Order)).list).toEqual(list);
    });

    test('an update refuses an unknown value in every place', async () => {
      await loaded();
      for (const [key, junk] of [...Object.entries(everywhere('NOPE')), ...Object.entries(leaves('NOPE'))]) {
        await expect(Order.updateOne({}, { [key]: junk }, { runValidators })).rejects.toThrow('NOPE');
        await expect(Order.findOneAndUpdate({}, { [key]: junk }, { runValidators })).rejects.toThrow('NOPE');
      }
      await expect(Order.updateOne({}, { $push: { list: 'NOPE' } }, { runValidators })).rejects.toThrow('NOPE');
      expect(await storedIn(Order)).toEqual([everywhere(storedA)]);
    });
  });

  test('arrayFilters take members', async () => {
    await loaded();
    const update = { 'list.$[item]': b, 'children.$[child].one': b };
    await Order.updateOne({}, update, { arrayFilters: [{ item: a }, { 'child.one': a }] });
    expect(await firstIn(Order)).toMatchObject({ list: [storedB], children: [{ one: storedB }] });
  });

  test('every other way of writing refuses an unknown value in every place', async () => {
    const { _id } = await loaded();
    for (const [key, value] of Object.entries(everywhere('NOPE'))) {
      const junk = { [key]: value };
      await expect(Order.create(junk)).rejects.toThrow(ValidationError);
      await expect(Order.insertMany([junk])).rejects.toThrow(ValidationError);
      await expect(Order.bulkWrite([{ insertOne: { document: junk } }])).rejects.toThrow('NOPE');
      await expect(Order.bulkWrite([{ updateOne: { filter: {}, update: junk } }])).rejects.toThrow('NOPE');
      await expect(Order.replaceOne({}, junk)).rejects.toThrow('NOPE');
      await expect((await Order.findById(_id)).set(junk).save()).rejects.toThrow(ValidationError);
    }
    expect(await storedIn(Order)).toEqual([everywhere(storedA)]);
  });

  test.each<[string, (list: any) => unknown, unknown[]]>([
    ['push', (list) => list.push(b), [storedA, storedB]],
    ['push at a position', (list) => list.push({ $each: [b], $position: 0 }), [storedB, storedA]],
    ['addToSet', (list) => list.addToSet(a, b), [storedA, storedB]],
    ['unshift', (list) => list.unshift(b), [storedB, storedA]],
    ['splice', (list) => list.splice(0, 1, b), [storedB]],
    ['an assignment', (list) => (list[0] = b), [storedB]],
    ['pull', (list) => list.pull(a), []],
    ['$pop', (list) => list.$pop(), []],
  ])('%s on an array is saved', async (_, change, list) => {
    const order = await loaded();
    const listsOf = (fields: any) => [fields.list, fields.nested.list, fields.child.list, fields.children[0].list];
    for (const one of [...listsOf(order), order.lists.get('key'), order.parts.get('key').list]) change(one);
    await order.save();
    const stored = await firstIn(Order);
    expect([...listsOf(stored), stored.lists.key, stored.parts.key.list]).toEqual(Array(6).fill(list));
  });

  test('changes to maps and subdocuments are saved', async () => {
    const order = await loaded();
    order.map.set('other', b);
    order.map.delete('key');
    order.parts.set('other', { one: b });
    order.children.push({ one: b });
    order.grid.push([b]);
    await order.save();
    const stored = await firstIn(Order);
    expect(stored.map).toEqual({ other: storedB });
    expect(stored.parts.other.one).toBe(storedB);
    expect(stored.children[1].one).toBe(storedB);
    expect(stored.grid).toEqual([[storedA], [storedB]]);
    expect(order.map.get('other')).toBe(b);
  });

  test('a subdocument without an _id can be pulled', async () => {
    const order = await loaded();
    order.children.pull(order.children[0]);
    await order.save();
    expect((await firstIn(Order)).children).toEqual([]);
  });

  test('a subdocument that was loaded through $elemMatch is saved', async () => {
    await loaded();
    const order = await Order.findOne({}, { children: { $elemMatch: { one: storedA } } });
    order.children[0].one = b;
    await order.save();
    expect((await firstIn(Order)).children[0].one).toBe(storedB);
  });

  test('filters take members', async () => {
    await Order.create([everywhere(a), everywhere(b)]);
    const filters = [
      ...Object.keys(leaves(b)).flatMap((key) => [{ [key]: b }, { [key]: { $in: [b] } }, { [key]: { $ne: a } }]),
      { one: [b] },
      { one: { $nin: [a] } },
      { one: { $not: { $eq: a } } },
      { $or: [{ one: b }] },
      { list: b },
      { list: [b] },
      { list: { $in: [b] } },
      { list: { $all: [b] } },
      { list: { $elemMatch: { $eq: b } } },
      { 'children.one': b },
      { children: { $elemMatch: { one: b } } },
      { child: { one: b, list: [b] } },
    ];
    for (const filter of filters) {
      expect({ filter, found: await Order.find(filter).lean() }).toMatchObject({ filter, found: [{ one: storedB }] });
    }
    expect(await Order.where('one').in([b]).clone().countDocuments()).toBe(1);
    expect((await Order.find({ one: a }).findOne({ one: b }).lean()).one).toBe(storedB);
    expect(await Order.countDocuments({ one: b }).setOptions({ sanitizeFilter: true })).toBe(1);
  });

  test('a filter refuses an unknown value', async () => {
    await expect(Order.find({ one: 'NOPE' })).rejects.toThrow(CastError);
    await expect(Order.find({ list: { $in: [a, 'NOPE'] } })).rejects.toThrow(CastError);
  });

  test('distinct gives members', async () => {
    await loaded(b);
    for (const key of ['one', 'list', 'nested.one', 'child.one', 'children.one', 'map.key', 'parts.key.list']) {
      expect({ key, values: await Order.distinct(key, { one: b }) }).toEqual({ key, values: [b] });
    }
  });

  test('lean and aggregate give serialized values, which hydrate converts', async () => {
    await loaded(b);
    const lean = await Order.findOne().lean();
    expect(lean).toMatchObject(everywhere(storedB));
    const $match = { one: columnOf(source, options).toStored(b as never) };
    expect(await Order.aggregate([{ $match }])).toEqual([lean]);
    expect(plain(Order.hydrate(lean))).toEqual(everywhere(b));
  });

  test('junk in any place fails the query that loads it', async () => {
    for (const [key, value] of Object.entries(everywhere(true))) {
      await Order.collection.replaceOne({}, { [key]: value }, { upsert: true });
      await expect(Order.find()).rejects.toThrow(UnknownMemberError);
    }
  });
});

describe('junk in the database', () => {
  test.each<[string, object, unknown, string]>([
    ['an unknown name', {}, 'NOPE', '"NOPE" is not an OrderStatus'],
    ['another case', {}, 'paid', '"paid" is not an OrderStatus'],
    ['padding', {}, 'PAID ', '"PAID "'],
    ['a number as text', { as: 'value' }, '20', 'this path stores 20'],
    ['a number on an open path of names', { open: true }, 7, 'this path stores "7"'],
    ['an object', { open: true }, { name: 'PAID' }, 'is not an OrderStatus'],
    ['an array', {}, ['PAID'], 'is not an OrderStatus'],
    ['a member that is left out', { except: ['PAID'] }, 'PAID', 'PAID'],
  ])('%s is an error, even on a path with a default', async (_, options, status, message) => {
    const Order = await modelOf({ status: enumPath(OrderStatus, { ...options, default: PENDING }) });
    await Order.collection.insertOne({ status });
    const error = { code: 'CORRUPT_VALUE', message: expect.stringContaining(message) };
    await expect(Order.findOne()).rejects.toMatchObject(error);
    await expect(Order.find().cursor().next()).rejects.toMatchObject(error);
    expect((await Order.findOne().lean()).status).toEqual(status);
  });

  test('it fails distinct and populate too', async () => {
    const Order = await modelOf({ status: enumPath(OrderStatus) });
    const Parcel = await modelOf({ order: { type: 'ObjectId', ref: Order } });
    await Parcel.create({ order: (await Order.collection.insertOne({ status: 'NOPE' })).insertedId });
    await expect(Order.distinct('status')).rejects.toThrow(UnknownMemberError);
    await expect(Parcel.findOne().populate('order')).rejects.toThrow(UnknownMemberError);
  });

  test('an open path keeps it through a save of the whole array', async () => {
    const Order = await modelOf({ history: [enumPath(OrderStatus, { open: true })] });
    await Order.collection.insertOne({ history: ['REFUNDED'] });
    const order = await Order.findOne();
    expect(order.history[0]).toBeInstanceOf(Unrecognized);
    order.history.unshift(PAID);
    await order.save();
    expect(await firstIn(Order)).toEqual({ history: ['PAID', 'REFUNDED'] });
  });

  test('a 64-bit integer is no junk', async () => {
    const Order = await modelOf({ status: enumPath(OrderStatus, { as: 'value' }) });
    await Order.collection.insertOne({ status: 20n });
    expect((await Order.findOne({}, null, { useBigInt64: true })).status).toBe(PAID);
  });
});

describe('aliases', () => {
  let Order: any;
  beforeEach(async () => {
    Order = await modelOf({ status: enumPath(OrderStatus), history: [enumPath(OrderStatus)] });
    await Order.collection.insertOne({ status: 'CANCELED', history: ['CANCELED', 'PAID'] });
  });

  test('an alias is read as its member', async () => {
    await Order.create({ status: 'CANCELED' });
    expect((await storedIn(Order))[1].status).toBe('CANCELLED');
    expect((await Order.findOne()).status).toBe(CANCELLED);
    expect(await Order.distinct('status')).toEqual([CANCELLED]);
  });

  test('a filter for the member misses an alias, and a filter for the alias finds it', async () => {
    expect(await Order.countDocuments({ status: CANCELLED })).toBe(0);
    await Order.updateMany({ status: 'CANCELED' }, { status: CANCELLED });
    expect(await Order.countDocuments({ status: CANCELLED })).toBe(1);
  });

  test("pull removes a member's alias", async () => {
    const order = await Order.findOne();
    order.history.pull(CANCELLED);
    await order.save();
    expect((await firstIn(Order)).history).toEqual(['PAID']);
  });
});

describe("Mongoose's options", () => {
  test('required refuses a missing value, and accepts the member 0', async () => {
    const Task = await modelOf({ priority: enumPath(Priority, { required: true, as: 'value' }) });
    await expect(Task.create({})).rejects.toThrow('`priority` is required');
    expect((await Task.create({ priority: Priority.LOW })).priority).toBe(Priority.LOW);
  });

  test('null is stored and found as null', async () => {
    const Order = await modelOf({ status: enumPath(OrderStatus), history: [enumPath(OrderStatus)] });
    await Order.create({ status: null, history: [null] });
    expect(await firstIn(Order)).toEqual({ status: null, history: [null] });
    expect((await Order.findOne({ status: null })).status).toBeNull();
  });

  test('defaults are members, also for a stored document that lacks the path', async () => {
    const Task = await modelOf({
      priority: enumPath(Priority, { default: Priority.NORMAL }),
      seen: { type: [enumPath(Priority)], default: [Priority.LOW] },
    });
    await Task.collection.insertOne({});
    const task = await Task.findOne();
    expect(task.toObject()).toMatchObject({ priority: Priority.NORMAL, seen: [Priority.LOW] });
    await task.save();
    expect(await storedIn(Task)).toEqual([{ priority: 'NORMAL', seen: ['LOW'] }]);
  });

  test('an upsert stores the default of an array', async () => {
    const Task = await modelOf({ title: String, seen: { type: [enumPath(Priority)], default: [Priority.LOW] } });
    await Task.updateOne({}, { title: 'a' }, { upsert: true });
    expect(await firstIn(Task)).toEqual({ title: 'a', seen: ['LOW'] });
  });

  test('a validator is given the member, also under runValidators', async () => {
    const validate = (status: unknown) => status !== SHIPPED;
    const Order = await modelOf({ status: { ...enumPath(OrderStatus, { case: 'lower' }), validate } });
    await expect(Order.create({ status: SHIPPED })).rejects.toThrow(ValidationError);
    await expect(Order.updateOne({}, { status: SHIPPED }, { runValidators: true })).rejects.toThrow(ValidationError);
  });

  test('a unique index compares serialized values', async () => {
    const Order = await modelOf({ status: { ...enumPath(OrderStatus), unique: true } });
    await Order.create({ status: PAID });
    await expect(Order.create({ status: PAID })).rejects.toMatchObject({ code: 11000 });
  });

  test("toJSON holds members, which JSON writes as the enum does and not as the path's options do", async () => {
    const Order = await modelOf({ status: enumPath(OrderStatus, { as: 'value' }), priority: enumPath(Priority) });
    const order = new Order({ status: PAID, priority: Priority.NORMAL });
    expect(order.toJSON().status).toBe(PAID);
    expect(JSON.parse(JSON.stringify(order))).toMatchObject({ status: 'PAID', priority: 1 });
  });

  test("a schema's own toObject options do not reach MongoDB", async () => {
    const toObject = { getters: true, virtuals: true, transform: () => ({}) };
    const Order = await modelOf({ child: schemaOf({ priority: enumPath(Priority) }, { _id: false, toObject }) });
    const order = await Order.create({ child: { priority: Priority.LOW } });
    await order.set({ child: { priority: Priority.NORMAL } }).save();
    expect(await firstIn(Order)).toEqual({ child: { priority: 'NORMAL' } });
  });

  test('numbers can be compared, and names cannot', async () => {
    const Order = await modelOf({ code: enumPath(OrderStatus, { as: 'value' }), name: enumPath(OrderStatus) });
    await Order.create([{ code: PENDING }, { code: SHIPPED }]);
    expect(await Order.countDocuments({ code: { $gt: PAID } })).toBe(1);
    await expect(Order.find({ name: { $gt: PAID } })).rejects.toThrow("Can't use $gt");
  });

  test('discriminators convert their own paths', async () => {
    const schema = schemaOf({ events: [schemaOf({}, { _id: false, discriminatorKey: 'kind' })] });
    schema.path('events').discriminator('Raised', schemaOf({ to: enumPath(Priority) }, { _id: false }));
    const Task = await modelOf(schema.clone());
    const Urgent = Task.discriminator('Urgent', schemaOf({ priority: enumPath(Priority) }));
    await Urgent.create({ priority: Priority.LOW, events: [{ kind: 'Raised', to: Priority.LOW }] });
    const task = await Task.findOne();
    task.priority = task.events[0].to = Priority.NORMAL;
    await task.save();
    expect(await firstIn(Task)).toEqual({
      __t: 'Urgent',
      priority: 'NORMAL',
      events: [{ kind: 'Raised', to: 'NORMAL' }],
    });
  });

  test.each<[string, (leaf: any) => any, (leaf: object) => unknown, (held: any) => any]>([
    ['an array of arrays', (leaf) => [[leaf]], (leaf) => [[leaf]], (held) => held[0][0]],
    ['a map', (leaf) => ({ type: Map, of: leaf }), (leaf) => ({ a: leaf }), (held) => held.get('a')],
    ['a map of arrays', (leaf) => ({ type: Map, of: [leaf] }), (leaf) => ({ a: [leaf] }), (held) => held.get('a')[0]],
    [
      'an array of subdocuments',
      (leaf) => [schemaOf({ leaf }, { _id: false })],
      (leaf) => [{ leaf }],
      (held) => held[0].leaf,
    ],
  ])('a change is converted when the only enum is in a subdocument in %s', async (_, define, wrap, leafIn) => {
    const leaf = schemaOf({ priority: enumPath(Priority) }, { _id: false });
    const Task = await modelOf(schemaOf({ held: define(leaf) }).clone());
    await Task.create({ held: wrap({ priority: Priority.LOW }) });
    const task = await Task.findOne();
    leafIn(task.held).priority = Priority.NORMAL;
    await task.save();
    expect(await firstIn(Task)).toEqual({ held: wrap({ priority: 'NORMAL' }) });
  });

  test.each(['an array', 'one subdocument'])(
    'a change is converted when the only enum is in a discriminator of %s, added after a save',
    async (kind) => {
      const wrap = (event: object) => (kind === 'an array' ? [event] : event);
      const raised = schemaOf({ to: enumPath(Priority) }, { _id: false });
      const event = schemaOf({}, { _id: false, discriminatorKey: 'kind' });
      const Task = await modelOf({ title: String, events: wrap(event) });
      await (await Task.create({ title: 'a' })).set({ title: 'b' }).save();

      Task.schema.path('events').discriminator('Raised', raised, { clone: false });
      await Task.collection.updateOne({}, { $set: { events: wrap({ kind: 'Raised', to: 'LOW' }) } });
      const task = await Task.findOne();
      [task.events].flat()[0].to = Priority.NORMAL;
      await task.save();
      expect(await firstIn(Task)).toEqual({ title: 'b', events: wrap({ kind: 'Raised', to: 'NORMAL' }) });
    },
  );

  test('a change is converted in a subdocument that its schema gained after a save', async () => {
    const child = schemaOf({ priority: enumPath(Priority) }, { _id: false });
    const Task = await modelOf({ title: String });
    await (await Task.create({ title: 'a' })).set({ title: 'b' }).save();

    Task.schema.add({ child });
    Task.recompileSchema();
    await Task.collection.updateOne({}, { $set: { child: { priority: 'LOW' } } });
    await (await Task.findOne()).set('child.priority', Priority.NORMAL).save();
    expect(await firstIn(Task)).toEqual({ title: 'b', child: { priority: 'NORMAL' } });
  });

  test('a schema that contains itself, and has no enum, is saved', async () => {
    const node = schemaOf({ title: String }, { _id: false });
    node.add({ children: [node] });
    const Tree = await modelOf({ root: node });
    await (await Tree.create({ root: { title: 'a' } })).set('root.title', 'b').save();
    expect(await firstIn(Tree)).toEqual({ root: { title: 'b', children: [] } });
  });

  test('a CastError has the reason', async () => {
    const Order = await modelOf({ status: enumPath(OrderStatus) });
    const error = await Order.updateOne({}, { status: Channels.SMS }).catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(CastError);
    expect(error.path).toBe('status');
    expect(error.reason).toBeInstanceOf(UnknownMemberError);
  });
});

test.each<[string, () => unknown, string]>([
  ['a misspelt option', () => enumPath(OrderStatus, { requird: true } as never), 'Use one of: required, default'],
  ['a required that is no boolean', () => enumPath(OrderStatus, { required: 'yes' } as never), 'required'],
  ['an ambiguous stored value', () => enumPath(Swapped), 'ambiguous'],
  ['an _id', () => schemaOf({ _id: enumPath(OrderStatus) }), "cannot be a document's _id"],
  ['a reference', () => schemaOf({ to: { ...enumPath(OrderStatus), ref: 'Order' } }), 'cannot refer'],
  ['a spread enum', () => schemaOf({ to: { ...enumPath(OrderStatus), enum: [PAID] } }), 'ignore the option "enum"'],
  ['a spread min', () => schemaOf({ to: { ...enumPath(Priority), min: 0 } }), 'ignore the option "min"'],
  ['only the type', () => schemaOf({ status: { type: enumPath(OrderStatus).type } }), 'Spread the whole result'],
])('%s is a definition error', (_, define, message) => {
  expect(define).toThrow(EnumDefinitionError);
  expect(define).toThrow(message);
});

test('a default that is no member is refused', () => {
  expect(() => enumPath(OrderStatus, { default: 'NOPE' } as never)).toThrow(UnknownMemberError);
});

test('a discriminator key is refused', async () => {
  const Task = await modelOf({ kind: enumPath(Priority) }, { discriminatorKey: 'kind' });
  expect(() => Task.discriminator('LOW', schemaOf({}))).toThrow('cannot be a discriminator key');
});
