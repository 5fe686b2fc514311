// Helpers for the tests in test/databases. They run on SQLite by default, and on each server in the other runs.
import { checkColumn, constraintSql } from 'enumerion/sql';
import { dialect, openRaw, type RawDatabase } from './raw-database.js';

export const testOn = (...dialects: string[]) => (dialects.includes(dialect) ? test : test.skip);
export const describeOn = (...dialects: string[]) => (dialects.includes(dialect) ? describe : describe.skip);

/** A case-insensitive text type, if the database has one built in. */
export const TEXT = { sqlite: 'text COLLATE NOCASE', postgres: 'text', mysql: 'varchar(99)' }[dialect];

/** Connects for the tests of one file. The helpers work on the column `status` of the given table. */
export function useTable(table: string) {
  let db: RawDatabase;
  const place = { dialect, table, column: 'status' };
  const query = (text: string, ...values: unknown[]) => db.query(text, ...values);
  async function run(...statements: string[]) {
    for (const statement of statements) await query(statement);
  }
  const drop = () => run(`DROP TABLE IF EXISTS ${table}${dialect === 'postgres' ? ' CASCADE' : ''}`);
  const sqlFor = (source: any, options = {}) => constraintSql(source, { ...place, ...options });
  const check = (source: any, options = {}) => checkColumn(source, { ...place, ...options }, (sql) => query(sql));

  beforeAll(async () => {
    db = await openRaw();
    // On a server, another test file may have left a table of this name.
    await drop();
  });
  afterEach(drop);
  afterAll(() => db.close());

  return {
    place,
    query,
    run,
    drop,
    sqlFor,
    check,
    kinds: async (source: any, options = {}) => (await check(source, options)).map(({ kind }) => kind),
    install: (source: any, options = {}) => run(...sqlFor(source, options).up),
    /** Creates the table, with a row for each value. The ids start at 0. */
    async create(type = TEXT, values: readonly unknown[] = []) {
      await run(`CREATE TABLE ${table} (id integer, other varchar(99), status ${type})`);
      for (const row of values.entries()) await query(`INSERT INTO ${table} (id, status) VALUES (?, ?)`, ...row);
    },
    /** `'ok'`, or the database's message. */
    attempt: (text: string, ...values: unknown[]): Promise<string> =>
      query(text, ...values).then(
        () => 'ok',
        (error) => error.message,
      ),
  };
}

/** The statements that a problem's message says to run. */
export const statementsIn = ({ message }: { message: string }) =>
  message
    .split(/[Rr]un: /)
    .at(-1)!
    .split(/; ?/)
    .filter(Boolean);
