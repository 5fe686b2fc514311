import { enrich, Enum, EnumMap, EnumSet, type MemberOf } from 'enumerion';
import { Day, OrderStatus, PAID, Priority } from '../../../../support/enums.js';

/** Its members hold members of another enum, and lead to members of their own. */
export class Step extends Enum<typeof Step> {
  static readonly SHIP = new Step(OrderStatus.SHIPPED);
  static readonly PAY = new Step(PAID, this.SHIP);
  static {
    this.seal();
  }

  private constructor(
    readonly status: OrderStatus,
    readonly next?: Step,
  ) {
    super();
  }

  last(): Step {
    return this.next?.last() ?? this;
  }
}

export const Priorities = enrich('Priority', Priority, { LOW: {}, NORMAL: {}, VERY_HIGH: {} });

export class Order {
  id!: number;
  status!: OrderStatus;
  history!: OrderStatus[];
  day!: MemberOf<typeof Day>;
  priority!: MemberOf<typeof Priorities>;
  step!: Step;
  seen!: EnumSet<OrderStatus>;
  counts!: EnumMap<OrderStatus, number>;
}

export const members = { status: PAID, day: Day.MON, priority: Priorities.LOW, step: Step.PAY };
export const collections = { history: [PAID], seen: EnumSet.of(PAID), counts: new EnumMap(OrderStatus, [[PAID, 1]]) };
export const order: Order = { id: 1, ...members, ...collections };
