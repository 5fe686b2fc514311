// Installs the triggers of this release, and then runs today's `up` and `down` on them.
// On SQLite by default. The PostgreSQL and integration runs repeat it on the other databases.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Enum } from 'enumerion';
import { constraintSql } from 'enumerion/sql';
import { dialect, openRaw, type RawDatabase } from '../../support/raw-database.js';

interface Installation {
  options: { schema?: string; table: string; column: string; as?: 'value' };
  up: string[];
}

// In the golden triggers a row starts as DRAFT, and goes from DRAFT to OPEN to CLOSED. They do not know HELD.
const golden: Record<string, Installation> = JSON.parse(
  readFileSync(join(__dirname, `golden/triggers-${dialect}.json`), 'utf8'),
);

const CODES = { DRAFT: 1, OPEN: 2, CLOSED: 3, HELD: 4 };
type State = keyof typeof CODES;

// Each of the two sets of rules allows an INSERT and an UPDATE that the other refuses.
const Today = Enum.define(
  'Stage',
  {
    DRAFT: { code: CODES.DRAFT },
    OPEN: { code: CODES.OPEN },
    CLOSED: { code: CODES.CLOSED },
    HELD: { code: CODES.HELD },
  },
  { value: 'code', transitions: { DRAFT: ['CLOSED'], OPEN: [], CLOSED: [], HELD: ['DRAFT'] } },
);
const today = ({ options }: Installation) => constraintSql(Today, { ...options, dialect, initial: ['HELD'] });

const OLD_RULES = { startAsDraft: true, startAsHeld: false, draftToOpen: true, draftToClosed: false };
const NEW_RULES = { startAsDraft: false, startAsHeld: true, draftToOpen: false, draftToClosed: true };
const NO_RULES = { startAsDraft: true, startAsHeld: true, draftToOpen: true, draftToClosed: true };

const mark = dialect === 'mysql' ? '`' : '"';
const quote = (name: string) => mark + name.replaceAll(mark, mark + mark) + mark;
const inSchema = (schema: string | undefined, name: string) => (schema ? `${quote(schema)}.` : '') + quote(name);
const tableOf = ({ options }: Installation) => inSchema(options.schema, options.table);
const literal = ({ options }: Installation, state: State) => (options.as === 'value' ? CODES[state] : `'${state}'`);

let db: RawDatabase;
const cleanUp: string[] = [];
beforeAll(async () => (db = await openRaw()));
afterEach(() => run(cleanUp.splice(0).reverse()));
afterAll(() => db.close());

async function run(statements: string[]) {
  for (const statement of statements) await db.query(statement);
}

/** Creates the schemas and tables, with one row whose every column is DRAFT, and installs the golden triggers. */
async function install(...installations: Installation[]) {
  for (const schema of new Set(installations.map(({ options }) => options.schema))) {
    if (!schema) continue;
    const [create, drop] = {
      sqlite: [`ATTACH ':memory:' AS ${quote(schema)}`, `DETACH ${quote(schema)}`],
      postgres: [`CREATE SCHEMA ${quote(schema)}`, `DROP SCHEMA ${quote(schema)} CASCADE`],
      mysql: [`CREATE SCHEMA ${quote(schema)}`, `DROP SCHEMA ${quote(schema)}`],
    }[dialect];
    await db.query(create!);
    cleanUp.push(drop!);
  }
  for (const table of new Set(installations.map(tableOf))) {
    const inTable = installations.filter((installation) => tableOf(installation) === table);
    const columns = inTable.map(({ options }) => `${quote(options.column)} ${options.as ? 'integer' : 'varchar(20)'}`);
    await db.query(`CREATE TABLE ${table} (id integer, ${columns.join(', ')})`);
    cleanUp.push(`DROP TABLE ${table}`);
    const drafts = inTable.map((installation) => literal(installation, 'DRAFT'));
    await db.query(`INSERT INTO ${table} VALUES (1, ${drafts.join(', ')})`);
  }
  for (const { up } of installations) await run(up);
}

/** Whether the database takes a write, which is then rolled back. */
async function accepts(statement: string) {
  await db.query('BEGIN');
  const isAccepted = await db.query(statement).then(
    () => true,
    () => false,
  );
  await db.query('ROLLBACK');
  return isAccepted;
}

async function rulesInForce(installation: Installation) {
  const [table, column] = [tableOf(installation), quote(installation.options.column)];
  const insert = (state: State) =>
    accepts(`INSERT INTO ${table} (id, ${column}) VALUES (2, ${literal(installation, state)})`);
  const update = (state: State) => accepts(`UPDATE ${table} SET ${column} = ${literal(installation, state)}`);
  return {
    startAsDraft: await insert('DRAFT'),
    startAsHeld: await insert('HELD'),
    draftToOpen: await update('OPEN'),
    draftToClosed: await update('CLOSED'),
  };
}

/** The table's triggers, from the catalogue. In PostgreSQL, each has the id of the function that it calls. */
function triggersOn(installation: Installation): Promise<{ name: string; routine?: number }[]> {
  const { schema, table } = installation.options;
  if (dialect === 'postgres') {
    const triggers = 'SELECT tgname AS name, tgfoid AS routine FROM pg_trigger';
    return db.query(`${triggers} WHERE tgrelid = CAST(CAST(? AS text) AS regclass)`, tableOf(installation));
  }
  if (dialect === 'mysql') {
    const triggers = 'SELECT trigger_name AS name FROM information_schema.triggers WHERE event_object_table = ?';
    if (schema) return db.query(`${triggers} AND trigger_schema = ?`, table, schema);
    return db.query(`${triggers} AND trigger_schema = DATABASE()`, table);
  }
  const catalogue = inSchema(schema, 'sqlite_master');
  return db.query(`SELECT name FROM ${catalogue} WHERE type = 'trigger' AND tbl_name = ?`, table);
}

/** Those of the triggers' functions that still exist. Only PostgreSQL has any. */
async function functionsLeftBy(triggers: { routine?: number }[]) {
  if (dialect !== 'postgres') return [];
  return db.query(`SELECT proname FROM pg_proc WHERE oid IN (${triggers.map(({ routine }) => routine).join(', ')})`);
}

describe.each(Object.entries(golden))('the released triggers for %s', (_, installation) => {
  let released: Awaited<ReturnType<typeof triggersOn>>;
  beforeEach(async () => {
    await install(installation);
    released = await triggersOn(installation);
    expect(released).toHaveLength(2);
    expect(await rulesInForce(installation)).toEqual(OLD_RULES);
  });

  test("are replaced by today's `up`, after which `down` leaves nothing", async () => {
    await run(today(installation).up);
    expect(await rulesInForce(installation)).toEqual(NEW_RULES);
    const replacements = await triggersOn(installation);

    await run(today(installation).down);
    expect(await triggersOn(installation)).toEqual([]);
    expect(await functionsLeftBy([...released, ...replacements])).toEqual([]);
    expect(await rulesInForce(installation)).toEqual(NO_RULES);
  });

  test("are removed by today's `down`", async () => {
    await run(today(installation).down);
    expect(await triggersOn(installation)).toEqual([]);
    expect(await functionsLeftBy(released)).toEqual([]);
    expect(await rulesInForce(installation)).toEqual(NO_RULES);
  });
});

test.each([
  ['long names', 'long names that differ at the end'],
  ['a name with a space', 'a name with a hyphen in its place'],
  ['a table in a schema', 'plain names'],
])("today's SQL for %s leaves the released triggers for %s alone", async (first, second) => {
  const [changed, neighbour] = [golden[first]!, golden[second]!];
  await install(changed, neighbour);

  await run(today(changed).up);
  expect(await rulesInForce(changed)).toEqual(NEW_RULES);
  expect(await rulesInForce(neighbour)).toEqual(OLD_RULES);

  await run(today(changed).down);
  expect(await rulesInForce(changed)).toEqual(NO_RULES);
  expect(await rulesInForce(neighbour)).toEqual(OLD_RULES);
  await run(today(neighbour).down);
});
