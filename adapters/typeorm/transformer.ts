import type { FindOperator, ValueTransformer } from 'typeorm';
import { shareClass, type StoredColumn } from '../../src/adapter-kit.js';
import { skipPatterns } from './patterns.js';

/** Converts a column's values for TypeORM, which sometimes converts the same value twice. */
export class EnumTransformer implements ValueTransformer {
  readonly column: StoredColumn;

  static {
    shareClass(this, 'EnumTransformer');
  }

  constructor(column: StoredColumn) {
    this.column = column;
    skipPatterns(this, (operand) => column.mapping.ordinals.has(operand));
  }

  to(value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => this.to(item));
    // TypeORM 0.3 passes the operator itself for updates and deletes.
    if (isOperator(value)) {
      value.transformValue(this);
      return value;
    }
    // `In([...])` is converted in place, and again on each use.
    const isConverted = !this.column.mapping.ordinals.has(value) && this.column.holds(value);
    return isConverted ? value : this.column.toStored(value);
  }

  from(stored: unknown): unknown {
    if (Array.isArray(stored)) return stored.map((item) => this.from(item));
    // Where the database has no RETURNING, an inserted default is read twice, and the second time it is a member.
    return this.column.mapping.ordinals.has(stored) ? stored : this.column.fromStored(stored);
  }
}

// Like TypeORM's own check, this avoids `instanceof`, because two versions may be installed.
function isOperator(value: unknown): value is FindOperator<unknown> {
  const marker = (value as Record<string, unknown> | null | undefined)?.['@instanceof'];
  return marker === Symbol.for('FindOperator') || marker === Symbol.for('EqualOperator');
}
