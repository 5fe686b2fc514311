/** The databases that SQL is written for. `'mysql'` is also MariaDB. */
export type Dialect = 'postgres' | 'sqlite' | 'mysql';

/** An expression that compares as exact text, where the column's collation or type would take `Mb` for `MB`. */
export function exactText(dialect: Dialect, expression: string): string {
  switch (dialect) {
    case 'postgres':
      return `CAST(${expression} AS text) COLLATE "C"`;
    case 'sqlite':
      return `${expression} COLLATE BINARY`;
    case 'mysql':
      return `CAST(CONVERT(${expression} USING utf8mb4) AS BINARY)`;
  }
}
