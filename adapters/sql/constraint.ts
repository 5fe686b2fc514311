import {
  checkChoice,
  createColumn,
  declaredMember,
  definitionError,
  describe,
  statesOf,
  successorsOf,
  type AnyMachine,
  type ColumnOptions,
  type Mapping,
} from '../../src/adapter-kit.js';
import type { EnumSource, NameOf, Unrecognized } from '../../src/index.js';
import { DIALECTS, type Dialect } from './dialect.js';
import { mysqlTriggers } from './mysql.js';
import { postgresTriggers } from './postgres.js';
import type { Rules } from './rules.js';
import { sqliteTriggers } from './sqlite.js';
import { targetOf, type Target } from './target.js';

/** Which column to protect, and that column's options. */
export interface ConstraintOptions<V = unknown, N extends string = string> extends ColumnOptions<V, N> {
  /** The database to write SQL for. Use `'mysql'` for MariaDB too. */
  readonly dialect: Dialect;
  /**
   * The table's schema, or in MySQL and SQLite its database.
   *
   * @default The connection's current one
   */
  readonly schema?: string;
  /** The table's name, unquoted. */
  readonly table: string;
  /** The column's name, unquoted. */
  readonly column: string;
  /**
   * The names of the members that a new row may have.
   *
   * @default Every member
   */
  readonly initial?: readonly N[];
}

/** The names of the members of an enum, or of the states of a machine. */
export type StateName<S> = S extends {
  readonly eventsFrom: (state: infer State) => unknown;
  readonly statesFor: (event: never) => (infer V)[];
}
  ? [Exclude<State, V | Unrecognized>] extends [never]
    ? Extract<State, string>
    : Extract<Exclude<State, V>, string>
  : S extends AnyMachine
    ? string
    : NameOf<S>;

/**
 * The SQL statements for a migration that installs triggers (`up`) or removes them (`down`). The triggers reject
 * a value that is not a member, an INSERT outside `initial`, and an UPDATE that is not a legal transition.
 * The legal transitions are the enum's own, or if the source is a machine, those of its events.
 * The option `open` changes nothing here: an unknown value may stay in its row, but cannot be written to another.
 *
 * An UPDATE may always keep the value, replace an alias with its member, or change an unknown value to any member. In
 * PostgreSQL, a row that moves to another partition is checked as an INSERT.
 *
 * @throws `EnumDefinitionError` if an option is missing or wrong.
 * @example
 * ```ts
 * const { up, down } = constraintSql(OrderStatus, {
 *   dialect: 'postgres',
 *   table: 'orders',
 *   column: 'status',
 *   initial: ['PENDING'],
 * });
 * ```
 */
export function constraintSql<const S extends EnumSource | AnyMachine>(
  source: S,
  options: NoInfer<ConstraintOptions<unknown, StateName<S>>>,
): { up: string[]; down: string[] };
export function constraintSql(source: object, options: ConstraintOptions): { up: string[]; down: string[] } {
  const { dialect, rules, target } = constraintOf(source, 'constraintSql', options);
  return WRITERS[dialect](rules, target);
}

const WRITERS = { postgres: postgresTriggers, sqlite: sqliteTriggers, mysql: mysqlTriggers };

/** The rules for one column of one database. */
export interface Constraint {
  readonly dialect: Dialect;
  readonly rules: Rules;
  readonly target: Target;
}

/** Checks and applies the options. `callerOptions` names those that the caller has taken for itself. */
export function constraintOf(
  source: object,
  place: string,
  options: ConstraintOptions,
  callerOptions: readonly string[] = [],
): Constraint {
  const { dialect, schema, table, column, initial, ...columnOptions } = { ...options };
  checkChoice(place, 'dialect', dialect, DIALECTS);
  for (const [option, name] of Object.entries({ table, column, ...(schema !== undefined && { schema }) })) {
    if (typeof name !== 'string' || !name) {
      throw definitionError(place, `the option "${option}" is ${describe(name)}. Give its name.`);
    }
  }
  const ownOptions = ['dialect', 'schema', 'table', 'column', 'initial', ...callerOptions];
  const stored = createColumn(statesOf(source), place, columnOptions, ownOptions);
  const rules: Rules = {
    column: stored,
    initial: initialOf(place, stored.mapping, initial),
    successors: successorsOf(source, stored.mapping),
  };
  return { dialect, rules, target: targetOf(schema, table, column) };
}

function initialOf(place: string, mapping: Mapping, names: unknown): readonly unknown[] {
  if (names === undefined) return mapping.members;
  if (!Array.isArray(names) || !names.length) {
    throw definitionError(place, 'the option "initial" lists no name. List some, or leave it out.');
  }
  return names.map((name) => declaredMember(mapping, name, 'the option "initial"'));
}
