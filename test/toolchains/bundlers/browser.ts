import { instanceToPlain, plainToInstance, Type } from 'class-transformer';
import { EnumField } from 'enumerion/decorators';
import { Status } from './status.js';

class Payment {
  @EnumField(Status) status!: Status;
}
class Paid extends Payment {}

class Order {
  @Type(() => Payment, {
    keepDiscriminatorProperty: true,
    discriminator: { property: 'status', subTypes: [{ name: 'PAID', value: Paid }] },
  })
  payment!: Payment;
}

const order = plainToInstance(Order, { payment: { status: 'paid' } });
const written = instanceToPlain(order);
console.log(
  JSON.stringify({
    written,
    isSubtype: order.payment instanceof Paid,
    keepsMember: order.payment.status === Status.PAID,
    leavesBuiltIns: !('recursionStack' in {}) && String(Map.prototype.has).includes('[native code]'),
  }),
);
