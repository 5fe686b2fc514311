// Follows "Adopt an existing column" in the manual: a table that TypeORM made and filled is redeclared with enumColumn.
import { compareAndSet, enumColumn } from 'enumerion/typeorm';
import { DataSource, EntitySchema, In } from 'typeorm';
import { connection, engine } from '../support/engine.js';
import { Channel, OrderStatus, PENDING, Priority, SHIPPED } from '../support/enums.js';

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

const cases = [
  { title: 'varchar', before: { type: 'varchar', default: EMAIL }, after: channel(), ...texts },
  {
    title: 'varchar(20)',
    before: { type: 'varchar', length: 20, default: EMAIL },
    after: { ...channel(), length: 20 },
    ...texts,
  },
  // In MySQL, a text column cannot have a plain default.
  {
    title: 'text',
    before: { type: 'text', nullable: true },
    after: { ...enumColumn(Channel, { as: 'value', nullable: true }), type: 'text' },
    ...texts,
    initial: null,
  },
  { title: 'int', before: { type: 'integer', default: LOW }, after: priority(), ...numbers },
  {
    title: 'smallint',
    before: { type: 'smallint', default: LOW },
    after: { ...priority(), type: 'smallint' },
    ...numbers,
  },
  {
    title: 'smallint, as an Enum class',
    before: { type: 'smallint', default: 10 },
    after: { ...status(), type: 'smallint' },
    ...codes,
  },
  {
    title: 'simple-enum',
    before: { type: 'simple-enum', enum: Channel, default: EMAIL },
    after: { ...channel(native), type: 'simple-enum' },
    ...texts,
  },
  {
    title: 'simple-enum of numbers',
    before: { type: 'simple-enum', enum: Priority, default: LOW },
    after: { ...priority(native), type: 'simple-enum', default: 0 },
    ...numbers,
  },
];

const enumCases = [
  { title: 'enum', before: { type: 'enum', enum: Channel, default: EMAIL }, after: channel(native), ...texts },
  {
    title: 'enum with a name',
    before: { type: 'enum', enum: Channel, enumName: 'channel', default: EMAIL },
    after: { ...channel(native), enumName: 'channel' },
    ...texts,
  },
  {
    title: 'enum in another order',
    before: { type: 'enum', enum: [SMS, EMAIL], default: EMAIL },
    after: channel(native),
    ...texts,
  },
  {
    title: 'enum of numbers',
    before: { type: 'enum', enum: Priority, default: LOW },
    after: priority(native),
    ...numbers,
  },
  {
    title: 'enum of numbers, as an Enum class',
    before: { type: 'enum', enum: [10, 20, 30, 90], default: 10 },
    after: status(native),
    ...codes,
  },
];

test.each(isSqlite ? cases : [...cases, ...enumCases])(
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
