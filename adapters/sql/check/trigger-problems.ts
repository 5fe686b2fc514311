import type { Constraint } from '../constraint.js';
import { identifier } from '../dialect.js';
import { RuleWriter } from '../rules.js';
import { EVENTS, isTriggerName, placeOf } from '../target.js';
import type { LiveColumn, LiveTable, LiveTrigger } from './catalog.js';
import { shortList, type ColumnProblem } from './problem.js';
import { TriggerReader } from './trigger-text.js';

const RUN_UP = 'Run the `up` of constraintSql for this table and column.';

/** The first problem of each kind. A table may have thousands of partitions with the same fault. */
export function triggerProblems(
  constraint: Constraint,
  column: LiveColumn,
  tables: readonly LiveTable[],
): ColumnProblem[] {
  const { dialect, rules, target } = constraint;
  const reader = new TriggerReader(dialect, target.column, aliasesWithoutLabel(constraint, column));
  const writer = new RuleWriter(dialect, rules, target);
  const wanted = { insert: reader.normalizeSql(writer.badInsert()), update: reader.normalizeSql(writer.badUpdate()) };
  const problems = new Map<ColumnProblem['kind'], ColumnProblem>();

  function report(kind: ColumnProblem['kind'], table: LiveTable, detail: string): void {
    const verdict = kind === 'constraint-missing' ? 'is not protected' : 'has outdated triggers';
    const relation = table.target === target ? '' : `, which holds rows of ${placeOf(target)},`;
    if (!problems.has(kind)) {
      problems.set(kind, { kind, message: `${placeOf(table.target)}${relation} ${verdict}. ${detail}` });
    }
  }

  for (const table of tables) {
    if (table.obstacle) {
      report('constraint-missing', table, table.obstacle);
      continue;
    }
    const { stem } = table.target;
    const guards = table.triggers.filter((trigger) => isTriggerName(trigger.name) && reader.mentionsColumn(trigger));

    for (const event of EVENTS) {
      const trigger =
        table.triggers.find(({ name }) => name === `${stem}_${event}`) ??
        guards.find(({ name, isInherited }) => isInherited && name.endsWith(event));
      const condition = trigger && reader.conditionOf(trigger, event);
      const subject = `${event.toUpperCase()} trigger`;
      if (!trigger) {
        report('constraint-missing', table, `It has no ${subject}. ${RUN_UP}${ABSENCE_NOTES[dialect]}`);
      } else if (trigger.isDisabled) {
        const enable = `ALTER TABLE ${tableName(constraint, table)} ENABLE TRIGGER ${identifier(dialect, trigger.name)};`;
        const detail = `Its ${subject} is disabled. Unless session_replication_role is the cause, run: ${enable}`;
        report('constraint-missing', table, detail);
      } else if (trigger.lostDefiner) {
        const detail = `Its ${subject} runs as ${trigger.lostDefiner}, who no longer exists, so even a legal write fails.`;
        report('constraint-missing', table, `${detail} ${RUN_UP} Use an account that will stay.`);
      } else if (condition === undefined) {
        report('constraint-missing', table, `Its ${subject} was changed, or checks another column. ${RUN_UP}`);
      } else if (condition !== wanted[event]) {
        const sameArguments = 'Check that checkColumn has the same enum or machine and options as constraintSql.';
        report(
          'constraint-outdated',
          table,
          `Its ${subject} holds other rules than the enum. ${sameArguments} ${RUN_UP}`,
        );
      }
    }

    const others = guards.filter(
      ({ name, isInherited }) => !isInherited && !EVENTS.some((event) => name === `${stem}_${event}`),
    );
    if (others.length) {
      const drops = others.map((trigger) => dropStatement(constraint, table, trigger));
      const cause = 'Triggers are left from an earlier name of the table or column, or from an interrupted `up`.';
      report('constraint-outdated', table, `${cause} ${RUN_UP} Then run: ${shortList(drops, ' ')}`);
    }
  }
  return [...problems.values()];
}

const ABSENCE_NOTES = {
  postgres: '',
  sqlite: ' SQLite drops the triggers whenever a migration rebuilds the table.',
  mysql: ' If that is done, this user lacks the TRIGGER privilege to see them. Grant it, or pass constraint: false.',
};

/** No row can hold an alias that an enum type has no label for, so it makes no difference whether a trigger knows it. */
function aliasesWithoutLabel({ rules }: Constraint, { labels }: LiveColumn): string[] {
  if (!labels) return [];
  const aliases = rules.column.mapping.members.flatMap((member) => rules.column.readableSpellingsOf(member).slice(1));
  return aliases.map(String).filter((alias) => !labels.includes(alias));
}

function tableName({ dialect }: Constraint, { target }: LiveTable): string {
  return identifier(dialect, target.schema, target.table);
}

function dropStatement(constraint: Constraint, table: LiveTable, { name }: LiveTrigger): string {
  const { dialect } = constraint;
  if (dialect !== 'postgres') return `DROP TRIGGER IF EXISTS ${identifier(dialect, table.target.schema, name)};`;
  return `DROP TRIGGER IF EXISTS ${identifier(dialect, name)} ON ${tableName(constraint, table)};`;
}
