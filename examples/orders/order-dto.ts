import { EnumField } from 'enumerion/decorators';
import { OrderStatus, Priority } from './model.js';

export class OrderDto {
  id!: number;
  @EnumField(OrderStatus) status!: OrderStatus;
  @EnumField(Priority, { name: 'Priority' }) priority: Priority = Priority.NORMAL;
}
