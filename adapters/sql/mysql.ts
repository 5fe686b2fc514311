import { identifier } from './dialect.js';
import { replaceTriggers } from './replace-triggers.js';
import { RuleWriter, type Rules } from './rules.js';
import type { Target } from './target.js';

// MySQL has had this clause since 8.0.29. Each server runs only the comment that is meant for it.
const IF_NOT_EXISTS = '/*!80029 IF NOT EXISTS */ /*M! IF NOT EXISTS */';

/** The triggers run AFTER the write, because BEFORE INSERT also fires for an upsert that ends up as an UPDATE. */
export function mysqlTriggers(rules: Rules, target: Target): { up: string[]; down: string[] } {
  const writer = new RuleWriter('mysql', rules, target);

  function bodyOf(condition: string, message: string[]): string {
    return [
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

  return replaceTriggers('mysql', target, {
    table: identifier('mysql', target.schema, target.table),
    ifNotExists: IF_NOT_EXISTS,
    insert: bodyOf(writer.badInsert(), writer.insertMessage()),
    update: bodyOf(writer.badUpdate(), writer.updateMessage()),
  });
}
