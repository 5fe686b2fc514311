import { reactive, readonly, ref } from '@vue/reactivity';
import type { OrderStatus } from '../../../../support/enums.js';
import { members, type Order, type Step } from './model.js';

export const status: OrderStatus = ref(members.status).value;
export const step: Step = reactive(members).step;
export const day: Order['day'] = reactive(members).day;
export const priority: Order['priority'] = readonly(members).priority;
