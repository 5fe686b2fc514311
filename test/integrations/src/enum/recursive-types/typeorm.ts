import { In, type DeepPartial, type FindOptionsWhere, type QueryDeepPartialEntity, type Repository } from 'typeorm';
import { Day, PAID } from '../../../../support/enums.js';
import { members, order, type Order } from './model.js';

export const partial: DeepPartial<Order> = order;
export const where: FindOptionsWhere<Order> = members;
export const update: QueryDeepPartialEntity<Order> = order;

declare const orders: Repository<Order>;
void orders.save(orders.create(order));
void orders.find({ where: { status: In([PAID]) }, select: { status: true }, order: { status: 'ASC' } });
void orders.update({ status: PAID }, members);

// @ts-expect-error another enum's member
export const wrongPartial: DeepPartial<Order> = { status: Day.MON };
// @ts-expect-error another enum's member
export const wrongWhere: FindOptionsWhere<Order> = { status: Day.MON };
// @ts-expect-error another enum's member
export const wrongUpdate: QueryDeepPartialEntity<Order> = { status: Day.MON };
