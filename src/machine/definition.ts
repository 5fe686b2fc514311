import { declaredMember } from '../enum-info/enum-info.js';
import { checkOptionNames, definitionError } from '../errors/definition.js';
import type { Mapping } from '../mapping/mapping.js';
import { describe } from '../messages/describe.js';
import { isPlainObject } from '../objects.js';
import type { Step } from './step.js';

export type Callback = (step: Step) => unknown;

/** A machine's definition, without the types that are inferred from it. */
export interface Definition {
  readonly field: string;
  readonly transitions?: unknown;
  readonly events?: Record<string, unknown>;
  readonly guard?: Callback;
  readonly before?: Callback;
  readonly commit?: Callback;
  readonly onExit?: Record<string, Callback>;
  readonly onEnter?: Record<string, Callback>;
  readonly after?: Callback;
  readonly afterCommit?: Callback;
}

const OPTIONS = [
  'field',
  'transitions',
  'events',
  'guard',
  'before',
  'commit',
  'onExit',
  'onEnter',
  'after',
  'afterCommit',
];

/** Checks what the user gave, and copies it. */
export function readDefinition({ name }: Mapping, given: object): Definition {
  checkOptionNames(name, given, OPTIONS);
  const definition = copyOptions(given, OPTIONS) as unknown as Definition;
  if (typeof definition.field !== 'string') {
    throw definitionError(
      name,
      `the machine has no field. Name the property that holds the state, as in field: 'status'.`,
    );
  }
  // `undefined`, as after a bad import, is an error for these two. Ignoring it would allow more than was meant.
  if ('events' in definition && !definition.events) throw noEventsError(name);
  if ('guard' in definition) checkCallback(name, "the machine's guard", definition.guard);
  for (const key of ['before', 'commit', 'after', 'afterCommit'] as const) {
    if (definition[key] !== undefined) checkCallback(name, `the machine's ${key}`, definition[key]);
  }
  return definition;
}

export function noEventsError(place: string): Error {
  const remedy =
    'List them, as in events: { pay: { from, to } }. Leave them out only if the enum or the machine has transitions.';
  return definitionError(place, `the machine has no events. ${remedy}`);
}

/** Copies the named options that `given` has. The methods of a class instance count, and keep their `this`. */
export function copyOptions(given: object, keys: readonly string[]): Record<string, unknown> {
  const isInstance = !isPlainObject(given);
  const options = Object(given) as Record<string, unknown>;
  // A state may have the name of a method that every object inherits.
  const has = (key: string): boolean => Object.hasOwn(options, key) || (key in options && !(key in Object.prototype));
  return Object.fromEntries(
    keys.filter(has).map((key): [string, unknown] => {
      const value = options[key];
      return [key, isInstance && typeof value === 'function' ? value.bind(given) : value];
    }),
  );
}

export function checkCallback(place: string, role: string, callback: unknown): void {
  if (typeof callback === 'function') return;
  throw definitionError(place, `${role} is ${describe(callback)}. Give a function, or leave it out.`);
}

export function hooksByState(
  mapping: Mapping,
  definition: Definition,
  option: 'onExit' | 'onEnter',
): Map<unknown, Callback> {
  const byState = new Map<unknown, Callback>();
  const given = definition[option] ?? {};
  for (const [name, hook] of Object.entries(copyOptions(given, [...Object.keys(given), ...mapping.names]))) {
    if (hook !== undefined) checkCallback(mapping.name, `${option}.${name}`, hook);
    byState.set(declaredMember(mapping, name, option), hook as Callback);
  }
  return byState;
}
