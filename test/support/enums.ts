import { Enum } from 'enumerion';

export class OrderStatus extends Enum<typeof OrderStatus> {
  static readonly PENDING = new OrderStatus(10, 'Awaiting payment');
  static readonly PAID = new OrderStatus(20, 'Paid');
  static readonly SHIPPED = new OrderStatus(30, 'On its way');
  static readonly CANCELLED = new OrderStatus(90, 'Cancelled');

  static {
    this.seal({
      value: 'code',
      aliases: { CANCELLED: ['CANCELED'] },
      transitions: { PENDING: ['PAID', 'CANCELLED'], PAID: ['SHIPPED', 'CANCELLED'], SHIPPED: [], CANCELLED: [] },
    });
  }

  private constructor(
    readonly code: number,
    readonly label: string,
  ) {
    super();
  }
}

export const { PENDING, PAID, SHIPPED, CANCELLED } = OrderStatus;

export const Day = Enum.define('Day', ['MON', 'TUE', 'WED']);

export enum Priority {
  LOW,
  NORMAL,
  VERY_HIGH,
}

export enum Role {
  GUEST,
  ADMIN,
}

export enum Channel {
  EMAIL = 'email',
  SMS = 'sms',
}

/** Each name is the other member's value, so converting twice gives the wrong member. */
export enum Swapped {
  A = 'B',
  B = 'A',
}

export enum Access {
  None = 0,
  Read = 1,
  Write = 2,
  ReadWrite = 3,
  Top = 1 << 31,
}
