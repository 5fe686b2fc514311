import type { Model } from 'mongoose';
import { PAID, type OrderStatus } from '../../../../support/enums.js';
import { members, order, type Order, type Step } from './model.js';

declare const orders: Model<Order>;
void orders.create(order);
void orders.find(members);
void orders.updateOne({ status: { $in: [PAID] } }, { $set: members });

export async function read(): Promise<[OrderStatus, OrderStatus, OrderStatus, Step]> {
  const document = await orders.findOne().orFail();
  const lean = await orders.findOne().lean().orFail();
  return [document.status, document.toObject().status, lean.status, lean.step];
}
