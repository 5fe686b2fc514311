// A number is not always stored as its digits:
// - In an ENUM column, MySQL takes it as a position: in `enum('0','1','2')`, 2 means '1'.
// - In a text column, some SQLite drivers store 2 as '2.0'.
import type { StoredColumn } from '../../src/adapter-kit.js';
import type { Dialect } from '../sql/dialect.js';

/** Whether the SQL type is a text type, or MySQL's ENUM. */
export function holdsText(sqlType: string): boolean {
  return /char|text|^\s*enum\s*\(/i.test(sqlType);
}

/** The same column, but one that sends its numbers as text if the database could misread them. */
export function quoteNumbersIfNeeded(column: StoredColumn, sqlType: string, dialect: Dialect): StoredColumn {
  // `int` is what `enumType` declares, whatever type the existing column has. Text is right for an integer column too.
  const mayBeEnum = dialect === 'mysql' && sqlType === 'int';
  if (column.type !== 'integer' || !(holdsText(sqlType) || mayBeEnum)) return column;
  return {
    ...column,
    toStored(member) {
      const stored = column.toStored(member);
      return typeof stored === 'number' ? String(stored) : stored;
    },
    spellingsOf: (member) => column.spellingsOf(member).map(String),
    readableSpellingsOf: (member) => column.readableSpellingsOf(member).map(String),
  };
}
