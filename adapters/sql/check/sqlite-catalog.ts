import { identifier, literal } from '../dialect.js';
import type { Target } from '../target.js';
import { fitsInteger, VIEW_OBSTACLE, type Catalog } from './catalog.js';

export const sqliteCatalog: Catalog = {
  async readColumn(select, target, stored) {
    const [row] = await select(
      `SELECT c.type AS type, t.sql AS definition
      FROM ${entriesOf(target)} t, pragma_table_xinfo(t.name, ${literal('sqlite', target.schema ?? 'main')}) c
      WHERE t.type IN ('table', 'view') AND c.name = ${literal('sqlite', target.column)} COLLATE NOCASE`,
      ['type', 'definition'],
    );
    if (!row) return undefined;
    const isStrict = /\bSTRICT\b/i.test(row.definition.slice(row.definition.lastIndexOf(')')));
    return {
      type: row.type,
      canHold: (value) => canHold(row.type, isStrict, value),
      remedyFor: () => `Rebuild the table with the type ${stored.type}, and then run the \`up\` of constraintSql.`,
    };
  },

  async readChecks(select, target) {
    const [row] = await select(`SELECT sql AS definition FROM ${entriesOf(target)} WHERE type = 'table'`, [
      'definition',
    ]);
    return row?.definition ?? '';
  },

  async readTables(select, target) {
    const entries = await select(`SELECT type, name, sql AS definition FROM ${entriesOf(target)} ORDER BY name`, [
      'type',
      'name',
      'definition',
    ]);
    const obstacle = entries.some(({ type }) => type === 'view') ? VIEW_OBSTACLE : undefined;
    return [{ target, obstacle, triggers: entries.filter(({ type }) => type === 'trigger') }];
  },
};

/** A subquery for the table's own entry in the catalog, and those of its triggers and indexes. */
function entriesOf({ schema, table }: Target): string {
  const catalog = identifier('sqlite', schema, 'sqlite_master');
  return `(SELECT * FROM ${catalog} WHERE tbl_name = ${literal('sqlite', table)} COLLATE NOCASE)`;
}

/** SQLite enforces no length. But a numeric column turns text that looks like a number into one, so "01" becomes 1. */
function canHold(type: string, isStrict: boolean, value: string): boolean {
  const isInteger = /INT/i.test(type);
  if (!isInteger && /CHAR|CLOB|TEXT/i.test(type)) return true;
  if (!isInteger && /BLOB|^$/i.test(type)) return !isStrict;
  if (isStrict && /^ANY$/i.test(type)) return true;
  if (isStrict && isInteger) return fitsInteger(value, 64);
  const looksLikeNumber = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(value);
  if (!looksLikeNumber) return !isStrict;
  return String(Number(value)) === value || (isInteger && fitsInteger(value, 64));
}
