import { shared } from '../copies/shared.js';
import { definitionError } from '../errors/definition.js';
import { EnumError } from '../errors/enum-error.js';
import { TransitionHookError } from '../errors/transition-errors.js';
import { describe } from '../messages/describe.js';
import type { OpenTransaction } from './open-transaction.js';

/** Takes back one change to a subject. */
export type Undo = () => void;

/** Says what has become of the transaction or savepoint in which an update was sent. */
export type Outcome = () => 'open' | 'committed' | 'rolled back';

/** One thing that happened in a unit of work. */
export interface UnitEntry {
  /** What messages call the transition. */
  readonly label: string;
  /** In the order that the changes were made. */
  readonly undos: readonly Undo[];
  readonly afterCommit?: (() => unknown) | undefined;
  /** Present where the ORM can tell. */
  readonly outcome?: Outcome | undefined;
}

/** The entries of a unit and its savepoints, oldest first. `count` includes those that have been taken out. */
interface Journal {
  readonly lines: { readonly entry: UnitEntry; readonly unit: UnitLog; readonly number: number }[];
  count: number;
}

/** The state of one `UnitOfWork`. It is kept apart, so that a machine from a second installed copy can reach it. */
export class UnitLog {
  /** Whether this unit itself has been committed or rolled back. */
  isFinished = false;
  readonly parent: UnitLog | undefined;
  /** Present if `transaction` made the unit. */
  transaction: OpenTransaction | undefined;
  /** A unit shares one journal with its savepoints, so that the order of all their transitions is kept. */
  private readonly journal: Journal;
  /** No entry with a lower number is this unit's, so a savepoint need not look at those. */
  private readonly firstNumber: number;

  constructor(parent: UnitLog | undefined) {
    this.parent = parent;
    this.journal = parent?.journal ?? { lines: [], count: 0 };
    this.firstNumber = this.journal.count;
  }

  get isOpen(): boolean {
    return !this.isFinished && (this.parent?.isOpen ?? true);
  }

  checkOpen(place: string): void {
    this.transaction?.checkUsable(place);
    if (this.isOpen) return;
    const remedy = 'Use a new unit for each transaction, and await every transition inside it.';
    throw new EnumError('INVALID_ARGUMENT', `${place}: the unit of work has already finished. ${remedy}`);
  }

  /** Throws if the unit is inside its transaction, instead of around it. */
  checkTransactionsEnded(): void {
    if (this.parent || this.isFinished || !this.journal.lines.some(({ entry }) => entry.outcome?.() === 'open')) return;
    const problem = 'the transaction is still open, so afterCommit would run before the COMMIT.';
    const remedy = 'Put the unit around the transaction that is outermost, or use transaction() for both.';
    throw definitionError('UnitOfWork.run', `${problem} ${remedy}`);
  }

  /** Throws if the database has rolled back the latest transition, as it has when a retry uses the same unit. */
  checkInStep(place: string): void {
    const latest = this.journal.lines.at(-1)?.entry;
    if (latest && wasRolledBack(latest)) throw outOfStepError(place, latest);
  }

  record(entry: UnitEntry): void {
    this.journal.lines.push({ entry, unit: this, number: this.journal.count++ });
  }

  async commit(): Promise<void> {
    this.isFinished = true;
    if (this.parent) return;
    const entries = this.takeOwnEntries();
    const lost = entries.filter(wasRolledBack);
    undoAll(lost.flatMap(({ undos }) => undos));

    let firstFailed: string | undefined;
    const errors: unknown[] = [];
    for (const { label, afterCommit } of entries.filter((entry) => !wasRolledBack(entry))) {
      try {
        await afterCommit?.();
      } catch (error) {
        firstFailed ??= label;
        errors.push(error);
      }
    }
    if (firstFailed !== undefined) throw new TransitionHookError(firstFailed, errors[0], errors, true);
    if (lost[0]) throw outOfStepError('UnitOfWork', lost[0]);
  }

  /** Finishes the unit without committing it, and gives the steps that take back its changes. */
  abandon(): Undo[] {
    if (!this.isOpen) return [];
    this.isFinished = true;
    return this.takeOwnEntries().flatMap(({ undos }) => undos);
  }

  /** Removes the entries of this unit and of its savepoints from the journal, and returns them. */
  private takeOwnEntries(): UnitEntry[] {
    const { lines } = this.journal;
    let start = lines.length;
    while (start > 0 && lines[start - 1]!.number >= this.firstNumber) start--;
    const own: UnitEntry[] = [];
    for (const line of lines.splice(start)) {
      if (line.unit.isPartOf(this)) own.push(line.entry);
      else lines.push(line);
    }
    return own;
  }

  private isPartOf(other: UnitLog): boolean {
    return this === other || (this.parent?.isPartOf(other) ?? false);
  }
}

function wasRolledBack({ outcome }: UnitEntry): boolean {
  return outcome?.() === 'rolled back';
}

function outOfStepError(place: string, { label }: UnitEntry): EnumError {
  const problem = `${label} was rolled back by the database, but its unit of work carried on.`;
  const remedy = 'Use transaction(), or roll the unit back and create a new one at the start of each try or savepoint.';
  return definitionError(place, `${problem} ${remedy}`);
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
