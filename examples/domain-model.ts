import { OrderStatus, Shipping } from './orders/model.js';

for (const status of OrderStatus.values()) {
  const next = status.isTerminal ? 'the end' : status.nextStates().join(' or ');
  console.log(`${status.code} ${status.label}, then ${next}`);
}

const advice = OrderStatus.parse('canceled').match({
  PENDING: () => 'Send a reminder',
  CANCELLED: () => 'Restock',
  _: () => 'Wait',
});
console.log(advice);

console.log(
  Shipping.values()
    .map((shipping) => `${shipping.name} ${shipping.costFor(40)}`)
    .join(', '),
);
