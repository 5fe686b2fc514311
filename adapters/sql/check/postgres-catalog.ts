import { identifier, literal } from '../dialect.js';
import { targetOf, type Target } from '../target.js';
import {
  fitsDecimal,
  fitsFloat,
  fitsInteger,
  fitsText,
  ONE_MEMBER_ONLY,
  suitableType,
  VIEW_OBSTACLE,
  type Catalog,
  type LiveTable,
  type LiveTrigger,
} from './catalog.js';
import { TESTED } from './conditions.js';
import { shortList } from './problem.js';
import { unquote } from './trigger-text.js';

const INTEGER_BITS = new Map([
  ['smallint', 16],
  ['integer', 32],
  ['bigint', 64],
]);

const AROUND_TRIGGERS = 'Between the `down` and the `up` of constraintSql if you use it';

export const postgresCatalog: Catalog = {
  async readColumn(select, target, stored) {
    const [row] = await select(
      `WITH RECURSIVE ${layersOf(target)}
      SELECT format_type(id, modifier) AS type, CAST(typcategory AS text) AS category,
        (SELECT CAST(json_agg(enumlabel) AS text) FROM pg_catalog.pg_enum WHERE enumtypid = id) AS labels,
        CAST(CAST(NULLIF(collation_id, 0) AS regcollation) AS text) AS collation,
        CAST(row_security_active(${tableId(target)}) AS text) AS secured
      FROM layers JOIN pg_catalog.pg_type ON oid = id WHERE typtype <> 'd'`,
      ['type', 'category', 'labels', 'collation', 'secured'],
    );
    if (!row) return undefined;
    const { type, category, collation } = row;
    const hidesRows = row.secured === 'true';

    function rowsOf(values: readonly string[]): string {
      const rows = values.map((value, n) => `(${n}, ${literal('postgres', value)})`);
      const typed = `CAST(v AS ${category === 'E' ? 'text' : type})${collation && ` COLLATE ${collation}`}`;
      return `SELECT n, ${typed} AS ${TESTED} FROM (VALUES ${rows.join(', ')}) AS given (n, v)`;
    }

    if (category === 'E') {
      const labels = JSON.parse(row.labels || '[]') as string[];
      const addLabel = (value: string): string => `ALTER TYPE ${type} ADD VALUE ${literal('postgres', value)};`;
      const remedyFor = (values: readonly string[]): string => `Run: ${shortList(values.map(addLabel), ' ')}`;
      return { type, hidesRows, rowsOf, labels, canHold: (value) => labels.includes(value), remedyFor };
    }
    const table = identifier('postgres', target.schema, target.table);
    const column = identifier('postgres', target.column);
    const newType = suitableType(stored);
    const alter = `ALTER TABLE ${table} ALTER COLUMN ${column} TYPE ${newType} USING CAST(${column} AS ${newType});`;
    return {
      type,
      hidesRows,
      rowsOf,
      canHold: (value) => canHold(unquote(type), category, value),
      remedyFor: () =>
        category === 'A' || /^jsonb?$/.test(type) ? ONE_MEMBER_ONLY : `${AROUND_TRIGGERS}, run: ${alter}`,
    };
  },

  async readLimits(select, target) {
    const checks = `SELECT string_agg(pg_get_constraintdef(oid), ', ') FROM pg_catalog.pg_constraint WHERE contype = 'c'`;
    // A row needs one route down to a partition. Only a level that is a LIST of this column can close a route.
    const [row] = await select(
      `WITH RECURSIVE ${layersOf(target)}, routes (id, route) AS (
        SELECT CAST(${tableId(target)} AS oid), CAST('TRUE' AS text) COLLATE "C"
        UNION ALL
        SELECT inhrelid, concat(route, CASE
          WHEN pg_get_partkeydef(id) = 'LIST (' || quote_ident(${literal('postgres', target.column)}) || ')'
          THEN regexp_replace(NULLIF(pg_get_expr(relpartbound, oid), 'DEFAULT'), '^FOR VALUES', ' AND VALUE')
        END)
        FROM routes JOIN pg_catalog.pg_inherits ON inhparent = id JOIN pg_catalog.pg_class ON oid = inhrelid
      )
      SELECT (${checks} AND conrelid = ${tableId(target)}) AS own,
        (${checks} AND contypid IN (SELECT id FROM layers)) AS domain,
        (SELECT string_agg(DISTINCT route, ' OR ') FROM routes
          WHERE id NOT IN (SELECT inhparent FROM pg_catalog.pg_inherits)) AS routes`,
      ['own', 'domain', 'routes'],
    );
    return { table: row?.own, domain: row?.domain, partitions: `CHECK ((${row?.routes}) IS TRUE)` };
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

/** A recursive query for the column's type. A domain is followed down to its base type. */
function layersOf(target: Target): string {
  return `layers (id, modifier, collation_id) AS (
    SELECT atttypid, atttypmod, attcollation FROM pg_catalog.pg_attribute
    WHERE attrelid = ${tableId(target)} AND attname = ${literal('postgres', target.column)}
      AND attnum > 0 AND NOT attisdropped
    UNION ALL
    SELECT typbasetype, typtypmod, collation_id FROM layers JOIN pg_catalog.pg_type ON oid = id WHERE typtype = 'd'
  )`;
}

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
  if (type === 'real') return fitsFloat(value);
  if (type === 'numeric' || type === 'double precision') return String(Number(value)) === value;
  return type === 'uuid' && /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(value);
}
