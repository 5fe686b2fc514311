import type { Order } from './order.js';

/** Stands in for sending mail, which cannot be taken back. */
export function sendReceipt({ id, total, paidAt }: Order): void {
  console.log(`Receipt for order ${id}: ${total}, paid at ${paidAt}`);
}
