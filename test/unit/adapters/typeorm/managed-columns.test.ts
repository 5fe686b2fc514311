// TypeORM's compareAndSet on unusual entities. These use SQLite's own types, so they run only on sql.js.
import 'reflect-metadata';
import { stateMachine, TransitionConflictError } from 'enumerion';
import { compareAndSet, enumColumn } from 'enumerion/typeorm';
import { DataSource, EntitySchema } from 'typeorm';
import { OrderStatus, PAID, PENDING } from '../../../support/enums.js';

let database: DataSource;
let statements: string[];
afterEach(() => database.destroy());

/** Creates the table `item` with an id and a status, unless the columns replace them, and inserts the row. */
async function tableWith(columns: object, row: object, rest = {}) {
  const status = enumColumn(OrderStatus, { default: PENDING });
  const Item = new EntitySchema<any>({
    name: 'item',
    columns: { id: { type: 'integer', primary: true }, status, ...columns },
    ...rest,
  });
  statements = [];
  database = await new DataSource({ type: 'sqljs', entities: [Item], synchronize: true }).initialize();
  const items = database.getRepository(Item);
  await items.insert({ id: 1, ...row });
  database.subscribers.push({ beforeQuery: ({ query }) => void statements.push(query.split(' ')[0]!) });
  const fire = (subject: object, options = {}) =>
    (stateMachine(OrderStatus, { field: 'status', commit: compareAndSet(items, 'status', options) }) as any).fire(
      subject,
      'PAID',
    );
  return { items, fire };
}
const item = (rest = {}): any => ({ id: 1, status: PENDING, ...rest });

describe('a key with a time in it', () => {
  const at = new Date('2020-01-02T03:04:05.006Z');
  const columns = { at: { type: 'datetime', primary: true } };

  test('is reported if the row has microseconds, which the Date has lost', async () => {
    const { fire } = await tableWith(columns, { at });
    await database.query("UPDATE item SET at = at || '250'");
    await expect(fire(item({ at }))).rejects.toThrow(/^compareAndSet on item.status: .* microseconds in at, which/);
  });

  test('names each of its times', async () => {
    const { fire } = await tableWith({ ...columns, until: columns.at }, { at, until: at });
    await database.query("UPDATE item SET at = at || '250'");
    await expect(fire(item({ at, until: at }))).rejects.toThrow('microseconds in at or until,');
  });

  test.each([
    ['has changed', "status = 'CANCELLED'"],
    ['is a millisecond earlier', "at = '2020-01-02 03:04:05.005'"],
    ['is a millisecond later', "at = '2020-01-02 03:04:05.007'"],
    ['differs in another part of the key', "id = 2, at = at || '250'"],
  ])('is an ordinary conflict if the row %s', async (_, change) => {
    const { fire } = await tableWith(columns, { at });
    await database.query(`UPDATE item SET ${change}`);
    await expect(fire(item({ at }))).rejects.toThrow(TransitionConflictError);
  });
});

test('a conflict on any other key costs one statement', async () => {
  const { fire } = await tableWith({}, { status: PAID });
  await expect(fire(item())).rejects.toThrow(TransitionConflictError);
  expect(statements).toEqual(['UPDATE']);
});

test('a subject without its key is told which part is missing', async () => {
  const { fire } = await tableWith({}, {});
  await expect(fire(item({ id: undefined }))).rejects.toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringMatching(/the entity has no id, .* Save it first/),
  });
});

describe('a version', () => {
  const versioned = (type: string, rest = {}) => ({ version: { type, version: true, nullable: true, ...rest } });

  test('must be in the subject', async () => {
    const { fire } = await tableWith(versioned('integer'), {});
    await expect(fire(item())).rejects.toThrow('the subject has no version');
    expect(statements).toEqual([]);
  });

  test('may be NULL, which matches only NULL', async () => {
    const { fire } = await tableWith(versioned('integer'), {});
    await expect(fire(item({ version: null }))).rejects.toThrow(TransitionConflictError);
    await database.query('UPDATE item SET version = NULL');
    const subject = item({ version: null });
    await fire(subject);
    expect(subject).toEqual({ id: 1, status: PAID, version: null });
  });

  test.each([
    ['a string', String, '2'],
    ['a bigint', BigInt, 2n],
  ])('that is read as %s grows as one', async (_, from, next) => {
    const transformer = { from, to: (value: unknown) => value && Number(value) };
    const { fire } = await tableWith(versioned('bigint', { transformer }), {});
    const subject = item({ version: from(1) });
    await fire(subject);
    expect(subject.version).toBe(next);
  });
});

describe('a generated column', () => {
  const label = { type: 'text', asExpression: 'lower(status)', generatedType: 'VIRTUAL', insert: false, update: false };

  test('is reloaded', async () => {
    const { fire } = await tableWith({ label }, {});
    const subject = item();
    await fire(subject);
    expect(subject.label).toBe('paid');
  });

  test.each([
    [{}, undefined],
    [{ label: 'pending' }, 'paid'],
  ])('with select: false is reloaded only if the subject has it (%j)', async (selected, expected) => {
    const { fire } = await tableWith({ label: { ...label, select: false } }, {});
    const subject = item(selected);
    await fire(subject);
    expect(subject.label).toBe(expected);
  });

  test('is left as it is if the row is deleted just after the update', async () => {
    const { fire } = await tableWith({ label }, {});
    database.subscribers.push({ afterUpdate: ({ queryRunner }) => queryRunner.query('DELETE FROM item') });
    const subject = item({ label: 'pending' });
    await fire(subject);
    expect(subject).toEqual({ id: 1, status: PAID, label: 'pending' });
  });
});

describe('a state column that enumColumn did not declare', () => {
  const shut = (items: any, status: string) =>
    compareAndSet<any>(items, 'status')({ subject: { id: 1 }, from: status, to: 'SHUT', event: 'shut', payload: 0 });

  test('is compared exactly', async () => {
    const { items } = await tableWith({ status: { type: 'text', collation: 'NOCASE' } }, { status: 'Open' });
    expect(await shut(items, 'OPEN')).toBe(false);
    expect(await shut(items, 'Open')).toBe(true);
  });

  test("is compared through the user's own transformer", async () => {
    const transformer = { to: (state: string) => `is ${state}`, from: (text: string) => text.slice(3) };
    const { items } = await tableWith({ status: { type: 'text', transformer } }, { status: 'Open' });
    expect(await shut(items, 'OPEN')).toBe(false);
    expect(await shut(items, 'Open')).toBe(true);
  });
});

test('`set` refuses a property that is only computed by a query', async () => {
  const { fire } = await tableWith({ twice: { type: 'integer', virtualProperty: true, query: () => 'SELECT 2' } }, {});
  await expect(fire(item(), { set: () => ({ twice: 4 }) })).rejects.toThrow('"twice", which is not a column');
});

test('a column that may be updated still may after a transition', async () => {
  const { items, fire } = await tableWith({}, {});
  await fire(item());
  await items.update(1, { status: PENDING });
  expect(await items.findOneBy({ id: 1 })).toEqual(item());
});
