import { identifier } from './dialect.js';
import { replaceTriggers } from './replace-triggers.js';
import { caseOf, RuleWriter, type Rules } from './rules.js';
import type { Target } from './target.js';

/**
 * Before SQLite 3.47, RAISE takes only a literal message, and a database with an expression there cannot be opened.
 * So up to this many states, each pair of states gets its own literal.
 */
const MOST_STATES_IN_PAIRS = 40;

export function sqliteTriggers(rules: Rules, target: Target): { up: string[]; down: string[] } {
  const writer = new RuleWriter('sqlite', rules, target);
  const bodyOf = (condition: string, refusal: string): string => `WHEN ${condition}\nBEGIN\nSELECT ${refusal};\nEND`;
  const { up, down } = replaceTriggers('sqlite', target, {
    table: identifier('sqlite', target.table),
    ifNotExists: 'IF NOT EXISTS',
    insert: bodyOf(writer.badInsert(), insertRefusal(writer, rules)),
    update: bodyOf(writer.badUpdate(), updateRefusal(writer, rules)),
  });

  // SQLite would accept triggers on a misspelt column, and then fail every write. This changes no row.
  const table = identifier('sqlite', target.schema, target.table);
  const checkNames = `UPDATE ${table} SET ${identifier('sqlite', target.column)} = NULL WHERE 0`;
  return { up: [checkNames, ...up], down };
}

function insertRefusal(writer: RuleWriter, { column, initial }: Rules): string {
  const starts = new Set(initial);
  const others = column.mapping.members.filter((member) => !starts.has(member));
  return byNewValue(writer, others, (label) => writer.insertProblem(label));
}

function updateRefusal(writer: RuleWriter, { column, successors }: Rules): string {
  const { members } = column.mapping;
  const otherwise = byNewValue(writer, [], (label) => `${writer.place} cannot become ${label}`);
  if (!successors) return otherwise;
  if (members.length > MOST_STATES_IN_PAIRS) return `RAISE(ABORT, ${writer.join(writer.updateMessage())})`;

  const cases = [...successors].map(([from, targets]) => {
    const illegal = members.filter((to) => to !== from && !targets.includes(to));
    const problem = (label: string): string => `${writer.place} cannot go from ${writer.labelOf(from)} to ${label}`;
    const toNull = `WHEN ${writer.value('NEW')} IS NULL THEN ${abort(writer, problem('NULL'))}`;
    return `WHEN ${writer.holds('OLD', [from])} THEN ${byNewValue(writer, illegal, problem, [toNull])}`;
  });
  return caseOf(cases, otherwise);
}

/** A CASE expression that raises an error which names the member in the new row. */
function byNewValue(
  writer: RuleWriter,
  members: unknown[],
  problem: (label: string) => string,
  first: string[] = [],
): string {
  const cases = members.map(
    (member) => `WHEN ${writer.holds('NEW', [member])} THEN ${abort(writer, problem(writer.labelOf(member)))}`,
  );
  const otherwise = abort(writer, problem(`a value that is ${writer.unknownLabel}`));
  return first.length + cases.length ? caseOf([...first, ...cases], otherwise) : otherwise;
}

function abort(writer: RuleWriter, message: string): string {
  return `RAISE(ABORT, ${writer.text(message)})`;
}
