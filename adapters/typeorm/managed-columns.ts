import type { EntityMetadata, ObjectLiteral, QueryRunner, UpdateQueryBuilder } from 'typeorm';
import type { ConditionalWrite } from '../../src/adapter-kit.js';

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

/** The columns that every UPDATE changes, such as the version. If they stayed stale, a later `save` would reset them. */
export function managedColumnsOf(metadata: EntityMetadata, subject: ObjectLiteral): ColumnMetadata[] {
  return metadata.columns
    .filter((column) => column.isVersion || column.isUpdateDate || column.onUpdate || column.asExpression)
    .filter((column) => column.isSelect || column.getEntityValue(subject) !== undefined);
}

/** Reads columns from the subject's row. It gives no values if someone has deleted the row. */
export async function reloadColumns(
  runner: QueryRunner,
  metadata: EntityMetadata,
  key: ObjectLiteral,
  columns: readonly ColumnMetadata[],
): Promise<[ColumnMetadata, unknown][]> {
  if (!columns.length) return [];
  const select = runner.manager.createQueryBuilder(metadata.target, 'row', runner).select([]).withDeleted();
  for (const [i, column] of columns.entries()) select.addSelect(`row.${column.propertyPath}`, `c${i}`);
  const row = await select.whereInIds(key).cache(false).getRawOne<ObjectLiteral>();
  const { driver } = runner.manager.connection;
  return row ? columns.map((column, i) => [column, driver.prepareHydratedValue(row[`c${i}`], column)]) : [];
}

/** A column or a relation. */
export type Property = Pick<ColumnMetadata, 'propertyName' | 'propertyPath' | 'embeddedMetadata'>;

export function readProperty(write: ConditionalWrite, subject: object, { propertyPath }: Property): unknown {
  return propertyPath.split('.').reduce<unknown>((owner, key) => (owner ? write.read(owner, key) : undefined), subject);
}

/** Assigns a property, and first creates any embedded object on the way to it that the subject lacks. */
export function assignProperty(write: ConditionalWrite, subject: object, property: Property, value: unknown): void {
  let owner = subject;
  for (const embedded of property.embeddedMetadata?.embeddedMetadataTree ?? []) {
    if (!write.read(owner, embedded.propertyName)) write.assign(owner, embedded.propertyName, embedded.create());
    owner = write.read(owner, embedded.propertyName) as object;
  }
  write.assign(owner, property.propertyName, value);
}
