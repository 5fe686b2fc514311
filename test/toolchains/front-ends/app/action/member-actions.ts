'use server';
import { Status, type Order } from '../../model';
import { describe } from '../describe';

export async function describeArgument(status: Status): Promise<string> {
  return describe(status);
}

export async function returnMember(): Promise<Status> {
  return Status.PAID;
}

export async function returnOrder(): Promise<Order> {
  return { id: 1, status: Status.PAID };
}
