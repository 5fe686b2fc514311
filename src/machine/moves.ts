import { checkKeys } from '../errors/checks.js';
import { describe } from '../errors/describe.js';
import { invalid } from '../errors/enum-error.js';
import { declared } from '../wire/table.js';
import type { Wire } from '../wire/wire.js';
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
export function movesOf(wire: Wire, definition: Definition): Move[] {
  const { name, names, ordinals, next } = wire;
  const { field, events, before, commit, after } = definition;
  checkKeys(name, definition, ['field', 'events', 'before', 'commit', 'onExit', 'onEnter', 'after']);
  if (typeof field !== 'string' || !events) invalid(name, 'give the machine a field and events');
  const [onExit, onEnter] = [definition.onExit, definition.onEnter].map(
    (hooks = {}) => new Map(Object.entries(hooks).map(([state, hook]) => [declared(wire, state), hook])),
  );

  return Object.entries(events).flatMap(([event, rules]) => {
    const owner = `Event ${describe(event)}`;
    const states = { ...wire, name: owner };
    const starts = new Set<unknown>();
    const moves = ([rules].flat() as { from: unknown; to: unknown; guard?: Guard }[]).flatMap((rule) => {
      checkKeys(owner, rule, ['from', 'to', 'guard']);
      // A guard that is present but undefined, as after a bad import, must not mean "no guard".
      const { from: fromNames, to: toName, guard } = { guard: () => true, ...rule };
      const to = declared(states, toName);
      return [fromNames].flat().map((fromName): Move => {
        const from = declared(states, fromName);
        const i = ordinals.get(from)!;
        const label = `${owner} from ${names[i]} to ${toName as string}`;
        if (next && !next[i]!.includes(to)) invalid(label, `add it to the transitions of ${name}`);
        if (starts.has(from)) invalid(label, `list ${names[i]} once`);
        starts.add(from);

        const given = (callback: unknown): callback is Callback => callback !== undefined;
        const hooks = [onExit!.get(from), onEnter!.get(to), after].filter(given);
        const callbacks = [guard, ...[before, commit].filter(given), ...hooks];
        for (const callback of callbacks)
          if (typeof callback !== 'function') invalid(label, `${describe(callback)} is no function`);
        const async = callbacks.some((callback) => callback.constructor.name === 'AsyncFunction');
        return { label, event, from, to, guard, hooks, async };
      });
    });
    return moves.length ? moves : invalid(owner, 'give it a from and a to');
  });
}
