import { EnumSet, jsonCodec } from 'enumerion';
import { Day, Plan, Status } from './enums.js';

interface Order {
  id: number;
  status: Status;
}
class Entity {
  status = Status.PAID;
  pay() {}
}
declare const order: Order,
  maybe: Status | undefined,
  input: unknown,
  loose: any,
  port: InstanceType<typeof MessagePort>;

structuredClone(Status.PAID); // report: copy
structuredClone(maybe); // report: copy
structuredClone(order); // report: copy
structuredClone([Day.MON]); // report: copy
structuredClone(new Entity()); // report: copy
structuredClone(new Map([[1, order]])); // report: copy
structuredClone(EnumSet.of(Status.PAID)); // report: copy
globalThis.structuredClone({ orders: [order] }); // report: copy
port.postMessage(order); // report: copy

// Correct
structuredClone(input);
structuredClone(loose);
structuredClone({ plan: Plan.Pro, status: order.status.name });
structuredClone(jsonCodec<Order>({ status: Status }).encode(order));
({ ...order });
declare const webview: { postMessage(message: unknown): void; clone(value: unknown): void };
webview.postMessage(order);
webview.clone(order.status);
export const generic = <T>(value: T) => structuredClone(value);
