import { getTableColumns, type Column, type Table } from 'drizzle-orm';
import { getTableConfig as mysqlConfig } from 'drizzle-orm/mysql-core';
import { getTableConfig as postgresConfig } from 'drizzle-orm/pg-core';
import { getTableConfig as sqliteConfig } from 'drizzle-orm/sqlite-core';
import { definitionError, describe } from '../../src/adapter-kit.js';
import type { Dialect } from '../sql/dialect.js';

export type Columns = [property: string, column: Column][];

const CONFIGS: Record<Dialect, (table: never) => { primaryKeys: { columns: { name: string }[] }[] }> = {
  postgres: postgresConfig,
  sqlite: sqliteConfig,
  mysql: mysqlConfig,
};

export function columnNamed(table: Table, property: string, place: string): Column {
  const columns: Columns = Object.entries(getTableColumns(table));
  const column = new Map(columns).get(property);
  if (column) return column;
  throw definitionError(place, `the table has no such column as ${describe(property)}. Use a property of the table.`);
}

export function keyColumnsOf(table: Table, dialect: Dialect, place: string): Columns {
  const composite = CONFIGS[dialect](table as never).primaryKeys.flatMap((key) => key.columns.map(({ name }) => name));
  const key = Object.entries(getTableColumns(table)).filter(
    ([, column]) => column.primary || composite.includes(column.name),
  );
  if (key.length) return key;
  throw definitionError(place, 'the table has no primary key, so a row cannot be found. Declare one.');
}

/** The columns that every UPDATE changes without being asked, such as one with `$onUpdate`. */
export function managedColumnsOf(table: Table): Columns {
  return Object.entries(getTableColumns(table)).filter(
    ([, column]) => column.onUpdateFn || column.generated || (column as { hasOnUpdateNow?: boolean }).hasOnUpdateNow,
  );
}
