// What the check needs to learn from a database's catalog, in one shape for every database.
import type { StoredColumn } from '../../../src/adapter-kit.js';
import type { Target } from '../target.js';
import type { Select } from './select.js';

export interface Catalog {
  /** It is `undefined` if there is no such table or column. */
  readColumn(select: Select, target: Target, stored: StoredColumn): Promise<LiveColumn | undefined>;
  readLimits(select: Select, target: Target): Promise<Limits>;
  /** The table itself, followed by the tables whose rows a query on it also gives. */
  readTables(select: Select, target: Target): Promise<LiveTable[]>;
}

/** SQL that contains CHECK constraints, by what they belong to. The partitions' lists are written as one CHECK. */
export type Limits = Readonly<Partial<Record<'table' | 'domain' | 'partitions', string | undefined>>>;

export interface LiveColumn {
  /** The type, as the database writes it. */
  readonly type: string;
  /** The labels, if it is an enum type. */
  readonly labels?: readonly string[];
  /** Whether the value would be read back as it was written. */
  readonly canHold: (value: string) => boolean;
  /** What to run so that the column can hold these values. */
  readonly remedyFor: (values: readonly string[]) => string;
  /** A query with a row for each value: its index `n`, and the value as `TESTED`, which compares as the column does. */
  readonly rowsOf: (values: readonly string[]) => string;
  /** Whether row-level security may hide rows from this user. */
  readonly hidesRows?: boolean;
}

export interface LiveTable {
  readonly target: Target;
  readonly triggers: readonly LiveTrigger[];
  /** Why no trigger can protect the table, or none can be inspected, followed by what to do. */
  readonly obstacle?: string | undefined;
}

export interface LiveTrigger {
  readonly name: string;
  /** Its CREATE TRIGGER statement. */
  readonly definition: string;
  /** In PostgreSQL, the body of the function that it calls. */
  readonly functionBody?: string;
  readonly isDisabled?: boolean;
  /** In MySQL, the account that it runs as, if that account is known to be gone. */
  readonly lostDefiner?: string | undefined;
  /** In PostgreSQL, whether a partition has it from its parent. It then has the parent's name for it. */
  readonly isInherited?: boolean;
}

export const VIEW_OBSTACLE = 'It is a view. Check the table behind it, or pass constraint: false.';

/** To change the type of a list or a document to text would ruin what it holds. */
export const ONE_MEMBER_ONLY = 'This check is only for a column that holds one member, as text or as a number.';

/** Whether an integer type of this many bits can hold the value. */
export function fitsInteger(value: string, bits: number, isUnsigned = false): boolean {
  if (!/^(0|-?[1-9]\d*)$/.test(value)) return false;
  const number = BigInt(value);
  return number === (isUnsigned ? BigInt.asUintN(bits, number) : BigInt.asIntN(bits, number));
}

/** Whether a decimal type gives the value back. It always writes `scale` digits after the point. */
export function fitsDecimal(value: string, precision: number, scale: number): boolean {
  const [, whole, fraction = ''] = /^-?(0|[1-9]\d*)(?:\.(\d+))?$/.exec(value) ?? [];
  if (whole === undefined) return false;
  return fraction.length === scale && whole.replace(/^0/, '').length <= precision - scale;
}

/** Whether a floating-point type of 32 bits gives the value back. It shows no more than six digits. */
export function fitsFloat(value: string): boolean {
  return /^-?[\d.]{1,6}$/.test(value) && String(Math.fround(Number(value))) === value;
}

/** Whether a text type of this many characters gives the value back. A padded type loses a space at the end. */
export function fitsText(value: string, length: number, isPadded: boolean): boolean {
  return [...value].length <= length && !(isPadded && value.endsWith(' '));
}

/** A type that can hold every member. */
export function suitableType({ type, storedValues }: StoredColumn): string {
  if (type === 'integer') return 'integer';
  return `varchar(${storedValues.reduce<number>((most, value) => Math.max(most, String(value).length), 255)})`;
}
