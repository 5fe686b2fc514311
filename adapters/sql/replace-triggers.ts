import { identifier, type Dialect } from './dialect.js';
import { EVENTS, type Target, type TriggerEvent } from './target.js';

/** The SQL that differs between MySQL and SQLite. `insert` and `update` are what follows `FOR EACH ROW`. */
interface TriggerParts extends Record<TriggerEvent, string> {
  readonly table: string;
  readonly ifNotExists: string;
}

/**
 * MySQL and SQLite cannot replace a trigger, and a write between a DROP and a CREATE would go unchecked. So a second
 * pair of triggers is created first, and dropped last. If the user may not create triggers, nothing has been dropped.
 *
 * This needs no lock and no transaction, because a pool may send each statement on another connection.
 */
export function replaceTriggers(
  dialect: Dialect,
  target: Target,
  parts: TriggerParts,
): { up: string[]; down: string[] } {
  const mainName = (event: TriggerEvent): string => identifier(dialect, target.schema, `${target.stem}_${event}`);
  const secondName = (event: TriggerEvent): string => identifier(dialect, target.schema, `${target.stem}_${event}_2`);
  const drop = (name: string): string => `DROP TRIGGER IF EXISTS ${name}`;
  const definition = (event: TriggerEvent): string =>
    `AFTER ${event.toUpperCase()} ON ${parts.table} FOR EACH ROW\n${parts[event]}`;

  // After an interrupted `up`, the second pair may be all that protects the column, so it is kept if it exists.
  const createSecond = EVENTS.map(
    (event) => `CREATE TRIGGER ${parts.ifNotExists} ${secondName(event)} ${definition(event)}`,
  );
  const replaceMain = EVENTS.flatMap((event) => [
    drop(mainName(event)),
    `CREATE TRIGGER ${mainName(event)} ${definition(event)}`,
  ]);
  const dropSecond = EVENTS.map(secondName).map(drop);
  return {
    up: [...createSecond, ...replaceMain, ...dropSecond],
    down: [...EVENTS.map(mainName).map(drop), ...dropSecond],
  };
}
