// Matches the values of the option `set` to an entity's columns.
import type { EntityMetadata, ObjectLiteral } from 'typeorm';
import { definitionError, describe } from '../../src/adapter-kit.js';
import type { ColumnMetadata, Property } from './managed-columns.js';

/** A value to write. A relation has one column for each part of its key. */
export interface SetValue {
  readonly property: Property;
  readonly columns: readonly ColumnMetadata[];
  readonly value: unknown;
}

/** Flattens embedded objects. TypeORM would silently skip some of what is refused here. */
export function setValuesOf(metadata: EntityMetadata, values: object, place: string, prefix = ''): SetValue[] {
  return Object.entries(values).flatMap(([key, value]: [string, unknown]): SetValue[] => {
    const path = prefix + key;
    if (value === undefined) return [];
    if (metadata.findEmbeddedWithPropertyPath(path) && typeof value === 'object' && value) {
      return setValuesOf(metadata, value, place, `${path}.`);
    }
    const relation = metadata.findRelationWithPropertyPath(path);
    if (relation?.isWithJoinColumn) return [{ property: relation, columns: relation.joinColumns, value }];
    const column = metadata.findColumnWithPropertyPathStrict(path);
    if (column && !column.isVirtual && !column.isVirtualProperty) {
      return [{ property: column, columns: [column], value }];
    }
    throw definitionError(place, `set gives ${describe(path)}, which is not a column of the entity. Leave it out.`);
  });
}

/** The values as TypeORM takes them, such as `{ payment: { status: value } }` for an embedded column. */
export function nestedValues(values: readonly Pick<SetValue, 'property' | 'value'>[]): ObjectLiteral {
  const nested: ObjectLiteral = {};
  for (const { property, value } of values) {
    const embeddedNames = property.propertyPath.split('.');
    const name = embeddedNames.pop()!;
    embeddedNames.reduce((owner, key) => (owner[key] ??= {}) as ObjectLiteral, nested)[name] = value;
  }
  return nested;
}
