import { DataSource, EntityMetadata, EntitySchema, Equal, FindOperator, ILike, In, Like, Raw } from 'typeorm';

// Both directions mark their result, so that a second conversion shows.
const transformer = { to: jest.fn((value) => value && `to ${value}`), from: (value) => `from ${value}` };

const Order = new EntitySchema<any>({
  name: 'order',
  columns: {
    id: { type: 'integer', primary: true },
    status: { type: 'text', default: 'PENDING', transformer },
    locked: { type: 'text', default: 'old', update: false },
    note: { type: 'text', nullable: true },
    updated: { type: 'datetime', updateDate: true },
  },
});
const database = new DataSource({ type: 'sqljs', entities: [Order], synchronize: true });
const orders = database.getRepository(Order);

beforeAll(() => database.initialize());
afterAll(() => database.destroy());
beforeEach(async () => {
  await orders.clear();
  transformer.to.mockClear();
});
afterEach(() => jest.restoreAllMocks());

describe('faults: when one is fixed, its workaround can go', () => {
  test.each([
    ['Like', Like('PA%'), 'PA%'],
    ['ILike', ILike('pa%'), 'pa%'],
    ['Raw', Raw('1'), '1'],
  ])('the operand of %s is given to a transformer as if it were to be stored', (_, status, operand) => {
    orders.createQueryBuilder().setFindOptions({ where: { status } }).getQuery();
    expect(transformer.to.mock.calls).toEqual([[operand]]);
  });

  test('In([...]) is converted in place, and again on each use', async () => {
    const status = In(['PAID']);
    await orders.findBy({ status });
    await orders.findBy({ status });
    expect(status.value).toEqual(['to to PAID']);
  });

  test('without RETURNING, an inserted default is converted twice', async () => {
    expect((await orders.save({ id: 1 })).status).toBe('from from PENDING');
  });

  test('even a query builder cannot write a column with update: false', async () => {
    await orders.insert({ id: 1 });
    await orders.createQueryBuilder().update().set({ locked: 'new', note: 'new' }).execute();
    expect(await orders.findOneBy({ id: 1 })).toMatchObject({ locked: 'old', note: 'new' });
  });
});

describe('internals: when one changes, its workaround must change too', () => {
  test("an operator is converted by its transformValue, which is given the column's transformer", async () => {
    const transformValue = jest.spyOn(FindOperator.prototype, 'transformValue');
    const status = Like('PA%');
    await orders.findBy({ status });
    expect(transformValue.mock.contexts[0]).toBe(status);
    expect(transformValue.mock.calls[0]![0]).toBe(transformer);
  });

  test("createPropertiesMap is called when an entity's columns are known, and may replace a transformer", async () => {
    const original = EntityMetadata.prototype.createPropertiesMap;
    jest.spyOn(EntityMetadata.prototype, 'createPropertiesMap').mockImplementation(function (this: EntityMetadata) {
      this.findColumnWithPropertyPath('status')!.transformer = { to: () => this.connection.options.type, from: String };
      return original.call(this);
    });
    const other = await new DataSource({ type: 'sqljs', entities: [Order], synchronize: true }).initialize();
    await other.getRepository(Order).insert({ id: 1, status: 'PAID' });
    expect(await other.query('SELECT status FROM "order"')).toEqual([{ status: 'sqljs' }]);
    expect(orders.metadata.findColumnWithPropertyPath('status')!.transformer).toBe(transformer);
    await other.destroy();
  });

  test("the text operators have the types 'like', 'ilike' and 'raw'", () => {
    expect(Like('').type).toBe('like');
    expect(ILike('').type).toBe('ilike');
    expect(Raw('').type).toBe('raw');
  });

  test('an operator is marked by its property @instanceof', () => {
    expect(In([])['@instanceof']).toBe(Symbol.for('FindOperator'));
    expect(Equal('')['@instanceof']).toBe(Symbol.for('EqualOperator'));
  });

  test("an update reads a column's isUpdate only inside its own getQuery", async () => {
    await orders.insert({ id: 1 });
    const column = orders.metadata.findColumnWithPropertyPath('locked')!;
    const update = orders.createQueryBuilder().update().set({ locked: 'new' });
    const getQuery = update.getQuery.bind(update);
    update.getQuery = () => {
      column.isUpdate = true;
      const query = getQuery();
      column.isUpdate = false;
      return query;
    };
    await update.execute();
    expect((await orders.findOneBy({ id: 1 })).locked).toBe('new');
  });

  test("a query runner's transactionDepth counts the transaction and its savepoints", async () => {
    const depths: number[] = [];
    await database.transaction(async (outer) => {
      const record = async () => void depths.push((outer.queryRunner as any).transactionDepth);
      await record();
      await outer.transaction(record);
      await record();
    });
    expect(depths).toEqual([1, 2, 1]);
  });

  test('a subscriber is told of an end after transactionDepth has fallen', async () => {
    const depths: number[] = [];
    const record = ({ queryRunner }: any) => void depths.push(queryRunner.transactionDepth);
    database.subscribers.push({ afterTransactionCommit: record, afterTransactionRollback: record });
    await database.transaction((outer) => outer.transaction(() => Promise.reject(new Error())).catch(() => {}));
    database.subscribers.pop();
    expect(depths).toEqual([1, 0]);
  });

  test("the driver's prepareHydratedValue converts a raw value as loading does", () => {
    const hydrate = (raw: string, path: string) =>
      database.driver.prepareHydratedValue(raw, orders.metadata.findColumnWithPropertyPath(path)!);
    expect(hydrate('PAID', 'status')).toBe('from PAID');
    expect(hydrate('2020-01-02 03:04:05', 'updated')).toEqual(new Date('2020-01-02T03:04:05Z'));
  });
});
