import { instanceToPlain, plainToInstance } from 'class-transformer';
import { enumReplacer } from 'enumerion/decorators';
import { OrderStatus, Priority } from './orders/model.js';
import { OrderDto } from './orders/order-dto.js';

const order = plainToInstance(OrderDto, { id: 7, status: 'PAID', priority: 'high' });

console.log(order.status === OrderStatus.PAID, order.priority === Priority.HIGH);
console.log(JSON.stringify(order, enumReplacer));
console.log(JSON.stringify(instanceToPlain(order)));
