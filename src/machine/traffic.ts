import { AfterCall } from './backlog.js';
import type { Callback } from './definition.js';
import type { Step } from './step.js';

/** What is under way on one field, for each subject. */
export class Traffic {
  /** The subjects between the start of a move and its assignment. */
  readonly busy = new WeakSet<object>();
  readonly #backlogs = new WeakMap<object, AfterCall[]>();

  /** Puts a move's call of `after` behind those of the subject's earlier moves. */
  schedule(after: Callback, step: Step): AfterCall {
    const backlog = this.#backlogs.get(step.subject) ?? [];
    this.#backlogs.set(step.subject, backlog);
    return new AfterCall(backlog, () => after(step));
  }

  /** Ends a move. A subject that is owed nothing leaves no trace here. */
  finish(call: AfterCall, subject: object): void {
    call.cancel();
    if (!this.#backlogs.get(subject)?.length) this.#backlogs.delete(subject);
  }
}

// By field name and not by machine, so that two machines cannot move one field at once.
const byField = new Map<string, Traffic>();

export function trafficOn(field: string): Traffic {
  const traffic = byField.get(field) ?? new Traffic();
  byField.set(field, traffic);
  return traffic;
}
