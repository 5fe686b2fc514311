/** The database that the TypeORM tests run on. A Jest project chooses it through the global `ENGINE`. */
export const engine: 'sqljs' | 'postgres' | 'mariadb' | 'mysql' =
  (globalThis as any).ENGINE ?? (process.env.TEST_POSTGRES_URL ? 'postgres' : 'sqljs');

export const connection: any = {
  sqljs: { type: 'sqljs' },
  postgres: { type: 'postgres', url: process.env.TEST_POSTGRES_URL },
  mariadb: { type: 'mariadb', socketPath: process.env.TEST_MARIADB_SOCKET, username: 'root', database: 'test' },
  // TypeORM 0.3 prefers the package mysql, which cannot log in to MySQL 8.
  mysql: {
    type: 'mysql',
    connectorPackage: 'mysql2',
    socketPath: process.env.TEST_MYSQL_SOCKET,
    username: 'root',
    database: 'test',
  },
}[engine];
