import { shared } from '../copies/shared.js';
import { definitionError } from '../errors/definition.js';
import { EnumError } from '../errors/enum-error.js';
import { TransitionHookError } from '../errors/transition-errors.js';
import { describe } from '../messages/describe.js';

/** Takes back one change to a subject. */
export type Undo = () => void;

/** One thing that happened in a unit of work. */
export interface UnitEntry {
  /** What messages call the transition. */
  readonly label: string;
  /** In the order that the changes were made. */
  readonly undos: readonly Undo[];
  readonly afterCommit?: (() => unknown) | undefined;
}

/** The state of one `UnitOfWork`. It is kept apart, so that a machine from a second installed copy can reach it. */
export class UnitLog {
  /** Whether this unit itself has been committed or rolled back. */
  isFinished = false;
  readonly parent: UnitLog | undefined;
  /** A unit shares one list with its savepoints, so that the order of all their transitions is kept. */
  readonly entries: Map<UnitEntry, UnitLog>;
  /** For each of this unit's own updates, a function that says whether its transaction is still open. */
  readonly stillOpenChecks: (() => boolean)[] = [];

  constructor(parent: UnitLog | undefined) {
    parent?.checkOpen('UnitOfWork');
    this.parent = parent;
    this.entries = parent?.entries ?? new Map<UnitEntry, UnitLog>();
  }

  get isOpen(): boolean {
    return !this.isFinished && (this.parent?.isOpen ?? true);
  }

  checkOpen(place: string): void {
    if (this.isOpen) return;
    const remedy = 'Use a new unit for each transaction, and await every transition inside it.';
    throw new EnumError('INVALID_ARGUMENT', `${place}: the unit of work has already finished. ${remedy}`);
  }

  /** Throws if the unit is inside its transaction, instead of around it. */
  checkTransactionsEnded(): void {
    if (this.parent || this.isFinished || !this.stillOpenChecks.some((isStillOpen) => isStillOpen())) return;
    const problem = 'the transaction is still open, so afterCommit would run before the COMMIT.';
    const remedy = 'Put the unit around the transaction: UnitOfWork.run((work) => db.transaction(…)).';
    throw definitionError('UnitOfWork.run', `${problem} ${remedy}`);
  }

  record(entry: UnitEntry): void {
    this.entries.set(entry, this);
  }

  async commit(): Promise<void> {
    this.checkOpen('UnitOfWork.commit');
    this.isFinished = true;
    if (this.parent) return;

    let firstFailed: string | undefined;
    const errors: unknown[] = [];
    for (const { label, afterCommit } of this.takeOwnEntries()) {
      try {
        await afterCommit?.();
      } catch (error) {
        firstFailed ??= label;
        errors.push(error);
      }
    }
    if (firstFailed !== undefined) throw new TransitionHookError(firstFailed, errors[0], errors, true);
  }

  rollback(): void {
    if (!this.isOpen) return;
    this.isFinished = true;
    undoAll(this.takeOwnEntries().flatMap(({ undos }) => undos));
  }

  /** Removes the entries of this unit and of its savepoints from the list, and returns them. */
  private takeOwnEntries(): UnitEntry[] {
    const own = [...this.entries].filter(([, unit]) => unit.isPartOf(this)).map(([entry]) => entry);
    for (const entry of own) this.entries.delete(entry);
    return own;
  }

  private isPartOf(other: UnitLog): boolean {
    return this === other || (this.parent?.isPartOf(other) ?? false);
  }
}

/** Takes back the changes, latest first. If one cannot be taken back, the others still are. */
export function undoAll(undos: readonly Undo[]): void {
  const errors: unknown[] = [];
  for (const undo of [...undos].reverse()) {
    try {
      undo();
    } catch (error) {
      errors.push(error);
    }
  }
  if (!errors.length) return;
  const problem = 'A subject could not be restored after a failure, because assigning to it threw the cause.';
  throw new EnumError('INVALID_ARGUMENT', `${problem} Load the subject again.`, { cause: errors[0] });
}

/** The log of each `UnitOfWork`. */
export const unitLogs = shared('unit logs', new WeakMap<object, UnitLog>());

export function logOf(work: unknown, place: string): UnitLog {
  const log = unitLogs.get(work as object);
  if (log) return log;
  const problem = `${describe(work)} is not a UnitOfWork from this version of Enumerion.`;
  throw new EnumError('INVALID_ARGUMENT', `${place}: ${problem} Pass the argument that UnitOfWork.run gives.`);
}
