/** The database that the TypeORM tests run on. A Jest project chooses it through the global `ENGINE`. */
export const engine: 'sqljs' | 'postgres' | 'mariadb' | 'mysql' =
  (globalThis as any).ENGINE ?? (process.env.TEST_POSTGRES_URL ? 'postgres' : 'sqljs');

export const connection: any = {
  sqljs: { type: 'sqljs' },
  postgres: { type: 'postgres', url: process.env.TEST_POSTGRES_URL },
  mariadb: { type: 'mariadb', socketPath: process.env.TEST_MARIADB_SOCKET, username: 'root', database: 'test' },
  mysql: { type: 'mysql', socketPath: process.env.TEST_MYSQL_SOCKET, username: 'root', database: 'test' },
}[engine];
