import { isSQLWrapper, sql } from 'drizzle-orm';
import {
  createColumn,
  definitionError,
  describe,
  listOf,
  type ColumnOptions,
  type ReadOf,
  type StoredColumn,
} from '../../src/adapter-kit.js';
import type { EnumSource, MemberOf, NameOf } from '../../src/index.js';
import { literal, type Dialect } from '../sql/dialect.js';
import { withNumbersAsText } from '../sql/numbers-as-text.js';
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
type Holding<B, V> = HoldingArray<B, V> & B & { _: { $type: V } };

/** From Drizzle 1.0, `array` takes dimensions such as `'[]'`, and keeps the type of the items itself. */
type HoldingArray<B, V> = B extends { array(dimensions: '[]'): unknown }
  ? unknown
  : B extends { array(size?: number): infer List }
    ? { array(size?: number): List & { _: { $type: V[] } } }
    : unknown;

/**
 * With `open: true`, the column type holds members and `Unrecognized` values. An unknown value in a row is then read
 * as an `Unrecognized`, and written back unchanged.
 *
 * @throws `EnumDefinitionError` if the options are wrong, or the `pgEnum` lacks a member.
 * @typeParam Make - The type of `customType`, from which that of the column builder is taken.
 * @example
 * ```ts
 * const status = enumType(customType, OrderStatus, { open: true });
 * const orders = pgTable('orders', { status: status().notNull() });
 * ```
 */
export function enumType<
  Make extends (params: never) => (...args: never) => unknown,
  const S extends EnumSource,
  Open extends boolean,
>(
  customType: Make,
  source: S,
  options: NoInfer<EnumTypeOptions<MemberOf<S>, NameOf<S>>> & { readonly open: Open },
): (name?: string) => Holding<ReturnType<ReturnType<Make>>, ReadOf<S, { open: Open }>>;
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
  const isPgEnum = typeof type === 'function';
  const declared = createColumn(source, PLACE, { ...options, native: isPgEnum });
  const dialect = dialectOf(customType({ dataType: () => 'text' } as TypeParams)(), PLACE);
  const dataType = typeof type === 'string' ? type : type ? pgEnumName(type, declared) : usualType(dialect, declared);
  const column =
    declared.type === 'integer' && mayMisreadNumbers(dataType, dialect) ? withNumbersAsText(declared) : declared;
  const make = customType({
    dataType: () => dataType,
    toDriver: column.toStored,
    fromDriver: column.fromStored,
    // Without it, Drizzle 1.0 does not parse an array of an enum type.
    ...(isPgEnum && { codec: 'enum' }),
  });
  columnsByConverter.set(column.toStored, column);
  // A default is part of the table's definition, so it must have the type that is declared there.
  const ofDefaults = holdsText(dataType) ? column : declared;

  return (name?: string) => {
    const builder = make(name);
    convertDefault(builder, (member) => {
      const stored = ofDefaults.spellingsOf(member)[0]!;
      if (typeof stored === 'string') return sql.raw(literal(dialect, stored));
      allowRawDefault(builder, column, stored, member);
      return stored;
    });
    convertArray(builder, ofDefaults);
    return builder;
  };
}

const PLACE = 'enumType';

/** Whether the SQL type is a text type, or MySQL's ENUM. */
function holdsText(sqlType: string): boolean {
  return /char|text|^\s*enum\s*\(/i.test(sqlType);
}

/** In MySQL, `int` is what `enumType` declares even if the existing column is an ENUM. */
function mayMisreadNumbers(sqlType: string, dialect: Dialect): boolean {
  return holdsText(sqlType) || (dialect === 'mysql' && sqlType === 'int');
}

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
function allowRawDefault(builder: Builder, column: StoredColumn, stored: number, member: unknown): void {
  const toDriver = (value: unknown): unknown => column.toStored(value === stored ? member : value);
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
    // Only from Drizzle 1.0 is it the same builder. Before, drizzle-kit quotes every text in a default that it reads.
    const quotesAll = list !== builder;
    convertDefault(list, (members) => sql.raw(literal('postgres', arrayText(column, members as unknown[], quotesAll))));
    return list;
  };
}

/** The array as drizzle-kit reads it back from the database, so that it finds no change. */
function arrayText(column: StoredColumn, members: readonly unknown[], quotesAll: boolean): string {
  const items = members.map((member) => {
    const stored = column.spellingsOf(member)[0]!;
    if (typeof stored === 'number') return stored;
    const needsQuotes = quotesAll || /^$|^null$|[\s{},"\\]/i.test(stored);
    return needsQuotes ? `"${stored.replace(/["\\]/g, '\\$&')}"` : stored;
  });
  return `{${items.join(',')}}`;
}
