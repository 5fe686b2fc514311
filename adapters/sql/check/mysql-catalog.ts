// information_schema gives some text as binary, so each value is cast.
import type { StoredColumn } from '../../../src/adapter-kit.js';
import { exactText, identifier, literal } from '../dialect.js';
import { isTriggerName, type Target } from '../target.js';
import {
  fitsDecimal,
  fitsFloat,
  fitsInteger,
  fitsText,
  ONE_MEMBER_ONLY,
  suitableType,
  VIEW_OBSTACLE,
  type Catalog,
  type LiveColumn,
  type LiveTrigger,
} from './catalog.js';
import { TESTED, unescapeMysql } from './conditions.js';
import { shortList } from './problem.js';
import type { Select } from './select.js';

const INTEGER_BITS = new Map([
  ['tinyint', 8],
  ['smallint', 16],
  ['mediumint', 24],
  ['int', 32],
  ['bigint', 64],
]);

const KEEP_ATTRIBUTES = "Repeat the column's NOT NULL, DEFAULT and COLLATE";

export const mysqlCatalog: Catalog = {
  async readColumn(select, target, stored) {
    const [row] = await select(
      `SELECT CAST(column_type AS CHAR) AS type, character_maximum_length AS size,
        CAST(character_set_name AS CHAR) AS encoding, CAST(collation_name AS CHAR) AS sorting
      FROM information_schema.columns
      WHERE ${isTable(target, 'table_schema', 'table_name')} AND column_name = ${literal('mysql', target.column)}`,
      ['type', 'size', 'encoding', 'sorting'],
    );
    if (!row) return undefined;
    const { type } = row;
    const table = identifier('mysql', target.schema, target.table);
    const modify = `ALTER TABLE ${table} MODIFY ${identifier('mysql', target.column)}`;
    const rowsOf = (values: readonly string[]): string => {
      const rows = values.map((value, n) => `SELECT ${n} AS n, ${asStored(value, row)} AS ${TESTED}`);
      // Without a LIMIT, MySQL copies the condition into each SELECT as text, which it can then fail to parse.
      return `${rows.join(' UNION ALL ')} LIMIT ${rows.length}`;
    };
    if (type.startsWith('enum(')) return { ...enumColumn(type, stored, modify), rowsOf };

    const garbled = await valuesOutside(row.encoding, stored, select);
    const newType = suitableType(stored) + (stored.type === 'text' ? ' CHARACTER SET utf8mb4' : '');
    return {
      type: garbled.size ? `${type} CHARACTER SET ${row.encoding}` : type,
      canHold: (value) => canHold(type, Number(row.size), value) && !garbled.has(value),
      remedyFor: () => (/^(json|set\()/.test(type) ? ONE_MEMBER_ONLY : `${KEEP_ATTRIBUTES} in: ${modify} ${newType};`),
      rowsOf,
    };
  },

  async readLimits(select, target) {
    if ((await readTableKind(select, target))?.kind === 'VIEW') return {};
    // The checks in information_schema are escaped twice, and garbled outside ASCII.
    const show = `SHOW CREATE TABLE ${identifier('mysql', target.schema, target.table)}`;
    const [row] = await select(show, ['Create Table']);
    const table = row?.['Create Table'] ?? '';
    return { table, partitions: partitionCheckIn(table) };
  },

  async readTables(select, target) {
    const table = await readTableKind(select, target);
    if (table?.kind === 'VIEW') return [{ target, triggers: [], obstacle: VIEW_OBSTACLE }];
    if (table && table.transactions !== 'YES') {
      const alter = `ALTER TABLE ${identifier('mysql', target.schema, target.table)} ENGINE = InnoDB;`;
      const obstacle = `The engine ${table.engine} keeps a row that a trigger has refused. Run: ${alter}`;
      return [{ target, triggers: [], obstacle }];
    }

    // Without the TRIGGER privilege, MySQL lists no trigger, and MariaDB lists them without their bodies.
    const listed = await select(
      `SELECT CAST(trigger_name AS CHAR) AS name, LENGTH(action_statement) AS size, CAST(definer AS CHAR) AS definer
      FROM information_schema.triggers
      WHERE ${isTable(target, 'event_object_schema', 'event_object_table')} ORDER BY trigger_name`,
      ['name', 'size', 'definer'],
    );
    const grantees = 'SELECT DISTINCT CAST(grantee AS CHAR) AS name FROM information_schema.user_privileges';
    const accounts = (await select(grantees, ['name'])).map(({ name }) => name);
    const triggers: LiveTrigger[] = [];
    for (const { name, definer } of listed.filter(({ name, size }) => isTriggerName(name) && Number(size) > 0)) {
      // The body in information_schema has lost the escapes in its string literals.
      const show = `SHOW CREATE TRIGGER ${identifier('mysql', target.schema, name)}`;
      const [row] = await select(show, ['SQL Original Statement']);
      const lostDefiner = isGone(definer, accounts) ? definer : undefined;
      triggers.push({ name, definition: row?.['SQL Original Statement'] ?? '', lostDefiner });
    }
    return [{ target, triggers }];
  },
};

/** `definer` is written as user@host, and each account as 'user'@'host'. */
function isGone(definer: string, accounts: readonly string[]): boolean {
  const [, user, host] = /^(.*)@(.+)$/s.exec(definer) ?? [];
  // An ordinary user sees no account but its own. A definer with no host is a role of MariaDB, which is never listed.
  if (accounts.length < 2 || host === undefined) return false;
  const hosts = accounts
    .filter((each) => each.startsWith(`'${user}'@'`))
    .map((each) => each.slice(user!.length + 4, -1));
  // A host with a wildcard may stand in for the definer's.
  return !hosts.some((each) => each.toLowerCase() === host.toLowerCase() || /[%_/]/.test(each));
}

/** `PARTITION BY LIST` as a CHECK. There is none if a partition takes any value, such as MariaDB's DEFAULT. */
function partitionCheckIn(table: string): string | undefined {
  const [, key, rest = ''] = /^(?:\/\*!\d+)? PARTITION BY LIST +(?:COLUMNS)?(\(.*\))$([^]*)/m.exec(table) ?? [];
  const partitions = rest.matchAll(/^[( ]PARTITION (?:.*? VALUES IN \(((?:'(?:[^'\\]|\\.)*'|[^'()])*)\))?/gm);
  const lists = [...partitions].map(([, list]) => list);
  return key && lists.every(Boolean) ? `CHECK ((${key} IN (${lists.join(', ')})) IS TRUE)` : undefined;
}

/** An expression that compares as the value would in the column. A numeric column has no character set. */
function asStored(value: string, { encoding, sorting }: Record<'encoding' | 'sorting', string>): string {
  const text = literal('mysql', value);
  if (!encoding) return /^-?[\d.]+$/.test(value) ? value : text;
  return `CONVERT(${text} USING ${identifier('mysql', encoding)}) COLLATE ${identifier('mysql', sorting)}`;
}

async function readTableKind(
  select: Select,
  target: Target,
): Promise<Record<'kind' | 'engine' | 'transactions', string> | undefined> {
  const [table] = await select(
    `SELECT CAST(table_type AS CHAR) AS kind, CAST(t.engine AS CHAR) AS engine,
        CAST(e.transactions AS CHAR) AS transactions
      FROM information_schema.tables t LEFT JOIN information_schema.engines e ON e.engine = t.engine
      WHERE ${isTable(target, 'table_schema', 'table_name')}`,
    ['kind', 'engine', 'transactions'],
  );
  return table;
}

function isTable({ schema, table }: Target, schemaColumn: string, tableColumn: string): string {
  const database = schema === undefined ? 'DATABASE()' : literal('mysql', schema);
  return `${schemaColumn} = ${database} AND ${tableColumn} = ${literal('mysql', table)}`;
}

function enumColumn(type: string, stored: StoredColumn, modify: string): Omit<LiveColumn, 'rowsOf'> {
  const labels = [...type.matchAll(/'((?:[^'\\]|''|\\.)*)'/gs)].map(([, label]) => unescapeMysql(label!));
  if (stored.type === 'integer') {
    const remedy = 'MySQL takes a number for the position of a label. Give the column the option native: true.';
    return { type: 'ENUM', labels, canHold: () => false, remedyFor: () => remedy };
  }
  return {
    type: 'ENUM',
    labels,
    // The catalog shows a question mark for a character that takes four bytes, such as an emoji.
    canHold: (value) => labels.includes(value) || labels.includes(value.replace(/[^\0-\uffff]/gu, '?')),
    remedyFor(values) {
      const added = shortList(values.map((value) => literal('mysql', value)));
      return `${KEEP_ATTRIBUTES} in: ${modify} ENUM(<its labels, in their order>, ${added});`;
    },
  };
}

/** The stored values that the column's character set cannot represent. */
async function valuesOutside(encoding: string, stored: StoredColumn, select: Select): Promise<Set<string>> {
  const values = stored.storedValues.map(String).filter((value) => /[^ -~]/.test(value));
  if (!values.length || !encoding || encoding === 'utf8mb4') return new Set();
  const survives = values
    .map((value) => literal('mysql', value))
    .map((text) => `${exactText('mysql', `CONVERT(${text} USING ${identifier('mysql', encoding)})`)} <=> ${text}`);
  const [row] = await select(`SELECT CAST(CONCAT(${survives.join(', ')}) AS CHAR) AS digits`, ['digits']);
  return new Set(values.filter((_, i) => row?.digits[i] !== '1'));
}

function canHold(type: string, length: number, value: string): boolean {
  const [name = '', precision, scale] = type.split(/\W/);
  const isUnsigned = type.includes('unsigned');
  const bits = INTEGER_BITS.get(name);
  if (bits) return fitsInteger(value, bits, isUnsigned);
  if (/(char|text)$/.test(name)) return fitsText(value, length, name === 'char');
  if (isUnsigned && value.startsWith('-')) return false;
  if (name === 'decimal') return fitsDecimal(value, Number(precision), Number(scale));
  if (type === 'float') return fitsFloat(value);
  return type === 'double' && String(Number(value)) === value;
}
