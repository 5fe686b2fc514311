import type {
  EntityMetadata,
  ObjectLiteral,
  QueryRunner,
  Repository,
  SelectQueryBuilder,
  UpdateQueryBuilder,
} from 'typeorm';
import {
  beginWrite,
  checkChoice,
  checkSettable,
  checkWriteOptions,
  definitionError,
  type MemberBrand,
} from '../../src/adapter-kit.js';
import { EnumError, type Step } from '../../src/index.js';
import { exactText } from '../sql/dialect.js';
import {
  didUpdateRow,
  impreciseKeyError,
  millisecondAround,
  missingVersionError,
  nextVersion,
} from '../sql/updated-rows.js';
import { dialectOf } from './dialect.js';
import {
  allowWriting,
  assignProperty,
  managedColumnsOf,
  readProperty,
  reloadColumns,
  type ColumnMetadata,
} from './managed-columns.js';
import { nestedValues, setValuesOf } from './set-values.js';
import { EnumTransformer } from './transformer.js';
import { watchTransaction } from './watch.js';

/** A property of `T`, or a path into what it embeds: `'payment.status'`. */
export type ColumnPath<T> = (keyof T & string) | EmbeddedPath<T>;

type EmbeddedPath<T, Depth extends 0[] = []> = Depth['length'] extends 3
  ? never
  : { [K in keyof T & string]: PathInto<K, NonNullable<T[K]>, Depth> }[keyof T & string];

type PathInto<K extends string, Part, Depth extends 0[]> = Part extends
  MemberBrand | Date | Iterable<unknown> | PromiseLike<unknown> | ((...args: never) => unknown)
  ? never
  : Part extends object
    ? `${K}.${(keyof Part & string) | EmbeddedPath<Part, [...Depth, 0]>}`
    : never;

/** Some properties of `T`. A function gives an SQL expression. */
type ValuesOf<T> = { readonly [K in keyof T]?: PartOf<T[K]> | (() => string) | undefined };

/** An embedded object may be given in part. */
type PartOf<V> = V extends MemberBrand | Date | Iterable<unknown> ? V : V | Partial<V>;

/** The options of {@link compareAndSet}, for the entity `T` and the context `C`. */
export interface CompareAndSetOptions<T, C = unknown> {
  /**
   * Gives more columns to write in the same `UPDATE`. They are then assigned to the subject.
   *
   * @example
   * ```ts
   * compareAndSet(repository, 'status', {
   *   set: ({ to }) => (to === OrderStatus.CANCELLED ? { total: 0 } : {}),
   * });
   * ```
   */
  readonly set?: (step: Step<T, unknown, C>) => ValuesOf<T> | undefined;
  /**
   * If the entity has a version column, the row must still have the subject's version.
   * Otherwise a guard could pass on stale data.
   *
   * @default true
   */
  readonly checkVersion?: boolean;
}

/**
 * Optimistic locking for a machine's `commit`. It sends one `UPDATE … WHERE key = … AND field = from`,
 * so if two processes race, only one makes the transition.
 * To run inside a transaction, give a function that returns the current transaction's repository.
 *
 * @throws `EnumError` when it runs, if the entity lacks the column or the subject lacks its primary key or version.
 * @example
 * ```ts
 * const flow = stateMachine(OrderStatus, {
 *   field: 'status',
 *   events: { pay: { to: 'PAID' } },
 *   commit: compareAndSet(repository, 'status'),
 * });
 * ```
 */
export function compareAndSet<T extends ObjectLiteral, C = unknown>(
  repository: Repository<T> | ((step: Step<T, unknown, C>) => Repository<T>),
  field: NoInfer<ColumnPath<T>>,
  options: CompareAndSetOptions<NoInfer<T>, C> = {},
): (step: Step<T, unknown, C>) => Promise<boolean> {
  checkWriteOptions('compareAndSet', options, ['checkVersion']);
  const { set, checkVersion = true } = options;
  checkChoice('compareAndSet', 'checkVersion', checkVersion, [true, false]);

  return async (step) => {
    const { subject } = step;
    const { metadata, manager } = typeof repository === 'function' ? repository(step) : repository;
    const place = `compareAndSet on ${metadata.name}.${field}`;
    const column = metadata.findColumnWithPropertyPath(field);
    if (!column) throw definitionError(place, 'the entity has no such column. Declare it with enumColumn.');
    const key = keyOf(subject, metadata, place);
    const versionColumn = checkVersion ? metadata.versionColumn : undefined;
    const reserved = [column, ...metadata.primaryColumns, versionColumn].flatMap((one) => one?.propertyPath ?? []);

    // One connection for every statement, since a replica may not have the change yet.
    const runner = manager.queryRunner ?? manager.connection.createQueryRunner();
    try {
      const isInTransaction = runner.isTransactionActive;
      const write = beginWrite(step, {
        place,
        isAsync: true,
        isInTransaction,
        handle: manager,
        connection: runner,
        watch: () => watchTransaction(runner),
        set,
        reserved,
      });
      const values = setValuesOf(metadata, write.values, place);
      const setColumns = values.flatMap(({ columns }) => columns);
      for (const { propertyPath } of setColumns) checkSettable(place, propertyPath, reserved);
      const counter = setColumns.some(({ isVersion }) => isVersion) ? undefined : metadata.versionColumn;
      const version = counter && readProperty(write, subject, counter);

      const update = manager.createQueryBuilder(runner).update<ObjectLiteral>(metadata.target);
      update.set(nestedValues([...values, { property: column, value: step.to }])).where(key);
      for (const written of [column, ...setColumns]) allowWriting(update, written);
      requireState(update, column, step.from);
      requireUndeleted(update, metadata, subject);
      if (versionColumn) requireVersion(update, versionColumn, version, place);
      if (!didUpdateRow((await update.execute()).affected, place)) {
        await checkKeyPrecision(runner, metadata, key, place);
        return false;
      }
      write.matched();

      const stale = new Set([
        ...managedColumnsOf(metadata, subject),
        ...setColumns.filter(({ isVirtual }) => !isVirtual),
      ]);
      // The stored version may count changes that the subject has not seen, unless it was checked and is still locked.
      const isCounted = counter && !(checkVersion && isInTransaction);
      if (isCounted) stale.delete(counter);
      const reloaded = await reloadColumns(runner, metadata, key, [...stale]);
      for (const { property, value } of values) {
        if (typeof value !== 'function') assignProperty(write, subject, property, value);
      }
      for (const [one, value] of reloaded) assignProperty(write, subject, one, value);
      if (isCounted && version !== undefined) assignProperty(write, subject, counter, nextVersion(version));
      // A machine assigns only a field of the subject itself.
      if (column.embeddedMetadata) assignProperty(write, subject, column, step.to);
      return true;
    } finally {
      if (runner !== manager.queryRunner) await runner.release();
    }
  };
}

function keyOf(subject: ObjectLiteral, metadata: EntityMetadata, place: string): ObjectLiteral {
  // With a part of the key missing, the condition could match other rows.
  const missing = metadata.primaryColumns.find((column) => (column.getEntityValue(subject) ?? null) === null);
  const key = metadata.getEntityIdMap(subject);
  if (key && !missing) return key;
  const problem = `the entity has no ${missing?.propertyPath ?? 'primary key'}, so its row cannot be found.`;
  throw new EnumError('INVALID_ARGUMENT', `${place}: ${problem} Save it first.`);
}

/** After an update that matched nothing, this tells a key that a `Date` cannot hold from a real conflict. */
async function checkKeyPrecision(
  runner: QueryRunner,
  metadata: EntityMetadata,
  key: ObjectLiteral,
  place: string,
): Promise<void> {
  const dates = metadata.primaryColumns.filter((column) => column.getEntityValue(key) instanceof Date);
  if (!dates.length) return;
  const select = (): SelectQueryBuilder<ObjectLiteral> =>
    runner.manager.createQueryBuilder(metadata.target, 'row', runner).select('1').withDeleted().cache(false);
  if (await select().where(key).getRawOne()) return;

  const nearby = select();
  for (const [i, column] of metadata.primaryColumns.entries()) {
    const value: unknown = column.getEntityValue(key);
    if (value instanceof Date) {
      const [after, before] = millisecondAround(value);
      const name = `row.${column.propertyPath}`;
      nearby.andWhere(`${name} > :after${i} AND ${name} < :before${i}`, {
        [`after${i}`]: after,
        [`before${i}`]: before,
      });
    } else {
      nearby.andWhere(nestedValues([{ property: column, value }]));
    }
  }
  if (await nearby.getRawOne()) {
    throw impreciseKeyError(
      place,
      dates.map(({ propertyPath }) => propertyPath),
    );
  }
}

function requireVersion(
  update: UpdateQueryBuilder<ObjectLiteral>,
  column: ColumnMetadata,
  version: unknown,
  place: string,
): void {
  if (version === undefined) throw missingVersionError(place, column.propertyPath);
  if (version === null) update.andWhere(`${update.escape(column.databaseName)} IS NULL`);
  else update.andWhere(nestedValues([{ property: column, value: version }]));
}

function requireState(update: UpdateQueryBuilder<ObjectLiteral>, column: ColumnMetadata, state: unknown): void {
  const { transformer } = column;
  const name = update.escape(column.databaseName);
  const stored = transformer instanceof EnumTransformer ? transformer.column : undefined;
  // The row may still hold the alias that it was read through. An enum type can be compared with one only as text.
  const texts = stored?.readableSpellingsOf(state) ?? (transformer ? [] : [state]);
  const dialect = dialectOf(column.entityMetadata.connection);
  // If the entity has a property named `text`, TypeORM would put its column in place of the type `text`.
  const exact = dialect && exactText(dialect, name, 'pg_catalog.text');
  if (exact && typeof texts[0] === 'string') update.andWhere(`${exact} IN (:...texts)`, { texts });
  else if (stored) update.andWhere(`${name} IN (:...stored)`, { stored: stored.spellingsOf(state) });
  else update.andWhere(nestedValues([{ property: column, value: state }]));
}

/** If the row was soft-deleted after the subject was loaded, that is a conflict too. */
function requireUndeleted(
  update: UpdateQueryBuilder<ObjectLiteral>,
  metadata: EntityMetadata,
  subject: ObjectLiteral,
): void {
  const column = metadata.deleteDateColumn;
  if (column && !column.getEntityValue(subject)) update.andWhere(`${update.escape(column.databaseName)} IS NULL`);
}
