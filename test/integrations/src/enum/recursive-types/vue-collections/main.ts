// A project of its own, because the declaration from docs/limits.md changes Vue's types for every file.
import { reactive, ref } from '@vue/reactivity';
import { Enum, type EnumMap, type EnumSet } from 'enumerion';
import type { OrderStatus } from '../../../../../support/enums.js';
import { order, type Order } from '../model.js';

declare module '@vue/reactivity' {
  interface RefUnwrapBailTypes {
    enumerion: Enum | EnumSet<unknown> | EnumMap<unknown, unknown>;
  }
}

class Tier extends Enum<typeof Tier> {
  static readonly GOLD = new Tier();
  static {
    this.seal();
  }
  private readonly discount = 0.1;
}

export const seen: EnumSet<OrderStatus> = ref(order.seen).value;
export const counts: EnumMap<OrderStatus, number> = ref(order.counts).value;
export const whole: Order = reactive(order);
export const tier: Tier = ref(Tier.GOLD).value;
