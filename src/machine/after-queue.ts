import { isThenable } from './callback-results.js';

/**
 * One transition's call of `after`. If a hook fires another event, the first transition's `after` still runs first.
 * The second transition cannot wait for that, because the hook may be awaiting the second transition.
 * So the second transition runs the earlier calls itself. Each result is kept for the transition that it belongs to.
 */
export class AfterCall {
  readonly #queue: AfterCall[];
  readonly #call: () => unknown;
  #result: unknown;
  #failure: { readonly error: unknown } | undefined;

  /** `queue` holds the subject's calls that have not started yet, oldest first. */
  constructor(queue: AfterCall[], call: () => unknown) {
    this.#queue = queue;
    this.#call = call;
    queue.push(this);
  }

  /** Runs the queued calls in order, up to and including this one. */
  async run(): Promise<void> {
    while (this.#queue.includes(this)) await this.#queue.shift()!.#start();
    await this.#outcome();
  }

  runSync(): unknown {
    while (this.#queue.includes(this)) void this.#queue.shift()!.#start();
    return this.#outcome();
  }

  /** Drops the call, as when an earlier hook of its transition has failed. */
  cancel(): void {
    const place = this.#queue.indexOf(this);
    if (place >= 0) this.#queue.splice(place, 1);
  }

  /** Starts the call and records its outcome. It never throws. If the call is asynchronous, it returns a promise. */
  #start(): Promise<unknown> | undefined {
    try {
      const result = this.#call();
      if (!isThenable(result)) return undefined;
      // Call its `then` only once, because a query builder runs its query on every call.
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
