import { identifier, literal } from '../dialect.js';
import { targetOf, type Target } from '../target.js';
import {
  fitsDecimal,
  fitsInteger,
  fitsText,
  suitableType,
  VIEW_OBSTACLE,
  type Catalog,
  type LiveTable,
  type LiveTrigger,
} from './catalog.js';
import { shortList } from './problem.js';

const INTEGER_BITS = new Map([
  ['smallint', 16],
  ['integer', 32],
  ['bigint', 64],
]);

export const postgresCatalog: Catalog = {
  async readColumn(select, target, stored) {
    // A domain is followed down to its base type.
    const [row] = await select(
      `WITH RECURSIVE layers (id, modifier) AS (
        SELECT atttypid, atttypmod FROM pg_catalog.pg_attribute
        WHERE attrelid = ${tableId(target)} AND attname = ${literal('postgres', target.column)}
          AND attnum > 0 AND NOT attisdropped
        UNION ALL
        SELECT typbasetype, typtypmod FROM layers JOIN pg_catalog.pg_type ON oid = id WHERE typtype = 'd'
      )
      SELECT format_type(id, modifier) AS type, CAST(typcategory AS text) AS category,
        (SELECT CAST(json_agg(enumlabel) AS text) FROM pg_catalog.pg_enum WHERE enumtypid = id) AS labels,
        CAST(row_security_active(${tableId(target)}) AS text) AS secured
      FROM layers JOIN pg_catalog.pg_type ON oid = id WHERE typtype <> 'd'`,
      ['type', 'category', 'labels', 'secured'],
    );
    if (!row) return undefined;
    const { type, category } = row;
    const hidesRows = row.secured === 'true';

    if (category === 'E') {
      const labels = JSON.parse(row.labels || '[]') as string[];
      const addLabel = (value: string): string => `ALTER TYPE ${type} ADD VALUE ${literal('postgres', value)};`;
      const remedyFor = (values: readonly string[]): string => `Run: ${shortList(values.map(addLabel), ' ')}`;
      return { type, hidesRows, labels, canHold: (value) => labels.includes(value), remedyFor };
    }
    const table = identifier('postgres', target.schema, target.table);
    const column = identifier('postgres', target.column);
    const newType = suitableType(stored);
    const alter = `ALTER TABLE ${table} ALTER COLUMN ${column} TYPE ${newType} USING CAST(${column} AS ${newType});`;
    return {
      type,
      hidesRows,
      canHold: (value) => canHold(type, category, value),
      remedyFor: () => `Between the \`down\` and the \`up\` of constraintSql, run: ${alter}`,
    };
  },

  async readChecks(select, target) {
    const rows = await select(
      `SELECT pg_get_constraintdef(oid) AS definition FROM pg_catalog.pg_constraint
      WHERE conrelid = ${tableId(target)} AND contype = 'c'`,
      ['definition'],
    );
    return rows.map(({ definition }) => definition).join(', ');
  },

  async readTables(select, target) {
    const rows = await select(
      `WITH RECURSIVE family (id, depth) AS (
        SELECT CAST(${tableId(target)} AS oid), 0
        UNION
        SELECT inhrelid, depth + 1 FROM family JOIN pg_catalog.pg_inherits ON inhparent = id
      )
      SELECT CAST(id AS text) AS id, depth, CAST(nspname AS text) AS namespace, CAST(relname AS text) AS relation,
        CAST(relkind AS text) AS kind, CAST(tgname AS text) AS name, pg_get_triggerdef(t.oid) AS definition,
        prosrc AS body, CAST(tgenabled AS text) AS mode, CAST(tgparentid <> 0 AS text) AS inherited,
        current_setting('session_replication_role') AS role
      FROM family
      JOIN pg_catalog.pg_class c ON c.oid = id
      JOIN pg_catalog.pg_namespace n ON n.oid = relnamespace
      LEFT JOIN pg_catalog.pg_trigger t ON tgrelid = id AND NOT tgisinternal
      LEFT JOIN pg_catalog.pg_proc p ON p.oid = tgfoid
      ORDER BY depth, nspname, relname, tgname`,
      ['id', 'depth', 'namespace', 'relation', 'kind', 'name', 'definition', 'body', 'mode', 'inherited', 'role'],
    );
    const tables = new Map<string, LiveTable & { triggers: LiveTrigger[] }>();
    for (const row of rows) {
      const table = tables.get(row.id) ?? {
        target: row.depth === '0' ? target : targetOf(row.namespace, row.relation, target.column),
        obstacle: row.kind === 'v' || row.kind === 'm' ? VIEW_OBSTACLE : undefined,
        triggers: [],
      };
      tables.set(row.id, table);
      if (!row.name) continue;
      // Mode A is "always". The usual mode is O, which does not fire in a session that acts as a replica.
      const fires = row.mode === 'A' || (row.mode === 'O' && row.role !== 'replica');
      table.triggers.push({
        name: row.name,
        definition: row.definition,
        functionBody: row.body,
        isDisabled: !fires,
        isInherited: row.inherited === 'true',
      });
    }
    return [...tables.values()];
  },
};

/** Finds the table as a statement would, through the search path. It is NULL if there is none. */
function tableId({ schema, table }: Target): string {
  return `to_regclass(${literal('postgres', identifier('postgres', schema, table))})`;
}

function canHold(type: string, category: string, value: string): boolean {
  const [size = Infinity, scale = 0] = type.match(/(?<=[(,])-?\d+/g)?.map(Number) ?? [];
  const bits = INTEGER_BITS.get(type);
  if (bits) return fitsInteger(value, bits);
  if (category === 'S') return fitsText(value, size, type.startsWith('character('));
  if (type.startsWith('numeric(')) return fitsDecimal(value, size, scale);
  if (type === 'numeric' || type === 'double precision') return String(Number(value)) === value;
  return type === 'uuid' && /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(value);
}
