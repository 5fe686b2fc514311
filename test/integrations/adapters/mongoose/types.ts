// Compiled by types.test.ts, and never run.
import { stateMachine, type Unrecognized } from 'enumerion';
import { compareAndSet, enumPath } from 'enumerion/mongoose';
import { expectTypeOf } from 'expect-type';
import { model, Schema, type ClientSession, type InferSchemaType } from 'mongoose';
import { Channel, OrderStatus, PAID, PENDING, Priority } from '../../../support/enums.js';

/** True if the value's type and `V` are assignable to each other, and the value is not `any`. */
declare function holds<V>(): <T extends V>(value: T) => 0 extends 1 & T ? false : [V] extends [T] ? true : false;

const schema = new Schema({
  status: enumPath(OrderStatus, { default: PENDING }),
  priority: enumPath(Priority, { required: true }),
  channel: enumPath(Channel, { as: 'value' }),
  open: enumPath(OrderStatus, { open: true, required: true }),
  indexed: { ...enumPath(Priority, { required: true }), index: true },
  history: [enumPath(OrderStatus)],
  channels: { type: [enumPath(Channel)], default: [Channel.SMS] },
  payment: { status: enumPath(OrderStatus, { required: true }) },
  lines: [new Schema({ priority: enumPath(Priority, { required: true }) })],
  byCity: { type: Map, of: enumPath(OrderStatus), required: true },
  paidAt: Date,
});
declare const fields: InferSchemaType<typeof schema>;
holds<OrderStatus>()(fields.status) satisfies true;
expectTypeOf(fields.priority).toEqualTypeOf<Priority>();
expectTypeOf(fields.channel).toEqualTypeOf<Channel | null | undefined>();
holds<OrderStatus | Unrecognized>()(fields.open) satisfies true;
expectTypeOf(fields.indexed).toEqualTypeOf<Priority>();
holds<OrderStatus>()(fields.history[0]!) satisfies true;
expectTypeOf(fields.channels[0]!).toEqualTypeOf<Channel>();
holds<OrderStatus>()(fields.payment!.status) satisfies true;
expectTypeOf(fields.lines[0]!.priority).toEqualTypeOf<Priority>();
holds<OrderStatus>()(fields.byCity.get('Oslo')!) satisfies true;

const Order = model('Order', schema);
const order = new Order();
holds<OrderStatus>()(order.status) satisfies true;
order.status.label satisfies string;
order.status = order.status.transitionTo('PAID');
order.status.match({ PENDING: () => 1, PAID: () => 2, SHIPPED: () => 3, CANCELLED: () => 4 }) satisfies number;
order.history = [PAID];
order.history.push(PAID);
void Order.create({ status: PAID, history: [PAID] });
void Order.find({ status: { $in: [PAID] }, history: PAID, priority: Priority.LOW });
void Order.updateOne({ status: PENDING }, { status: PAID, $push: { history: PAID } });
// @ts-expect-error a name is no member
order.status = 'PAID';

new Schema<{ status: OrderStatus; priority: Priority; channel?: Channel; history: OrderStatus[] }>({
  status: enumPath(OrderStatus, { required: true, default: PENDING }),
  priority: enumPath(Priority),
  channel: enumPath(Channel),
  history: [enumPath(OrderStatus)],
});

// @ts-expect-error a misspelt option
enumPath(OrderStatus, { requird: true });
// @ts-expect-error a misspelt option beside a good one
enumPath(OrderStatus, { required: true, defualt: PENDING });
// @ts-expect-error a name is no member
enumPath(OrderStatus, { default: 'PENDING' });
// @ts-expect-error a member of another enum
enumPath(Priority, { default: Channel.SMS });
// @ts-expect-error no such member
enumPath(OrderStatus, { only: ['NOPE'] });
// @ts-expect-error a fallback would hide junk
enumPath(OrderStatus, { fallback: PENDING });

const commit = compareAndSet(Order, 'status', {
  session: (step: { context: { session: ClientSession } }) => step.context.session,
  set: ({ subject }) => ({ paidAt: subject.paidAt ?? new Date(), history: [PAID] }),
});
const flow = stateMachine(OrderStatus, { field: 'status', events: { pay: { to: 'PAID' } }, commit });
declare const session: ClientSession;
expectTypeOf(flow.with({ session }).fire(order, 'pay')).toEqualTypeOf<Promise<OrderStatus>>();
// @ts-expect-error the context lacks the session
flow.with({});

compareAndSet(Order, 'payment.status');
// @ts-expect-error no such path
compareAndSet(Order, 'staus');
// @ts-expect-error a misspelt option
compareAndSet(Order, 'status', { checkVersions: false });
// @ts-expect-error a value of the wrong type
compareAndSet(Order, 'status', { set: () => ({ paidAt: 'today' }) });
// @ts-expect-error no session
compareAndSet(Order, 'status', { session: () => 'session' });
// @ts-expect-error a schema is no model
compareAndSet(schema, 'status');
