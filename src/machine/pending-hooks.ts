// Runs the hooks that follow the assignment, so that for one subject they start in the order of its transitions.
// A transition cannot wait for the hooks of an earlier one, because one of those hooks may be awaiting it.
// So it starts the earlier transition's remaining hooks itself. Each error still goes to the transition that owns it.
import { TransitionHookError } from '../errors/transition-errors.js';
import { syncResult } from './callback-results.js';
import type { Callback } from './definition.js';
import type { Step } from './step.js';
import type { Transition } from './transitions.js';
import { isThenable } from '../objects.js';

interface HookCall {
  readonly queue: HookCall[];
  /** It never throws or rejects. It returns a promise if the hook does. */
  readonly start: () => Promise<unknown> | undefined;
  hasStarted: boolean;
  completion?: Promise<unknown>;
}

/** One subject's calls that have not started yet, oldest first. */
export interface HookQueues {
  /** `onExit` and `onEnter`. */
  readonly stateHooks: HookCall[];
  /** `after`, and `afterCommit` outside a unit of work. */
  readonly afterHooks: HookCall[];
}

interface HookOptions {
  readonly transition: Transition;
  readonly step: Step;
  readonly isSync: boolean;
  readonly after: Callback | undefined;
  readonly afterCommit: Callback | undefined;
}

/** The hooks of one transition. */
export class PendingHooks {
  readonly #options: HookOptions;
  readonly #calls: HookCall[] = [];
  readonly #errors: unknown[] = [];

  constructor({ stateHooks, afterHooks }: HookQueues, options: HookOptions) {
    const { transition, step, after, afterCommit } = options;
    this.#options = options;
    const unlessFailed = (hook: Callback) => (): unknown => (this.#errors.length ? undefined : hook(step));
    for (const hook of transition.hooks) this.#add(stateHooks, unlessFailed(hook));
    if (after) this.#add(afterHooks, unlessFailed(after));
    // The transition is stored even if another hook has failed.
    if (afterCommit) this.#add(afterHooks, () => afterCommit(step));
  }

  async run(): Promise<void> {
    for (const call of this.#calls) {
      while (!call.hasStarted) await call.queue.shift()!.start();
      await call.completion;
    }
    this.#checkErrors();
  }

  runSync(): void {
    for (const call of this.#calls) {
      while (!call.hasStarted) void call.queue.shift()!.start();
    }
    this.#checkErrors();
  }

  #add(queue: HookCall[], hook: () => unknown): void {
    const { transition, isSync } = this.#options;
    const call: HookCall = {
      queue,
      hasStarted: false,
      start: () => {
        call.hasStarted = true;
        try {
          const result = isSync ? syncResult(transition, hook()) : hook();
          // Call its `then` only once, because a query builder runs its query on every call.
          if (isThenable(result)) call.completion = Promise.resolve(result).catch((error) => this.#errors.push(error));
        } catch (error) {
          this.#errors.push(error);
        }
        return call.completion;
      },
    };
    queue.push(call);
    this.#calls.push(call);
  }

  #checkErrors(): void {
    if (this.#errors.length) {
      throw new TransitionHookError(this.#options.transition.label, this.#errors[0], this.#errors);
    }
  }
}
