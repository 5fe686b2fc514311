import { nameOf } from '../enum-info/enum-info.js';
import { raise } from '../errors/enum-error.js';
import { IllegalTransitionError } from '../errors/illegal-transition-error.js';
import { UnknownMemberError } from '../errors/unknown-member-error.js';
import type { Mapping } from '../mapping/mapping.js';
import { memberNamed } from '../mapping/members.js';
import { describe } from '../messages/describe.js';
import { listOf } from '../messages/phrases.js';
import { Unrecognized } from '../modifiers/unrecognized.js';
import { isDeclaredAsync } from './callback-results.js';
import type { Callback, Definition } from './definition.js';
import { notStateError } from './own-transitions.js';
import type { Subject } from './step.js';
import { transitionsOf, type Transition } from './transitions.js';

/** The transitions that one event may make from one state. */
export interface Candidates {
  /** The first one whose permit and guard pass is made. */
  readonly transitions: [Transition, ...Transition[]];
  /** It is asked about each transition, after that transition's own permit and guard. */
  readonly machineGuard: Callback | undefined;
  /** Whether a callback is declared `async`, so that `fireSync` can throw before anything has started. */
  isAsync: boolean;
}

const NO_EVENTS: ReadonlyMap<string, Candidates> = new Map();

/** Looks up one machine's transitions by state and event. */
export class TransitionTable {
  readonly transitions: readonly Transition[];
  readonly #mapping: Mapping;
  readonly #field: string;
  readonly #events: ReadonlySet<string>;
  readonly #areStatesEvents: boolean;
  readonly #byState: ReadonlyMap<unknown, Map<string, Candidates>>;

  constructor(mapping: Mapping, definition: Definition) {
    this.transitions = transitionsOf(mapping, definition);
    this.#mapping = mapping;
    this.#field = definition.field;
    // Without `events`, asking for a state that nothing leads to is an illegal transition, not an unknown event.
    this.#events = new Set(definition.events ? Object.keys(definition.events) : mapping.names);
    this.#areStatesEvents = !definition.events;
    this.#byState = new Map(mapping.members.map((state) => [state, new Map()]));

    const { guard: machineGuard, before, commit, after } = definition;
    for (const transition of this.transitions) {
      const { permit, guard, hooks } = transition;
      this.#add(
        transition,
        machineGuard,
        [permit, guard, machineGuard, before, commit, ...hooks, after].some(isDeclaredAsync),
      );
    }
  }

  #add(transition: Transition, machineGuard: Callback | undefined, isAsync: boolean): void {
    const byEvent = this.#byState.get(transition.from)!;
    const candidates = byEvent.get(transition.event);
    if (candidates) {
      candidates.transitions.push(transition);
      candidates.isAsync ||= isAsync;
    } else {
      byEvent.set(transition.event, { transitions: [transition], machineGuard, isAsync });
    }
  }

  /** The events that apply in the subject's state, each with its candidates. */
  eventsOf(subject: Subject | undefined): ReadonlyMap<string, Candidates> {
    const state = subject?.[this.#field];
    return this.#eventsIn(state) ?? raise(notStateError(this.#mapping, state, this.#field));
  }

  /** No event applies to an unknown value from an `open` column. Any other value that is no state gives `undefined`. */
  #eventsIn(state: unknown): ReadonlyMap<string, Candidates> | undefined {
    return this.#byState.get(state) ?? (Unrecognized.is(state) ? NO_EVENTS : undefined);
  }

  /** Without `events`, a state stands for its name. Anything else is left for `find` to judge. */
  eventFor(given: unknown): string {
    const isState = this.#areStatesEvents && !this.#events.has(given as string) && this.#mapping.ordinals.has(given);
    return isState ? nameOf(this.#mapping, given) : (given as string);
  }

  /** Gives `undefined` if the event does not apply in the subject's state. It throws if there is no such event. */
  find(subject: Subject, event: string): Candidates | undefined {
    const candidates = this.eventsOf(subject).get(event);
    if (!candidates) this.checkEvent(event);
    return candidates;
  }

  checkEvent(event: string): void {
    if (!this.#events.has(event)) throw new UnknownMemberError('event', event, [...this.#events]);
  }

  /** The error for an event that does not apply in the subject's state. */
  illegalEventError(subject: Subject, event: string): IllegalTransitionError {
    const from = subject[this.#field];
    const to = this.transitions.find((transition) => transition.event === event)?.to ?? this.#mapping.byName.get(event);
    const byEvent = this.eventsOf(subject);
    const allowed = new Set([...byEvent.values()].flatMap(({ transitions }) => transitions.map(({ to }) => to)));
    const state = Unrecognized.is(from) ? describe(from) : nameOf(this.#mapping, from);
    const problem = `Event ${describe(event)} does not apply in the state ${state}.`;
    return new IllegalTransitionError(`${problem} Allowed: ${listOf([...byEvent.keys()])}.`, from, to, [...allowed]);
  }

  eventsFrom(state: unknown): string[] {
    const byEvent = this.#eventsIn(state) ?? this.#byState.get(memberNamed(this.#mapping, state))!;
    return [...byEvent.keys()];
  }

  statesFor(event: string): unknown[] {
    this.checkEvent(event);
    return this.#mapping.members.filter((state) => this.#byState.get(state)!.has(event));
  }
}
