import { connection, engine } from './engine.js';

export const dialect = ({ sqljs: 'sqlite', postgres: 'postgres', mariadb: 'mysql', mysql: 'mysql' } as const)[engine];

export interface RawDatabase {
  /** Runs one statement, with `?` for each parameter, and gives its rows. */
  query(text: string, ...parameters: unknown[]): Promise<any[]>;
  close(): Promise<void>;
}

/**
 * Connects to the Jest project's database with its driver, without an ORM.
 * On MySQL and MariaDB, the user `app` has every privilege on the database `test`, and no global privilege.
 */
export async function openRaw(mysqlUser: 'root' | 'app' = 'root'): Promise<RawDatabase> {
  if (engine === 'postgres') {
    const client = new (jest.requireActual('pg').Client)(process.env.TEST_POSTGRES_URL);
    await client.connect();
    const numbered = (text: string, n = 0) => text.replace(/\?/g, () => `$${++n}`);
    return {
      query: async (text, ...values) => (await client.query(values.length ? numbered(text) : text, values)).rows,
      close: () => client.end(),
    };
  }
  if (dialect === 'mysql') {
    const settings = { socketPath: connection.socketPath, user: mysqlUser, database: 'test' };
    const client = await jest.requireActual('mysql2/promise').createConnection(settings);
    return {
      async query(text, ...values) {
        if (!values.length) return (await client.query(text))[0];
        // MySQL would remember a parameter's type, though a test has since recreated the table with another.
        return (await client.execute(text, values).finally(() => client.unprepare(text)))[0];
      },
      close: () => client.end(),
    };
  }
  const database = new (await jest.requireActual('sql.js')()).Database();
  return {
    async query(text, ...values) {
      const [result] = database.exec(text, values);
      return (result?.values ?? []).map((row) => Object.fromEntries(row.map((value, i) => [result.columns[i], value])));
    },
    close: async () => database.close(),
  };
}
