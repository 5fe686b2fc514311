import type { FindOperator, ValueTransformer } from 'typeorm';
import { shareClass, type StoredColumn } from '../../src/adapter-kit.js';
import { Unrecognized } from '../../src/index.js';
import { guardOperators } from './patterns.js';

/** Converts a column's values for TypeORM, which sometimes converts the same value twice. */
export class EnumTransformer implements ValueTransformer {
  readonly column: StoredColumn;

  static {
    shareClass(this, 'EnumTransformer');
  }

  constructor(column: StoredColumn) {
    this.column = column;
    guardOperators(this, (operand) => this.isMember(operand));
  }

  to(value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => this.to(item));
    // TypeORM 0.3 passes the operator itself for updates and deletes.
    if (isOperator(value)) {
      value.transformValue(this);
      return value;
    }
    // A known value may be converted already, such as a default that `insert` left in the entity.
    const isConverted = !this.isMember(value) && this.column.holds(value);
    return isConverted ? value : this.column.toStored(value);
  }

  from(stored: unknown): unknown {
    if (Array.isArray(stored)) return stored.map((item) => this.from(item));
    // Where the database has no RETURNING, an inserted default is read twice, and the second time it is a member.
    return this.isMember(stored) ? stored : this.column.fromStored(stored);
  }

  /** An `Unrecognized` counts, because an open column reads one in place of a member. */
  private isMember(value: unknown): boolean {
    return this.column.mapping.ordinals.has(value) || value instanceof Unrecognized;
  }
}

// Like TypeORM's own check, this avoids `instanceof`, because two versions may be installed.
function isOperator(value: unknown): value is FindOperator<unknown> {
  const marker = (value as Record<string, unknown> | null | undefined)?.['@instanceof'];
  return marker === Symbol.for('FindOperator') || marker === Symbol.for('EqualOperator');
}
