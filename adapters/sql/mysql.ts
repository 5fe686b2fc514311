import { identifier } from './dialect.js';
import { RuleWriter, type Rules } from './rules.js';
import type { Target } from './target.js';

/** The triggers run AFTER the row is written: BEFORE INSERT would also judge the unused half of an upsert. */
export function mysqlTriggers(rules: Rules, target: Target): { up: string[]; down: string[] } {
  const writer = new RuleWriter('mysql', rules, target);
  const nameFor = (event: string): string => identifier('mysql', target.schema, `${target.stem}_${event}`);
  const drop = (event: string): string => `DROP TRIGGER IF EXISTS ${nameFor(event)}`;

  function create(event: string, condition: string, message: string[]): string {
    const table = identifier('mysql', target.schema, target.table);
    return [
      `CREATE TRIGGER ${nameFor(event)} AFTER ${event.toUpperCase()} ON ${table} FOR EACH ROW`,
      'BEGIN',
      'DECLARE problem TEXT CHARACTER SET utf8mb4;',
      `IF ${condition} THEN`,
      // A longer message is an error of its own. MariaDB alone reads the comment, and allows 512.
      `SET problem = LEFT(${writer.join(message)}, 128 /*M! + 384 */);`,
      "SIGNAL SQLSTATE '23000' SET MESSAGE_TEXT = problem;",
      'END IF;',
      'END',
    ].join('\n');
  }

  return {
    up: [
      drop('insert'),
      create('insert', writer.badInsert(), writer.insertMessage()),
      drop('update'),
      create('update', writer.badUpdate(), writer.updateMessage()),
    ],
    down: [drop('insert'), drop('update')],
  };
}
