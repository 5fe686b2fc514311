// Drizzle has one set of types for `import` and another for `require`, and they are not assignable to each other.
// So this adapter's signatures use no Drizzle class. The parts of Drizzle that it needs are described here.
import { entityKind, type SQL } from 'drizzle-orm';
import { definitionError, describe, shared, type StoredColumn } from '../../src/adapter-kit.js';
import type { Dialect } from '../sql/dialect.js';

export interface TypeParams {
  readonly dataType: () => string;
  readonly toDriver: (member: unknown) => unknown;
  readonly fromDriver: (raw: unknown) => unknown;
  /** From Drizzle 1.0, it says how the driver's values are to be parsed. Earlier versions ignore it. */
  readonly codec?: 'enum';
}

export interface Builder {
  readonly config: { customTypeParams: TypeParams };
  default: (value: unknown) => Builder;
  array?: (size?: number | string) => Builder;
}

export interface Query extends PromiseLike<unknown> {
  readonly returning: (fields: object) => Query;
  /** Only in SQLite. */
  readonly all: () => unknown;
}

interface Filtering {
  readonly where: (condition: SQL | undefined) => Query;
}

export interface Database {
  /** `'sync'` for a driver such as better-sqlite3, whose transactions cannot wait for a promise. */
  readonly resultKind?: string;
  /** Set by `withReplicas`. */
  readonly $primary?: Database;
  /** The driver's connection or pool. A transaction has none. */
  readonly $client?: { readonly inTransaction?: unknown };
  /** The handles on one connection have the same session, in most drivers. */
  readonly session: object;
  readonly dialect: object;
  readonly transaction: (body: (tx: Database) => unknown, options?: object) => unknown;
  /** Not in SQLite. */
  readonly execute: (query: SQL) => PromiseLike<unknown>;
  readonly update: (table: object) => { readonly set: (values: object) => Filtering };
  readonly select: (fields: object) => { readonly from: (table: object) => Filtering };
}

/** The columns that `enumType` has made, by their `toDriver` function. */
export const columnsByConverter = shared('Drizzle columns', new WeakMap<object, StoredColumn>());

/** What `enumType` knows of a table's column, or `undefined` for any other column. */
export function storedColumnOf(column: object): StoredColumn | undefined {
  const { config } = column as { config?: Partial<Builder['config']> };
  return config?.customTypeParams && columnsByConverter.get(config.customTypeParams.toDriver);
}

/** Checks that a value is a database or a transaction whose queries this adapter can run. */
export function databaseOf(given: unknown, place: string, remedy: string): Database {
  const database = given as Database | undefined;
  if (typeof database?.update !== 'function') {
    throw definitionError(place, `the database is ${describe(given)}. ${remedy}`);
  }
  if (kindOf(database.session).includes('Effect')) {
    throw definitionError(place, "an Effect driver's queries do not run when they are awaited. Use another driver.");
  }
  return database;
}

/** Only a transaction has `rollback`. */
export function isTransaction(database: Database): boolean {
  return 'rollback' in database;
}

function kindOf(entity: unknown): string {
  return String((entity as { constructor?: { [entityKind]?: string } } | undefined)?.constructor?.[entityKind]);
}

/** The dialect of a table, a column builder, or a database's `dialect`. */
export function dialectOf(entity: unknown, place: string): Dialect {
  const kind = kindOf(entity);
  if (kind.startsWith('Pg')) return 'postgres';
  if (kind.startsWith('SQLite')) return 'sqlite';
  if (kind.startsWith('MySql')) return 'mysql';
  throw definitionError(
    place,
    'this is from none of the dialects pg-core, sqlite-core and mysql-core. Use one of them.',
  );
}
