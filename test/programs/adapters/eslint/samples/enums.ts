import { enrich, Enum, type MemberOf } from 'enumerion';

/** Written by name. */
export class Status extends Enum<typeof Status> {
  static readonly PENDING = new Status(10);
  static readonly PAID = new Status(20);
  static readonly SHIPPED = new Status(30);
  static {
    this.seal({ value: 'code' });
  }
  static readonly DEFAULT = this.alias(this.PENDING);
  static readonly LAST = Status.alias(Status.SHIPPED);
  private constructor(readonly code: number) {
    super();
  }
}

/** Written by value. */
export class Channel extends Enum<typeof Channel> {
  static readonly InApp = new Channel('in_app');
  static readonly Email = new Channel('email');
  static {
    this.seal({ value: 'id', wire: { as: 'value' } });
  }
  private constructor(readonly id: string) {
    super();
  }
}

export abstract class Symbolic<C> extends Enum<C> {
  protected constructor(readonly symbol: string) {
    super();
  }
}

/** Has a shared base, and a subclass for each member. */
export abstract class Operation extends Symbolic<typeof Operation> {
  static readonly PLUS: Operation = new (class extends Operation {})('+');
  static readonly MINUS: Operation = new (class extends Operation {})('-');
  static {
    this.seal({ value: 'symbol', wire: { as: 'value' } });
  }
}

export const Day = Enum.define('Day', ['MON', 'TUE'], { wire: { case: 'lower' } });
export type Day = MemberOf<typeof Day>;

export enum Plan {
  FreeTrial = 'free_trial',
  Pro = 'pro',
}

export const Plans = enrich('Plans', Plan, { FreeTrial: { price: 0 }, Pro: { price: 9 } });
