import { IllegalTransitionError } from '../errors/illegal-transition-error.js';
import { UnknownMemberError } from '../errors/unknown-member-error.js';
import { describe } from '../inspect/describe.js';
import { nameOf } from '../roster/roster.js';
import { listOf } from '../text/phrases.js';
import type { Mapping } from '../wire/mapping.js';
import { corrupt, memberNamed } from '../wire/members.js';
import { checkDefinition, hooksByState, type Callback, type Definition } from './definition.js';
import { routesOf, type Route } from './rules.js';
import type { Subject } from './step.js';

/** A route, with what runs once it is taken. */
export interface Move extends Route {
  /** `onExit` and `onEnter`, where they exist. */
  readonly hooks: readonly Callback[];
}

/** One event from one state. */
export interface Choice {
  /** The first whose permit and guard pass is made. */
  readonly moves: [Move, ...Move[]];
  /** Whether a callback is declared `async`, so that `fireSync` can refuse before anything has started. */
  isAsync: boolean;
}

/** Finds the moves of one machine by state and event. */
export class MoveTable {
  readonly moves: readonly Move[];
  readonly #mapping: Mapping;
  readonly #field: string;
  readonly #events: ReadonlySet<string>;
  readonly #byState: ReadonlyMap<unknown, Map<string, Choice>>;

  constructor(mapping: Mapping, definition: Definition) {
    checkDefinition(mapping, definition);
    this.moves = movesOf(mapping, definition);
    this.#mapping = mapping;
    this.#field = definition.field;
    this.#events = new Set(Object.keys(definition.events));
    this.#byState = new Map(mapping.members.map((state) => [state, new Map()]));

    const { before, commit, after } = definition;
    for (const move of this.moves) {
      this.#add(move, [move.permit, move.guard, before, commit, ...move.hooks, after].some(isDeclaredAsync));
    }
  }

  #add(move: Move, isAsync: boolean): void {
    const choices = this.#byState.get(move.from)!;
    const choice = choices.get(move.event);
    if (choice) {
      choice.moves.push(move);
      choice.isAsync ||= isAsync;
    } else {
      choices.set(move.event, { moves: [move], isAsync });
    }
  }

  /** The choices in the subject's state, by event. */
  choicesOf(subject: Subject | undefined): ReadonlyMap<string, Choice> {
    const state = subject?.[this.#field];
    return this.#byState.get(state) ?? corrupt(this.#mapping, state, this.#field);
  }

  /** `undefined` where the event does not apply in the subject's state. */
  find(subject: Subject, event: string): Choice | undefined {
    const choice = this.choicesOf(subject).get(event);
    if (!choice) this.checkEvent(event);
    return choice;
  }

  checkEvent(event: string): void {
    if (!this.#events.has(event)) throw new UnknownMemberError('event', event, [...this.#events]);
  }

  /** Refuses an event that `find` did not find. */
  refuse(subject: Subject, event: string): never {
    const from = subject[this.#field];
    const choices = this.choicesOf(subject);
    const targets = [...choices.values()].flatMap((choice) => choice.moves.map((move) => move.to));
    const problem = `Event ${describe(event)} does not apply in the state ${nameOf(this.#mapping, from)}.`;
    const to = this.moves.find((move) => move.event === event)?.to;
    throw new IllegalTransitionError(`${problem} Allowed: ${listOf([...choices.keys()])}.`, from, to, [
      ...new Set(targets),
    ]);
  }

  eventsFrom(state: unknown): string[] {
    const choices = this.#byState.get(state) ?? this.#byState.get(memberNamed(this.#mapping, state))!;
    return [...choices.keys()];
  }

  statesFor(event: string): unknown[] {
    this.checkEvent(event);
    return this.#mapping.members.filter((state) => this.#byState.get(state)!.has(event));
  }
}

function movesOf(mapping: Mapping, definition: Definition): Move[] {
  const onExit = hooksByState(mapping, definition, 'onExit');
  const onEnter = hooksByState(mapping, definition, 'onEnter');
  return Object.entries(definition.events)
    .flatMap(([event, rules]) => routesOf(mapping, event, rules))
    .map((route) => {
      const hooks = [onExit.get(route.from), onEnter.get(route.to)].filter((hook) => hook !== undefined);
      // Not a spread, whose results V8 reads far more slowly here.
      const { label, event, from, to, permit, guard } = route;
      return { label, event, from, to, permit, guard, hooks };
    });
}

function isDeclaredAsync(callback: object | undefined): boolean {
  return callback?.constructor.name === 'AsyncFunction';
}
