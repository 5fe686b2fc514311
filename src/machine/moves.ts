import { checkOptionNames, invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { declaredMember, nameOf } from '../roster/roster.js';
import type { Mapping } from '../wire/mapping.js';
import { ordinalOf } from '../wire/members.js';
import type { Step } from './types.js';

type Callback = (step: Step) => unknown;
type Guard = (subject: object, payload: unknown) => unknown;

export interface Definition {
  readonly field: string;
  readonly events: Record<string, unknown>;
  readonly before?: Callback;
  readonly commit?: Callback;
  readonly onExit?: Record<string, Callback>;
  readonly onEnter?: Record<string, Callback>;
  readonly after?: Callback;
}

interface Rule {
  readonly from: unknown;
  readonly to: unknown;
  readonly guard?: Guard;
}

type Edge = Omit<Move, 'hooks' | 'async'>;

/** One event from one state, with all that it will run. */
export interface Move {
  /** For messages. */
  readonly label: string;
  readonly event: string;
  readonly from: unknown;
  readonly to: unknown;
  readonly guard: Guard;
  /** What runs after the assignment. */
  readonly hooks: readonly Callback[];
  /** Whether a callback is declared `async`, so that `fireSync` can refuse before anything has started. */
  readonly async: boolean;
}

/** Checks a definition against its enum, and lists the moves. */
export function movesOf(mapping: Mapping, definition: Definition): Move[] {
  checkDefinition(mapping, definition);
  const hooksFor = hookFinder(mapping, definition);
  return Object.entries(definition.events).flatMap(([event, rules]) => {
    const edges = ([rules].flat() as Rule[]).flatMap((rule) => edgesOf(mapping, event, rule));
    checkStarts(mapping, event, edges);
    return edges.map((edge) => {
      const hooks = hooksFor(edge);
      const callbacks = [edge.guard, definition.before, definition.commit, ...hooks];
      return { ...edge, hooks, async: callbacks.some(isDeclaredAsync) };
    });
  });
}

function checkDefinition({ name }: Mapping, definition: Definition): void {
  checkOptionNames(name, definition, ['field', 'events', 'before', 'commit', 'onExit', 'onEnter', 'after']);
  if (typeof definition.field !== 'string') {
    invalid(name, `the machine has no field. Name the property that holds the state, as in field: 'status'.`);
  }
  if (!definition.events) invalid(name, 'the machine has no events. List them, as in events: { pay: { from, to } }.');
  for (const key of ['before', 'commit', 'after'] as const) {
    if (definition[key] !== undefined) checkCallback(name, `the machine's ${key}`, definition[key]);
  }
}

function checkCallback(place: string, role: string, callback: unknown): void {
  if (typeof callback !== 'function')
    invalid(place, `${role} is ${describe(callback)}. Give a function, or leave it out.`);
}

function isDeclaredAsync(callback: object | undefined): boolean {
  return callback?.constructor.name === 'AsyncFunction';
}

/** Checks the hooks, and gives a function that lists those of one move in the order they run. */
function hookFinder(mapping: Mapping, definition: Definition): (edge: Edge) => Callback[] {
  const onExit = hooksByState(mapping, 'onExit', definition.onExit);
  const onEnter = hooksByState(mapping, 'onEnter', definition.onEnter);
  return ({ from, to }) => [onExit.get(from), onEnter.get(to), definition.after].filter((hook) => hook !== undefined);
}

function hooksByState(mapping: Mapping, option: string, hooks: Record<string, Callback> = {}): Map<unknown, Callback> {
  const byState = new Map<unknown, Callback>();
  for (const [name, hook] of Object.entries(hooks)) {
    if (hook !== undefined) checkCallback(mapping.name, `${option}.${name}`, hook);
    byState.set(declaredMember(mapping, name, option), hook);
  }
  return byState;
}

function edgesOf(mapping: Mapping, event: string, rule: Rule): Edge[] {
  const place = `Event ${describe(event)}`;
  checkOptionNames(place, rule, ['from', 'to', 'guard']);
  // A guard that is present but undefined, as after a bad import, must not mean "no guard".
  const { from: starts, to: target, guard } = { guard: () => true, ...rule };
  checkCallback(place, 'its guard', guard);
  const to = declaredMember(mapping, target, `the "to" of event ${describe(event)}`);

  return [starts].flat().map((start) => {
    const from = declaredMember(mapping, start, `the "from" of event ${describe(event)}`);
    const label = `${place} from ${nameOf(mapping, from)} to ${target as string}`;
    if (mapping.next && !mapping.next[ordinalOf(mapping, from)]!.includes(to)) {
      invalid(label, `the transitions of ${mapping.name} forbid this move. Add it to them, or change the event.`);
    }
    return { label, event, from, to, guard };
  });
}

function checkStarts(mapping: Mapping, event: string, edges: readonly Edge[]): void {
  if (!edges.length) invalid(`Event ${describe(event)}`, 'it applies to no state. Give it a "from" and a "to".');
  const starts = new Set<unknown>();
  for (const { label, from } of edges) {
    if (starts.has(from)) invalid(label, `the event starts from ${nameOf(mapping, from)} twice. List each state once.`);
    starts.add(from);
  }
}
