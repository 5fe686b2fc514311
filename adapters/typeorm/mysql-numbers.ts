// In MySQL, an integer column may be an ENUM, to which numbers must be sent as text. But a transformer is not told
// which database it serves, so it is replaced while TypeORM builds each data source's metadata.
import { EntityMetadata } from 'typeorm';
import type { StoredColumn } from '../../src/adapter-kit.js';
import { patchMethod } from '../../decorators/patch.js';
import { numberAsText, withNumbersAsText } from '../sql/numbers-as-text.js';
import { dialectOf } from './dialect.js';
import { EnumTransformer } from './transformer.js';

type ColumnMetadata = EntityMetadata['columns'][number];

// `integer` is what `enumColumn` declares, whatever type the existing column has.
const POSSIBLE_ENUM_TYPES: unknown[] = ['integer', 'enum', 'simple-enum'];

/** Makes the integer columns of `enumColumn` send their numbers to MySQL as text. Other columns are not affected. */
export function quoteNumbersInMysql(): void {
  patchMethod('EntityMetadata.createPropertiesMap', EntityMetadata.prototype, 'createPropertiesMap', (original) => {
    return function (this: EntityMetadata) {
      if (dialectOf(this.connection) === 'mysql') this.columns.forEach(replaceTransformer);
      return original.call(this);
    };
  });
}

function replaceTransformer(metadata: ColumnMetadata): void {
  const { transformer, type } = metadata;
  if (!(transformer instanceof EnumTransformer) || transformer.column.type !== 'integer') return;
  // A zero-filled column is an integer column, and as text its values have leading zeros.
  if (!POSSIBLE_ENUM_TYPES.includes(type) || Reflect.get(metadata, 'zerofill')) return;
  metadata.transformer = new QuotingTransformer(transformer.column);
}

class QuotingTransformer extends EnumTransformer {
  constructor(column: StoredColumn) {
    super({
      ...withNumbersAsText(column),
      type: 'text',
      holds: (value) => column.holds(value) || column.storedValues.some((stored) => String(stored) === value),
    });
  }

  override to(value: unknown): unknown {
    // A number that is already converted does not pass through `toStored`.
    return numberAsText(super.to(value));
  }
}
