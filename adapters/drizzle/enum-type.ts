import { isSQLWrapper, sql } from 'drizzle-orm';
import {
  createColumn,
  definitionError,
  describe,
  listOf,
  type ColumnOptions,
  type StoredColumn,
} from '../../src/adapter-kit.js';
import type { EnumSource, MemberOf, NameOf } from '../../src/index.js';
import { literal, type Dialect } from '../sql/dialect.js';
import { columnsByConverter, dialectOf, type Builder, type TypeParams } from './internals.js';

/** The options of {@link enumType}: those of the column, and its SQL type. */
export interface EnumTypeOptions<V = unknown, N extends string = string> extends Omit<ColumnOptions<V, N>, 'native'> {
  /**
   * The column's SQL type, or a `pgEnum` of the serialized values.
   *
   * @default `integer` for integer values, and otherwise `text`, or in MySQL `varchar(255)`
   * @example
   * ```ts
   * enumType(customType, OrderStatus, { type: 'varchar(20)' });
   * ```
   */
  readonly type?: string | PgEnum;
}

interface PgEnum {
  readonly enumName: string;
  readonly enumValues: readonly string[];
  readonly schema: string | undefined;
}

/** A builder whose values have the type `V`, as `$type` would make it, also through `array`. */
type Holding<B, V> = (B extends { array(size?: number): infer List }
  ? { array(size?: number): List & { _: { $type: V[] } } }
  : unknown) &
  B & { _: { $type: V } };

/**
 * Makes a Drizzle column type that holds members. Pass the `customType` function of your dialect.
 *
 * @throws `EnumDefinitionError` if the options are wrong, or the `pgEnum` lacks a member.
 * @typeParam Make - The type of `customType`, from which that of the column builder is taken.
 * @example
 * ```ts
 * const status = enumType(customType, OrderStatus);
 * const orders = pgTable('orders', {
 *   status: status().notNull().default(OrderStatus.PENDING),
 * });
 * ```
 */
export function enumType<Make extends (params: never) => (...args: never) => unknown, const S extends EnumSource>(
  customType: Make,
  source: S,
  options?: NoInfer<EnumTypeOptions<MemberOf<S>, NameOf<S>>>,
): (name?: string) => Holding<ReturnType<ReturnType<Make>>, MemberOf<S>>;
export function enumType(
  customType: (params: TypeParams) => (name?: string) => Builder,
  source: unknown,
  { type, ...options }: EnumTypeOptions = {},
): unknown {
  if (typeof customType !== 'function') {
    throw definitionError(PLACE, "its first argument is your dialect's customType. Import it.");
  }
  const column = createColumn(source, PLACE, { ...options, native: typeof type === 'function' });
  const params: TypeParams = { dataType: () => dataType, toDriver: column.toStored, fromDriver: column.fromStored };
  const make = customType(params);
  const dialect = dialectOf(make(), PLACE);
  const dataType = typeof type === 'string' ? type : type ? pgEnumName(type, column) : usualType(dialect, column);
  columnsByConverter.set(column.toStored, column);

  return (name?: string) => {
    const builder = make(name);
    convertDefault(builder, (member) => {
      const stored = column.spellingsOf(member)[0]!;
      if (typeof stored === 'string') return sql.raw(literal(dialect, stored));
      allowRawDefault(builder, column, stored);
      return stored;
    });
    convertArray(builder, column);
    return builder;
  };
}

const PLACE = 'enumType';

function usualType(dialect: Dialect, { type }: StoredColumn): string {
  if (dialect !== 'mysql') return type;
  return type === 'integer' ? 'int' : 'varchar(255)';
}

function pgEnumName({ enumName, enumValues, schema }: PgEnum, { storedValues }: StoredColumn): string {
  const missing = storedValues.filter((value) => !enumValues.includes(value as string));
  if (missing.length) {
    throw definitionError(
      PLACE,
      `the pgEnum ${describe(enumName)} lacks ${listOf(missing)}. Give it the forms of columnOf.`,
    );
  }
  // drizzle-kit quotes the name itself, and has no way to name the schema of a custom type.
  if (schema && schema !== 'public') {
    throw definitionError(PLACE, 'drizzle-kit finds this pgEnum only in the schema "public". Move it there.');
  }
  return enumName;
}

/** drizzle-kit writes a default without converting it, and compares it with what it reads from the database. */
function convertDefault(builder: Builder, convert: (value: unknown) => unknown): void {
  const setDefault = builder.default.bind(builder);
  builder.default = (value) => setDefault(value === null || isSQLWrapper(value) ? value : convert(value));
}

/** drizzle-kit needs an integer default as a plain number. In SQLite, Drizzle then passes it to the conversion too. */
function allowRawDefault(builder: Builder, column: StoredColumn, stored: number): void {
  const toDriver = (value: unknown): unknown => (value === stored ? stored : column.toStored(value));
  columnsByConverter.set(toDriver, column);
  builder.config.customTypeParams = { ...builder.config.customTypeParams, toDriver };
}

function convertArray(builder: Builder, column: StoredColumn): void {
  const toArray = builder.array?.bind(builder);
  if (!toArray) return;
  builder.array = (size) => {
    // Where Drizzle parses an array itself, a NULL item arrives as this text.
    if (column.holds('NULL')) {
      throw definitionError(PLACE, 'in an array, Drizzle cannot tell the value "NULL" from NULL. Rename it.');
    }
    const fromDriver = (raw: unknown): unknown => column.fromStored(raw === 'NULL' ? null : raw);
    builder.config.customTypeParams = { ...builder.config.customTypeParams, fromDriver };
    const list = toArray(size);
    convertDefault(list, (members) => sql.raw(literal('postgres', arrayText(column, members as unknown[]))));
    return list;
  };
}

/** Every text is quoted, as drizzle-kit does with the default that it reads back. */
function arrayText(column: StoredColumn, members: readonly unknown[]): string {
  const items = members.map((member) => {
    const stored = column.spellingsOf(member)[0]!;
    return typeof stored === 'number' ? stored : `"${stored.replace(/["\\]/g, '\\$&')}"`;
  });
  return `{${items.join(',')}}`;
}
