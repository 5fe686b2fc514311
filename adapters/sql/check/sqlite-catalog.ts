import { identifier, literal } from '../dialect.js';
import type { Target } from '../target.js';
import { fitsInteger, VIEW_OBSTACLE, type Catalog } from './catalog.js';
import { TESTED } from './conditions.js';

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
      rowsOf: (values) => rowsOf(target, affinityOf(row.type, isStrict), stored.type === 'integer', values),
    };
  },

  async readLimits(select, target) {
    const [row] = await select(`SELECT sql AS definition FROM ${entriesOf(target)} WHERE type = 'table'`, [
      'definition',
    ]);
    return { table: row?.definition };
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

type Affinity = 'text' | 'numeric' | 'none';

/** What SQLite converts a value to, before it stores the value in a column of this type or compares it with one. */
function affinityOf(type: string, isStrict: boolean): Affinity {
  if (/INT/i.test(type)) return 'numeric';
  if (/CHAR|CLOB|TEXT/i.test(type)) return 'text';
  return /BLOB|^$/i.test(type) || (isStrict && /^ANY$/i.test(type)) ? 'none' : 'numeric';
}

function looksLikeNumber(value: string): boolean {
  return /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(value);
}

/** SQLite enforces no length. But a numeric column turns text that looks like a number into one, so "01" becomes 1. */
function canHold(type: string, isStrict: boolean, value: string): boolean {
  const isInteger = /INT/i.test(type);
  if (affinityOf(type, isStrict) !== 'numeric') return !(isStrict && /BLOB/i.test(type));
  if (isStrict && isInteger) return fitsInteger(value, 64);
  if (!looksLikeNumber(value)) return !isStrict;
  return String(Number(value)) === value || (isInteger && fitsInteger(value, 64));
}

/**
 * The catalog does not give a column's collation, so an empty SELECT of the column lends it. The LIMIT keeps SQLite
 * from testing each part of the UNION alone. The CAST lends the affinity, but would turn a word into 0. So if a
 * numeric column is to hold words, only the words are tested.
 */
function rowsOf(target: Target, affinity: Affinity, isInteger: boolean, values: readonly string[]): string {
  const hasWords = affinity === 'numeric' && !values.every(looksLikeNumber);
  const rows = values.flatMap((value, n) =>
    hasWords && looksLikeNumber(value) ? [] : `(${n}, ${isInteger ? value : literal('sqlite', value)})`,
  );
  const table = identifier('sqlite', target.schema ?? 'main', target.table);
  return `SELECT n, ${affinity === 'none' || hasWords ? 'v' : `CAST(v AS ${affinity})`} AS ${TESTED} FROM (
    SELECT 0 AS n, ${identifier('sqlite', target.column)} AS v FROM ${table} WHERE 0
    UNION ALL SELECT * FROM (VALUES ${rows.join(', ')}) LIMIT ${rows.length}
  )`;
}
