import { Enum } from 'enumerion';

export class Status extends Enum<typeof Status> {
  static readonly PENDING = new Status();
  static readonly PAID = new Status();
  static {
    this.seal();
  }
}

/** Not passed to any decorator of this library. */
export class Colour extends Enum<typeof Colour> {
  static readonly RED = new Colour();
  static {
    this.seal({ wire: { case: 'lower' } });
  }
}

export enum Level {
  LOW,
  HIGH,
}

/** Filled in last, as in an import cycle. */
export const late: { names?: string[] } = {};
