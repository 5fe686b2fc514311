import type { EntityMetadata, ObjectLiteral, Repository, UpdateQueryBuilder } from 'typeorm';
import { definitionError, type MemberBrand } from '../../src/adapter-kit.js';
import { EnumError, type Step } from '../../src/index.js';
import { exactText, type Dialect } from '../sql/dialect.js';
import { didUpdateRow } from '../sql/updated-rows.js';
import { allowWriting, reloadManagedColumns, type ColumnMetadata } from './managed-columns.js';
import { EnumTransformer } from './transformer.js';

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

/**
 * Optimistic locking for a machine's `commit`. It sends one `UPDATE … WHERE key = … AND field = from`,
 * so if two processes race, only one makes the transition.
 * To run inside a transaction, give a function that returns the current transaction's repository.
 *
 * @throws `EnumError` when it runs, if the entity lacks the column or the subject lacks its primary key.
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
): (step: Step<T, unknown, C>) => Promise<boolean> {
  return async (step) => {
    const { metadata, manager } = typeof repository === 'function' ? repository(step) : repository;
    const place = `compareAndSet on ${metadata.name}.${field}`;
    const column = metadata.findColumnWithPropertyPath(field);
    if (!column) throw definitionError(place, 'the entity has no such column. Declare it with enumColumn.');
    const key = keyOf(step.subject, metadata, place);

    // One connection for both statements, since a replica may not have the change yet.
    const runner = manager.queryRunner ?? manager.connection.createQueryRunner();
    try {
      const update = manager.createQueryBuilder(runner).update<ObjectLiteral>(metadata.target);
      update.set(valueAt(column, step.to)).where(key);
      allowWriting(update, column);
      requireState(update, column, step.from);
      requireUndeleted(update, metadata, step.subject);
      if (!didUpdateRow((await update.execute()).affected, place)) return false;

      await reloadManagedColumns(runner, metadata, step.subject);
      // A machine assigns only a field of the subject itself.
      if (column.embeddedMetadata) column.setEntityValue(step.subject, step.to);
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

/** `{ payment: { status: value } }` for an embedded column. */
function valueAt(column: ColumnMetadata, value: unknown): ObjectLiteral {
  return column.propertyPath.split('.').reduceRight((inner, key) => ({ [key]: inner }), value) as ObjectLiteral;
}

function requireState(update: UpdateQueryBuilder<ObjectLiteral>, column: ColumnMetadata, state: unknown): void {
  const { transformer } = column;
  const name = update.escape(column.databaseName);
  // The row may still hold the alias that it was read through.
  const stored = transformer instanceof EnumTransformer ? transformer.column.spellingsOf(state) : undefined;
  if (stored) update.andWhere(`${name} IN (:...stored)`, { stored });
  else update.andWhere(valueAt(column, state));

  const texts = stored ?? (transformer ? [] : [state]);
  const dialect = DIALECT_BY_DRIVER[column.entityMetadata.connection.options.type];
  if (dialect && typeof texts[0] === 'string') update.andWhere(`${exactText(dialect, name)} IN (:...texts)`, { texts });
}

const DIALECT_BY_DRIVER: Partial<Record<string, Dialect>> = {
  postgres: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
  'aurora-mysql': 'mysql',
  sqlite: 'sqlite',
  'better-sqlite3': 'sqlite',
  sqljs: 'sqlite',
};

/** If the row was soft-deleted after the subject was loaded, that is a conflict too. */
function requireUndeleted(
  update: UpdateQueryBuilder<ObjectLiteral>,
  metadata: EntityMetadata,
  subject: ObjectLiteral,
): void {
  const column = metadata.deleteDateColumn;
  if (column && !column.getEntityValue(subject)) update.andWhere(`${update.escape(column.databaseName)} IS NULL`);
}
