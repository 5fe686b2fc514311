import { shared } from '../copies/shared.js';
import { AfterCall } from './after-queue.js';
import type { Callback } from './definition.js';
import type { Step } from './step.js';

/** Tracks the transitions that are in progress on one field, for each subject. */
export class InProgress {
  /** A subject is locked from the start of a transition until its new state is assigned. */
  readonly locked = new WeakSet<object>();
  readonly #queues = new WeakMap<object, AfterCall[]>();

  /** Queues a transition's call of `after` behind the calls for the subject's earlier transitions. */
  queueAfter(after: Callback, step: Step): AfterCall {
    const queue = this.#queues.get(step.subject) ?? [];
    this.#queues.set(step.subject, queue);
    return new AfterCall(queue, () => after(step));
  }

  /** Takes the call out of the queue if it has not run, and frees the queue once it is empty. */
  finish(call: AfterCall, subject: object): void {
    call.cancel();
    if (!this.#queues.get(subject)?.length) this.#queues.delete(subject);
  }
}

// Keyed by the field's name rather than by machine, so that two machines cannot change one field at the same time.
const byField = shared('transitions in progress', new Map<string, InProgress>());

export function inProgressOn(field: string): InProgress {
  const inProgress = byField.get(field) ?? new InProgress();
  byField.set(field, inProgress);
  return inProgress;
}
