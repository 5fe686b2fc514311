// Follows "Adopt an existing column" in the manual: a table that TypeORM made and filled is redeclared with enumColumn.
import { compareAndSet, enumColumn } from 'enumerion/typeorm';
import { compileFunction } from 'node:vm';
import { DataSource, EntitySchema, In } from 'typeorm';
import { connection, engine } from '../../../support/engine.js';
import { CANCELLED, Channel, OrderStatus, PENDING, Priority, SHIPPED } from '../../../support/enums.js';
import { read } from '../../../support/manual.js';

const isSqlite = engine === 'sqljs';
const isMysql = engine === 'mysql' || engine === 'mariadb';

let database: DataSource;
let file: Uint8Array | undefined;

/** Connects to the same database again, with another declaration of the column. */
async function declare(column: object) {
  if (database?.isInitialized) {
    if (isSqlite) file = database.sqljsManager.exportDatabase();
    await database.destroy();
  }
  const columns = { id: { type: 'integer', primary: true }, held: column };
  const entity = new EntitySchema<any>({ name: 'adopted', columns } as any);
  database = new DataSource({ ...connection, ...(file && { database: file }), entities: [entity] });
  return (await database.initialize()).getRepository(entity);
}

async function createTable(column: object, held: unknown) {
  const table = await declare(column);
  await database.synchronize();
  await table.insert([{ id: 1, held }, { id: 2 }]);
}

const plannedChanges = async () => (await database.driver.createSchemaBuilder().log()).upQueries.map((up) => up.query);
const storedIn = async (id: number) =>
  String((await database.query(`SELECT held FROM adopted WHERE id = ${id}`))[0].held);

afterEach(async () => {
  await database.query('DROP TABLE adopted');
  if (engine === 'postgres') await database.query('DROP TYPE IF EXISTS adopted_held_enum, channel');
  await database.destroy();
  file = undefined;
});

const { EMAIL, SMS } = Channel;
const { LOW, VERY_HIGH } = Priority;
const channel = (options = {}) => enumColumn(Channel, { as: 'value', default: EMAIL, ...options });
const priority = (options = {}) => enumColumn(Priority, { as: 'value', default: LOW, ...options });
const status = (options = {}) => enumColumn(OrderStatus, { as: 'value', default: PENDING, ...options });
const native = { native: true };

const texts = { stored: SMS, member: SMS, initial: EMAIL };
const numbers = { stored: VERY_HIGH, member: VERY_HIGH, initial: LOW };
const codes = { stored: 30, member: SHIPPED, initial: PENDING };

/** Evaluates a declaration from the manual, and gives `enumColumn` more options. */
function evaluate(code: string, more: object): object {
  const withMore = (source: any, options: object) => enumColumn(source, { ...options, ...more });
  return compileFunction(`return ${code};`, ['enumColumn', 'Channel', 'Priority'])(withMore, Channel, Priority);
}

const rows = [...read('docs/typeorm.md').matchAll(/^\| `(\{ type: .*?)` \| `(.*)` \|$/gm)];
if (rows.length < 9) throw new Error('The table of declarations in docs/typeorm.md was not found.');

/** Each row of the manual's table, as a nullable column and as one with a default. */
const manualCases = rows.flatMap(([, before, after]) => {
  const values = after!.includes('Channel') ? texts : numbers;
  const caseWith = (more: object, initial: unknown) => ({
    title: `${before} with ${JSON.stringify(more)}`,
    before: { ...evaluate(before!, {}), ...more } as any,
    after: evaluate(after!, more),
    ...values,
    initial,
  });
  const nullable = caseWith({ nullable: true }, null);
  // In MySQL, a text column cannot have a plain default.
  if (isMysql && nullable.before.type === 'text') return [nullable];
  return [nullable, caseWith({ default: values.initial }, values.initial)];
});

const cases = [
  ...manualCases,
  {
    title: 'smallint, as an Enum class',
    before: { type: 'smallint', default: 10 },
    after: { ...status(), type: 'smallint' },
    ...codes,
  },
  {
    title: 'simple-enum of numbers',
    before: { type: 'simple-enum', enum: Priority, default: LOW },
    after: { ...priority(native), type: 'simple-enum', default: 0 },
    ...numbers,
  },
  {
    title: 'enum in another order',
    before: { type: 'enum', enum: [SMS, EMAIL], default: EMAIL },
    after: channel(native),
    ...texts,
  },
  {
    title: 'enum of numbers, as an Enum class',
    before: { type: 'enum', enum: [10, 20, 30, 90], default: 10 },
    after: status(native),
    ...codes,
  },
];

test.each(cases.filter(({ before }) => !isSqlite || before.type !== 'enum'))(
  'the declaration for $title plans no change, and reads and writes the same values',
  async ({ before, after, stored, member, initial }) => {
    await createTable(before, stored);
    const table = await declare(after);
    expect(await plannedChanges()).toEqual([]);
    expect(await table.findBy({ held: member })).toEqual([{ id: 1, held: member }]);
    expect(await table.findOneBy({ id: 2 })).toEqual({ id: 2, held: initial });
    await table.save({ id: 3, held: member });
    expect(await storedIn(3)).toBe(String(stored));
  },
);

test('without as: value, the old rows are read but a query misses them', async () => {
  await createTable({ type: 'varchar', nullable: true }, 'in_app');
  const table = await declare(enumColumn({ InApp: 'in_app' } as const, { nullable: true }));
  expect(await table.findOneBy({ id: 1 })).toEqual({ id: 1, held: 'in_app' });
  expect(await table.countBy({ held: 'in_app' })).toBe(0);
});

// The manual warns of this. If the test fails, TypeORM may have learned to alter a column.
test('if the length is left out, TypeORM drops the column, or in SQLite rebuilds the table', async () => {
  await createTable({ type: 'varchar', length: 20, default: EMAIL }, SMS);
  await declare(channel());
  expect((await plannedChanges()).join()).toContain(isSqlite ? 'DROP TABLE' : 'DROP COLUMN');
  await database.synchronize();
  expect(await storedIn(1)).toBe(isSqlite ? SMS : EMAIL);
});

if (!isSqlite) {
  test.each([
    ['enum', { type: 'enum', enum: Channel, default: EMAIL }, channel(), texts],
    ['text', { type: 'text', nullable: true }, channel(), texts],
    ['smallint', { type: 'smallint', default: LOW }, priority(), numbers],
  ])('if the type %s is left out, every row gets the default', async (_, before, after, { stored, initial }) => {
    await createTable(before, stored);
    await database.query('DELETE FROM adopted WHERE id = 2');
    await declare(after);
    await database.synchronize();
    expect(await storedIn(1)).toBe(String(initial));
  });

  test.each([
    ['has', ['CANCELLED', 'CANCELED'], 'CANCELED'],
    ['lacks', ['CANCELLED'], 'CANCELLED'],
  ])("compareAndSet finds its row in an enum type that %s an alias's label", async (_, labels, held) => {
    await createTable({ type: 'enum', enum: ['PENDING', ...labels], default: 'PENDING' }, held);
    const commit = compareAndSet(await declare(enumColumn(OrderStatus, native)), 'held');
    const step: any = { subject: { id: 1 }, from: CANCELLED, to: PENDING };
    expect(await commit(step)).toBe(true);
    expect(await storedIn(1)).toBe('PENDING');
    expect(await commit(step)).toBe(false);
  });
}

if (isMysql) {
  test.each([
    ['native: true', priority(native)],
    ['an integer column', priority()],
    ["TypeORM's own enum option", { ...priority(), type: 'enum', enum: Priority }],
  ])("in enum('0','1','2'), a number is a label and not a position, when declared with %s", async (_, column) => {
    await createTable({ type: 'enum', enum: Priority, default: LOW }, VERY_HIGH);
    const table = await declare(column);
    expect(await table.findBy({ held: VERY_HIGH })).toEqual([{ id: 1, held: VERY_HIGH }]);
    expect(await table.findBy({ held: In([LOW]) })).toEqual([{ id: 2, held: LOW }]);

    await table.insert({ id: 3, held: VERY_HIGH });
    expect(await storedIn(3)).toBe('2');
    await table.update({ held: LOW }, { held: Priority.NORMAL });
    expect(await storedIn(2)).toBe('1');
    const step: any = { subject: { id: 1 }, from: VERY_HIGH, to: LOW };
    expect(await compareAndSet(table, 'held')(step)).toBe(true);
    expect(await storedIn(1)).toBe('0');
  });
}
