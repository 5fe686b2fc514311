import type { ObjectLiteral, Repository } from 'typeorm';
import { invalid } from '../../src/errors/definition.js';
import { EnumError } from '../../src/errors/enum-error.js';
import type { Step } from '../../src/machine/types.js';
import { EnumTransformer } from './transformer.js';

/**
 * A machine's `commit` that lets the database decide a race: one `UPDATE … WHERE key = … AND field = from`.
 * To run inside a transaction, give that transaction's repository, or a function that finds it for each step.
 *
 * @example
 * ```ts
 * const flow = stateMachine(OrderStatus, { field: 'status', events, commit: compareAndSet(orders, 'status') });
 * ```
 */
export function compareAndSet<T extends ObjectLiteral>(
  repository: Repository<T> | ((step: Step<T>) => Repository<T>),
  field: NoInfer<keyof T & string>,
): (step: Step<T>) => Promise<boolean> {
  return async (step) => {
    const rows = typeof repository === 'function' ? repository(step) : repository;
    const { metadata } = rows;
    const place = `compareAndSet on ${metadata.name}.${field}`;
    const { transformer, databaseName } =
      metadata.findColumnWithPropertyPath(field) ??
      invalid(place, 'the entity has no such column. Declare it with enumColumn.');

    // With a part of the key missing, the condition could match other rows.
    const missing = metadata.primaryColumns.find((column) => (column.getEntityValue(step.subject) ?? null) === null);
    const key = metadata.getEntityIdMap(step.subject);
    if (missing || !key) {
      throw new EnumError(
        'INVALID_ARGUMENT',
        `${place}: the entity has no ${missing?.propertyPath ?? 'primary key'}, so its row cannot be found. Save it first.`,
      );
    }

    const update = rows
      .createQueryBuilder()
      .update()
      .set({ [field]: step.to } as never)
      .where(key);
    if (transformer instanceof EnumTransformer) {
      // The row may still hold the alias that it was read through.
      update.andWhere(`${update.escape(databaseName)} IN (:...stored)`, { stored: transformer.spellingsOf(step.from) });
    } else {
      update.andWhere({ [field]: step.from });
    }
    const { affected } = await update.execute();
    if (affected === undefined || affected === null) {
      invalid(place, 'this driver does not count updated rows, so a conflict would go unseen. Use a driver that does.');
    }
    return affected > 0;
  };
}
