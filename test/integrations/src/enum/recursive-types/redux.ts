import { createSlice, type Draft, type PayloadAction } from '@reduxjs/toolkit';
import type { EnumSet } from 'enumerion';
import type { OrderStatus } from '../../../../support/enums.js';
import { order, type Order, type Step } from './model.js';

export const slice = createSlice({
  name: 'order',
  initialState: order,
  reducers: {
    move(state, { payload }: PayloadAction<OrderStatus>) {
      state.history.push(state.status);
      state.seen = state.seen.with(state.status);
      state.status = state.status.transitionTo(payload);
      state.step = state.step.last();
    },
  },
});

declare const draft: Draft<Order>;
export const status: OrderStatus = draft.status;
export const step: Step = draft.step;
export const seen: EnumSet<OrderStatus> = draft.seen as EnumSet<OrderStatus>;
export const day: Order['day'] = draft.day;
export const priority: Order['priority'] = draft.priority;
