import type { EntityData, EntityManager, FilterQuery, RequiredEntityData } from '@mikro-orm/core';
import { PAID, type OrderStatus } from '../../../../support/enums.js';
import { members, Order, order } from './model.js';

export const where: FilterQuery<Order> = members;
export const data: EntityData<Order> = order;
export const required: RequiredEntityData<Order> = order;

declare const manager: EntityManager;
manager.assign(order, members);

export async function read(): Promise<OrderStatus> {
  const found = await manager.findOneOrFail(Order, { status: { $in: [PAID] } }, { fields: ['status'] });
  return found.status;
}
