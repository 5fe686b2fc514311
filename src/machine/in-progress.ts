import { shared } from '../copies/shared.js';
import type { HookQueues } from './pending-hooks.js';

/** Tracks the transitions that are in progress on one field, for each subject. */
export class InProgress {
  /** A subject is locked from the start of a transition until its new state is assigned. */
  readonly locked = new WeakSet<object>();
  readonly #queues = new WeakMap<object, HookQueues>();

  queuesOf(subject: object): HookQueues {
    const queues = this.#queues.get(subject) ?? { stateHooks: [], afterHooks: [] };
    this.#queues.set(subject, queues);
    return queues;
  }

  /** Frees the subject's queues if they are empty. */
  release(subject: object): void {
    const queues = this.#queues.get(subject);
    if (!queues?.stateHooks.length && !queues?.afterHooks.length) this.#queues.delete(subject);
  }
}

// Keyed by the field's name rather than by machine, so that two machines cannot change one field at the same time.
const byField = shared('transitions in progress', new Map<string, InProgress>());

export function inProgressOn(field: string): InProgress {
  const inProgress = byField.get(field) ?? new InProgress();
  byField.set(field, inProgress);
  return inProgress;
}
