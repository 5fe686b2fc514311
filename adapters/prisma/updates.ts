// No one call of Prisma's is a conditional UPDATE on every database. On MySQL, `update` reads the row and then writes it
// whatever it holds by then. `updateMany` does the same on every database under `relationMode = "prisma"`.
import { impreciseKeyError, millisecondAround } from '../sql/updated-rows.js';
import type { Model, Row } from './client.js';

interface Update {
  readonly key: Row;
  readonly conditions: Row;
  readonly data: Row;
  /** The fields to read back. */
  readonly stale: readonly string[];
}

/** For PostgreSQL and SQLite. It gives the updated row, or `undefined` if none matched. */
export async function updateReturning(
  model: Model,
  { key, conditions, data, stale }: Update,
): Promise<Row | undefined> {
  const select = selecting([...Object.keys(key), ...stale]);
  try {
    // Under `AND`, a unique field among the conditions is not taken for part of the key.
    return await model.update({ where: { ...uniqueFilter(key), AND: conditions }, data, select });
  } catch (error) {
    if ((error as { code?: unknown } | undefined)?.code === 'P2025') return undefined;
    throw error;
  }
}

/** The same for MySQL. The row is empty if someone has deleted it since the update. */
export async function updateAndRead(model: Model, { key, conditions, data, stale }: Update): Promise<Row | undefined> {
  const { count } = await model.updateMany({ where: { ...equalTo(key), AND: conditions }, data });
  if (!count) return undefined;
  if (!stale.length) return {};
  return (await model.findFirst({ where: equalTo(key), select: selecting(stale) })) ?? {};
}

/** Prisma names a composite key after its fields. */
export function uniqueFilter(key: Row): Row {
  const fields = Object.keys(key);
  return fields.length > 1 ? { [fields.join('_')]: key } : key;
}

/** After an update that matched nothing, this tells a key or version that a `Date` cannot hold from a real conflict. */
export async function checkPrecision(model: Model, expected: Row, place: string): Promise<void> {
  const dates = Object.keys(expected).filter((field) => expected[field] instanceof Date);
  if (!dates.length) return;
  const exact = equalTo(expected);
  const select = selecting(dates);
  if (await model.findFirst({ where: exact, select })) return;
  const nearby = dates.map((field): [string, Row] => {
    const [gt, lt] = millisecondAround(expected[field] as Date);
    return [field, { gt, lt }];
  });
  if (await model.findFirst({ where: { ...exact, ...Object.fromEntries(nearby) }, select })) {
    throw impreciseKeyError(place, dates);
  }
}

/** With `equals`, a value that is an object cannot act as a filter. */
function equalTo(values: Row): Row {
  return Object.fromEntries(Object.entries(values).map(([field, equals]) => [field, { equals }]));
}

function selecting(fields: readonly string[]): Row {
  return Object.fromEntries(fields.map((field) => [field, true]));
}
