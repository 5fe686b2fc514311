import { EnumMap, EnumSet } from 'enumerion';
import { OrderStatus } from './orders/model.js';

const { PENDING, PAID, SHIPPED } = OrderStatus;

const open = EnumSet.of(PAID, PENDING);
console.log(`${open.toString()} and ${JSON.stringify(open.complement())}`);

const counts = new EnumMap<OrderStatus, number>(OrderStatus);
for (const status of [SHIPPED, PENDING, SHIPPED]) counts.set(status, (counts.get(status) ?? 0) + 1);
console.log(JSON.stringify(counts));
