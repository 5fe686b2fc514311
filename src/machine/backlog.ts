import { isThenable } from './verdicts.js';

/**
 * One move's call of `after`. A move cannot wait for an earlier one to get there, since that one's hook may be
 * waiting for it. So it makes the earlier calls itself, and each outcome is kept for the move that it belongs to.
 */
export class AfterCall {
  readonly #backlog: AfterCall[];
  readonly #call: () => unknown;
  #result: unknown;
  #failure: { readonly error: unknown } | undefined;

  /** `backlog` holds the calls that the subject is still owed, oldest first. */
  constructor(backlog: AfterCall[], call: () => unknown) {
    this.#backlog = backlog;
    this.#call = call;
    backlog.push(this);
  }

  /** Makes the calls up to this one, each once the one before it has ended. */
  async make(): Promise<void> {
    while (this.#backlog.includes(this)) await this.#backlog.shift()!.#start();
    await this.#outcome();
  }

  makeSync(): unknown {
    while (this.#backlog.includes(this)) void this.#backlog.shift()!.#start();
    return this.#outcome();
  }

  /** For a move whose earlier hook has failed. */
  cancel(): void {
    const place = this.#backlog.indexOf(this);
    if (place >= 0) this.#backlog.splice(place, 1);
  }

  /** Never fails. Where the call is asynchronous, it gives a promise for its end. */
  #start(): Promise<unknown> | undefined {
    try {
      const result = this.#call();
      if (!isThenable(result)) return undefined;
      // Only once: a query builder runs its query for each `then`.
      const promise = Promise.resolve(result);
      this.#result = promise;
      return promise.catch(() => undefined);
    } catch (error) {
      this.#failure = { error };
      return undefined;
    }
  }

  #outcome(): unknown {
    if (this.#failure) throw this.#failure.error;
    return this.#result;
  }
}
