import type { StoredColumn } from '../../src/adapter-kit.js';
import { exactText, identifier, literal, type Dialect } from './dialect.js';
import type { Target } from './target.js';

/** What a column may hold, and how it may change. */
export interface Rules {
  readonly column: StoredColumn;
  readonly initial: readonly unknown[];
  /** `undefined` where any member may follow any other. */
  readonly successors: ReadonlyMap<unknown, readonly unknown[]> | undefined;
}

export type Row = 'OLD' | 'NEW';

/** Writes the rules as SQL expressions over a trigger's `OLD` and `NEW` rows. */
export class RuleWriter {
  readonly #dialect: Dialect;
  readonly #rules: Rules;
  readonly #target: Target;

  constructor(dialect: Dialect, rules: Rules, target: Target) {
    this.#dialect = dialect;
    this.#rules = rules;
    this.#target = target;
  }

  value(row: Row): string {
    return `${row}.${identifier(this.#dialect, this.#target.column)}`;
  }

  /** True where the row holds any spelling of one of the members, and NULL where it holds NULL. */
  holds(row: Row, members: readonly unknown[]): string {
    const spellings = [...new Set(members)].flatMap(this.#rules.column.readableSpellingsOf);
    // SQLite compares the value without casting it to text, because a cast would let a blob pass.
    const items = spellings.map((value) =>
      this.#dialect === 'sqlite' && typeof value === 'number' ? value : this.text(String(value)),
    );
    return `${this.#exact(row)} IN (${items.join(', ')})`;
  }

  text(text: string): string {
    return literal(this.#dialect, text);
  }

  /** NULL is left to the column's own NOT NULL. */
  badInsert(): string {
    return `NOT (${this.holds('NEW', this.#rules.initial)})`;
  }

  /** A row that holds NULL, or was wrong already, may become any member. */
  badUpdate(): string {
    const { column, successors } = this.#rules;
    const noMember = `NOT (${this.holds('NEW', column.mapping.members)})`;
    if (!successors) return `${this.#changed()} AND ${noMember}`;
    const cases = [...successors].map(([from, targets]) => {
      const isIllegal = `${this.value('NEW')} IS NULL OR NOT (${this.holds('NEW', [from, ...targets])})`;
      return `WHEN ${this.holds('OLD', [from])}\n    THEN ${isIllegal}`;
    });
    return `${this.#changed()} AND ${caseOf(cases, noMember)}`;
  }

  /** The parts of the message, as expressions to join. */
  insertMessage(): string[] {
    return [this.text(this.insertProblem('')), this.#label('NEW')];
  }

  updateMessage(): string[] {
    return [this.text(`${this.place} cannot go from `), this.#label('OLD'), this.text(' to '), this.#label('NEW')];
  }

  insertProblem(label: string): string {
    return `${this.place} cannot start as ${label}`;
  }

  get place(): string {
    const { table, column } = this.#target;
    // MySQL cuts a message at 128 characters, and the states matter more than the table.
    return table.length + column.length > 48 ? column : `${table}.${column}`;
  }

  /** A member's name for a message, followed by its stored value if that differs. */
  labelOf(member: unknown): string {
    const { mapping, toStored } = this.#rules.column;
    const name = mapping.names[mapping.ordinals.get(member)!]!;
    const stored = String(toStored(member));
    return name === stored ? name : `${name} (${stored})`;
  }

  /** What a message says about a value that is not a member. */
  get unknownLabel(): string {
    const { name, subset } = this.#rules.column.mapping;
    return subset ? 'not allowed here' : `no ${name}`;
  }

  #label(row: Row): string {
    const { members } = this.#rules.column.mapping;
    const cases = members.map((member) => `WHEN ${this.holds(row, [member])} THEN ${this.text(this.labelOf(member))}`);
    const asText =
      this.#dialect === 'mysql' ? `CONVERT(${this.value(row)} USING utf8mb4)` : `CAST(${this.value(row)} AS text)`;
    const unknown = this.join([this.text('"'), `SUBSTR(${asText}, 1, 60)`, this.text(`" (${this.unknownLabel})`)]);
    return caseOf([`WHEN ${this.value(row)} IS NULL THEN 'NULL'`, ...cases], unknown);
  }

  join(parts: readonly string[]): string {
    return this.#dialect === 'mysql' ? `CONCAT(${parts.join(', ')})` : parts.join(' || ');
  }

  #exact(row: Row): string {
    return exactText(this.#dialect, this.value(row));
  }

  #changed(): string {
    const [before, after] = [this.#exact('OLD'), this.#exact('NEW')];
    if (this.#dialect === 'mysql') return `NOT (${before} <=> ${after})`;
    return `${before} ${this.#dialect === 'postgres' ? 'IS DISTINCT FROM' : 'IS NOT'} ${after}`;
  }
}

export function caseOf(cases: readonly string[], otherwise: string): string {
  return `(CASE\n  ${cases.join('\n  ')}\n  ELSE ${otherwise}\nEND)`;
}
