import { identifier } from './dialect.js';
import { RuleWriter, type Rules } from './rules.js';
import type { Target } from './target.js';

/** The triggers run AFTER the write, because BEFORE INSERT also fires for an upsert that ends up as an UPDATE. */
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
      // MySQL rejects a message of over 128 characters. MariaDB allows 512, and only it runs the `/*M!` comment.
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
