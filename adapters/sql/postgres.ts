import { identifier } from './dialect.js';
import { RuleWriter, type Rules } from './rules.js';
import type { Target } from './target.js';

/**
 * The rules are in each trigger's WHEN clause, so a valid row calls no function. The triggers run AFTER the write.
 * That way they see the changes of other triggers, and an upsert counts as the INSERT or UPDATE that it became.
 */
export function postgresTriggers(rules: Rules, target: Target): { up: string[]; down: string[] } {
  const writer = new RuleWriter('postgres', rules, target);
  const { schema, stem } = target;
  const table = identifier('postgres', schema, target.table);
  const refuse = `${identifier('postgres', schema, stem)}()`;
  const conditions = Object.entries({ insert: writer.badInsert(), update: writer.badUpdate() });
  const nameFor = (event: string): string => identifier('postgres', `${stem}_${event}`);

  const raise = (message: string[]): string =>
    `RAISE check_violation USING TABLE = TG_TABLE_NAME, COLUMN = ${writer.text(target.column)}, MESSAGE = ${writer.join(message)};`;
  const body = [
    'BEGIN',
    "IF TG_OP = 'INSERT' THEN",
    raise(writer.insertMessage()),
    'END IF;',
    raise(writer.updateMessage()),
    'END',
  ];
  return {
    up: [
      `CREATE OR REPLACE FUNCTION ${refuse} RETURNS trigger LANGUAGE plpgsql AS ${dollarQuoted(body.join('\n'))}`,
      ...conditions.map(([event, condition]) =>
        [
          `CREATE OR REPLACE TRIGGER ${nameFor(event)} AFTER ${event.toUpperCase()} ON ${table} FOR EACH ROW`,
          `WHEN (${condition})`,
          `EXECUTE FUNCTION ${refuse}`,
        ].join('\n'),
      ),
    ],
    down: [
      ...conditions.map(([event]) => `DROP TRIGGER IF EXISTS ${nameFor(event)} ON ${table}`),
      `DROP FUNCTION IF EXISTS ${refuse}`,
    ],
  };
}

/** Quotes a function's body, with a tag that does not occur in it. */
function dollarQuoted(body: string): string {
  let tag = '$body$';
  for (let n = 2; body.includes(tag); n++) tag = `$body${n}$`;
  return `${tag}\n${body}\n${tag}`;
}
