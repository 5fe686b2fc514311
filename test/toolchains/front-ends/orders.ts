// The application's own data access, which the samples import.
import { Status, type Order } from './model';

export async function findOrder(id: number): Promise<Order> {
  return { id, status: Status.PAID };
}

export async function saveStatus(id: number, status: Status): Promise<Order> {
  if (!Status.is(status)) throw new TypeError('Only a member can be saved.');
  return { id, status };
}

/** Returns JSON, as an API does. */
export async function fetchOrders(status: Status): Promise<unknown[]> {
  return [{ id: 1, status: status.toJSON() }];
}
