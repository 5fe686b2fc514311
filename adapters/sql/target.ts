import { utf8Bytes } from '../../src/adapter-kit.js';

/** The column that the triggers protect. */
export interface Target {
  readonly schema: string | undefined;
  readonly table: string;
  readonly column: string;
  /** What the triggers' names start with. */
  readonly stem: string;
}

/**
 * The stem is cut short to fit every database's limit on names. Its hash keeps two long names apart.
 * A later `up` or `down` finds the installed triggers by the stem, so it must never change.
 */
export function targetOf(schema: string | undefined, table: string, column: string): Target {
  const readable = `${table}_${column}`.replace(/\W/g, '_').slice(0, 40);
  return { schema, table, column, stem: `enum_${readable}_${hashOf(JSON.stringify([table, column]))}` };
}

/** The writes that have a trigger each. A trigger's name is the stem, an underscore and the event. */
export const EVENTS = ['insert', 'update'] as const;

export type TriggerEvent = (typeof EVENTS)[number];

/** Whether `up` could have given a trigger this name, for any table and column. */
export function isTriggerName(name: string): boolean {
  return /^enum_\w+_[0-9a-f]{8}_(insert|update)(_2)?$/.test(name);
}

/** FNV-1a, in 32 bits. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of utf8Bytes(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/** The column's name for a message, such as `orders.status`. */
export function placeOf({ schema, table, column }: Target): string {
  return [schema, table, column].filter((part) => part !== undefined).join('.');
}
