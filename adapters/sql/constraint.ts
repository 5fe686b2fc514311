import { Enum } from '../../src/enum/enum.js';
import { checkChoice, invalid } from '../../src/errors/definition.js';
import { describe, isList } from '../../src/inspect/describe.js';
import { graphs, targetsByState, type Graph } from '../../src/machine/graph.js';
import type { AnyMachine } from '../../src/machine/types.js';
import { declaredMember } from '../../src/roster/roster.js';
import { codecOf } from '../../src/wire/codec.js';
import type { Mapping } from '../../src/wire/mapping.js';
import type { EnumSource, NameOf } from '../../src/wire/types.js';
import { createColumn, type ColumnOptions } from './column.js';
import { DIALECTS, type Dialect } from './dialect.js';
import { mysqlTriggers } from './mysql.js';
import { postgresTriggers } from './postgres.js';
import type { Rules } from './rules.js';
import { sqliteTriggers } from './sqlite.js';
import { targetOf } from './target.js';

/** Where the rules go, and the options of the column. */
export interface ConstraintOptions<V = unknown, N extends string = string> extends ColumnOptions<V, N> {
  /** `'mysql'` is also MariaDB. */
  readonly dialect: Dialect;
  /** The table's schema, or in MySQL and SQLite its database. */
  readonly schema?: string;
  /** The table's name, unquoted. */
  readonly table: string;
  /** The column's name, unquoted. */
  readonly column: string;
  /** The names that a new row may have. Without it, any member will do. */
  readonly initial?: readonly N[];
}

type StateName<S> = S extends {
  readonly eventsFrom: (state: infer State) => unknown;
  readonly statesFor: (event: never) => (infer V)[];
}
  ? [Exclude<State, V>] extends [never]
    ? State & string
    : Exclude<State, V> & string
  : S extends AnyMachine
    ? string
    : NameOf<S>;

/**
 * The statements of a migration after which the database itself refuses a value that is no member, an INSERT
 * outside `initial`, and an UPDATE that the enum's transitions, or the machine's events, forbid.
 *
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
  const { dialect, schema, table, column, initial, ...columnOptions } = { ...options };
  checkChoice(PLACE, 'dialect', dialect, DIALECTS);
  for (const [option, name] of Object.entries({ table, column, ...(schema !== undefined && { schema }) })) {
    if (typeof name !== 'string' || !name) {
      invalid(PLACE, `the option "${option}" is ${describe(name)}. Give its name.`);
    }
  }
  const graph = graphs.get(source);
  const stored = createColumn(graph ? codecOf(graph.mapping) : source, PLACE, columnOptions);
  const rules: Rules = {
    column: stored,
    initial: initialOf(stored.mapping, initial),
    successors: successorsOf(stored.mapping, graph),
  };
  return WRITERS[dialect](rules, targetOf(schema, table, column));
}

const PLACE = 'constraintSql';
const WRITERS = { postgres: postgresTriggers, sqlite: sqliteTriggers, mysql: mysqlTriggers };

function initialOf(mapping: Mapping, names: unknown): readonly unknown[] {
  if (names === undefined) return mapping.members;
  if (!isList(names) || !names.length) {
    invalid(PLACE, 'the option "initial" lists no name. List some, or leave it out.');
  }
  return names.map((name) => declaredMember(mapping, name, 'the option "initial"'));
}

/** By a machine's events, or else by the enum's table. Members that the column leaves out are dropped. */
function successorsOf(mapping: Mapping, graph: Graph | undefined): Rules['successors'] {
  const { members, ordinals } = mapping;
  const targets = graph ? targetsByState(graph) : targetsInTable(mapping);
  return targets && new Map(members.map((from) => [from, targets.get(from)!.filter((to) => ordinals.has(to))]));
}

function targetsInTable({ members, next }: Mapping): Rules['successors'] {
  // An enum's own `nextStates` has the last word, as it does for `canTransitionTo`.
  const isOverridden = (member: unknown): boolean =>
    member instanceof Enum && member.nextStates !== Enum.prototype.nextStates;
  if (!next && !members.some(isOverridden)) return undefined;
  return new Map((members as Enum[]).map((member) => [member, member.nextStates()]));
}
