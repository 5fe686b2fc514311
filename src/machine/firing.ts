import type { Attempt } from './attempt.js';
import type { RunningCall } from './open-transaction.js';
import type { UnitLog } from './unit-log.js';

/** One call of `fire` or `fireSync`. A transaction does not end while a call that has joined it is running. */
export class Firing implements RunningCall {
  unit: UnitLog | undefined;
  attempt: Attempt | undefined;
  promise?: Promise<unknown>;

  get isWriting(): boolean {
    return this.attempt?.state === 'open' && this.attempt.update !== 'matched';
  }

  /** A call joins at its start, or else when its `compareAndSet` is given a transaction's handle. */
  join(unit: UnitLog, place: string): void {
    unit.checkOpen(place);
    this.unit = unit;
    unit.transaction?.running.add(this);
  }

  leave(): void {
    this.unit?.transaction?.running.delete(this);
  }
}
