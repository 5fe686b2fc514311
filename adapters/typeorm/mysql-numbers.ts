// In an ENUM column, MySQL takes a bare number as a position: in `enum('0','1','2')`, 2 means '1'.
// A quoted number is right for both an ENUM and an integer column. But a transformer is not told which database it
// serves, so it is replaced while TypeORM builds each data source's metadata.
import { EntityMetadata } from 'typeorm';
import type { StoredColumn } from '../../src/adapter-kit.js';
import { EnumTransformer } from './transformer.js';

type ColumnMetadata = EntityMetadata['columns'][number];

const MYSQL_DRIVERS = ['mysql', 'mariadb', 'aurora-mysql'];
// `integer` is what `enumColumn` declares, whatever type the existing column has.
const POSSIBLE_ENUM_TYPES: unknown[] = ['integer', 'enum', 'simple-enum'];

let isInstalled = false;

/** Makes the integer columns of `enumColumn` send their numbers to MySQL as text. Other columns are not affected. */
export function quoteNumbersInMysql(): void {
  if (isInstalled) return;
  isInstalled = true;

  const original = Reflect.get(EntityMetadata.prototype, 'createPropertiesMap');
  EntityMetadata.prototype.createPropertiesMap = function (this: EntityMetadata): ReturnType<typeof original> {
    if (MYSQL_DRIVERS.includes(this.connection.options.type)) this.columns.forEach(replaceTransformer);
    return original.call(this);
  };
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
      ...column,
      type: 'text',
      spellingsOf: (member) => column.spellingsOf(member).map(String),
      readableSpellingsOf: (member) => column.readableSpellingsOf(member).map(String),
      holds: (value) => column.holds(value) || column.storedValues.some((stored) => String(stored) === value),
    });
  }

  override to(value: unknown): unknown {
    const stored = super.to(value);
    return typeof stored === 'number' ? String(stored) : stored;
  }
}
