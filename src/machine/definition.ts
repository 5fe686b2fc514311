import { declaredMember } from '../enum-info/enum-info.js';
import { checkOptionNames, definitionError } from '../errors/definition.js';
import type { Mapping } from '../mapping/mapping.js';
import { describe } from '../messages/describe.js';
import type { Step } from './step.js';

export type Callback = (step: Step) => unknown;

/** A machine's definition, without the types that are inferred from it. */
export interface Definition {
  readonly field: string;
  readonly events: Record<string, unknown>;
  readonly before?: Callback;
  readonly commit?: Callback;
  readonly onExit?: Record<string, Callback>;
  readonly onEnter?: Record<string, Callback>;
  readonly after?: Callback;
}

export function checkDefinition({ name }: Mapping, definition: Definition): void {
  checkOptionNames(name, definition, ['field', 'events', 'before', 'commit', 'onExit', 'onEnter', 'after']);
  if (typeof definition.field !== 'string') {
    throw definitionError(
      name,
      `the machine has no field. Name the property that holds the state, as in field: 'status'.`,
    );
  }
  if (!definition.events) {
    throw definitionError(name, 'the machine has no events. List them, as in events: { pay: { from, to } }.');
  }
  for (const key of ['before', 'commit', 'after'] as const) {
    if (definition[key] !== undefined) checkCallback(name, `the machine's ${key}`, definition[key]);
  }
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
  for (const [name, hook] of Object.entries(definition[option] ?? {})) {
    if (hook !== undefined) checkCallback(mapping.name, `${option}.${name}`, hook);
    byState.set(declaredMember(mapping, name, option), hook);
  }
  return byState;
}
