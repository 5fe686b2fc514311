// A number is not always stored as its digits:
// - In an ENUM column, MySQL takes it as a position: in `enum('0','1','2')`, 2 means '1'.
// - In a text column, some SQLite drivers store 2 as '2.0'.
// As text, it is right for those columns and for an integer column too.
import type { StoredColumn } from '../../src/adapter-kit.js';

export function numberAsText<T>(stored: T): T | string {
  return typeof stored === 'number' ? String(stored) : stored;
}

/** The same column, but one that sends its numbers as text. */
export function withNumbersAsText(column: StoredColumn): StoredColumn {
  return {
    ...column,
    toStored: (member) => numberAsText(column.toStored(member)),
    spellingsOf: (member) => column.spellingsOf(member).map(String),
    readableSpellingsOf: (member) => column.readableSpellingsOf(member).map(String),
  };
}
