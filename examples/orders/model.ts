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

/** Each member prices a parcel in its own way. */
export class Shipping extends Enum<typeof Shipping> {
  static readonly PICKUP = new Shipping(() => 0);
  static readonly STANDARD = new Shipping((total) => (total >= 50 ? 0 : 5));
  static readonly EXPRESS = new Shipping((total) => 10 + Math.ceil(total / 100));

  static {
    this.seal();
  }

  private constructor(readonly costFor: (total: number) => number) {
    super();
  }
}

export enum Priority {
  LOW,
  NORMAL,
  HIGH,
}
