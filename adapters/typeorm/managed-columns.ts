import type { EntityMetadata, ObjectLiteral, QueryRunner, UpdateQueryBuilder } from 'typeorm';

export type ColumnMetadata = EntityMetadata['columns'][number];

/** Lets this one statement write a column with `update: false`. The flag is lifted only while its text is built. */
export function allowWriting(update: UpdateQueryBuilder<ObjectLiteral>, column: ColumnMetadata): void {
  if (column.isUpdate) return;
  const getQuery = update.getQuery.bind(update);
  update.getQuery = () => {
    column.isUpdate = true;
    try {
      return getQuery();
    } finally {
      column.isUpdate = false;
    }
  };
}

/** Reloads the columns that every UPDATE changes, such as the version. A later `save` would otherwise reset them. */
export async function reloadManagedColumns(
  runner: QueryRunner,
  metadata: EntityMetadata,
  subject: ObjectLiteral,
): Promise<void> {
  const managed = metadata.columns
    .filter((column) => column.isVersion || column.isUpdateDate || column.onUpdate || column.asExpression)
    .filter((column) => column.isSelect || column.getEntityValue(subject) !== undefined);
  if (!managed.length) return;

  const select = runner.manager.createQueryBuilder(metadata.target, 'row', runner).select([]).withDeleted();
  for (const [i, column] of managed.entries()) select.addSelect(`row.${column.propertyPath}`, `c${i}`);
  const row = await select.whereInIds(metadata.getEntityIdMap(subject)).cache(false).getRawOne<ObjectLiteral>();
  // Someone may have deleted it since.
  if (!row) return;
  const { driver } = runner.manager.connection;
  for (const [i, column] of managed.entries()) {
    column.setEntityValue(subject, driver.prepareHydratedValue(row[`c${i}`], column));
  }
}
