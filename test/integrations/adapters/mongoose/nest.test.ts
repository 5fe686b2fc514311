import 'reflect-metadata';
import * as nest from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { getModelToken, InjectModel, MongooseModule, Prop, Schema, SchemaFactory } from '@nestjs/mongoose';
import { stateMachine } from 'enumerion';
import { compareAndSet, enumPath } from 'enumerion/mongoose';
import { EnumExceptionFilter, EnumParam, EnumProperty, EnumQuery } from 'enumerion/nestjs';
import type { Model } from 'mongoose';
import { OrderStatus, PENDING, Priority } from '../../../support/enums.js';
import { CLIENT_OPTIONS, firstIn, mongodbUrl } from './database.js';

@Schema({ _id: false })
class Line {
  @Prop(enumPath(Priority)) priority!: Priority;
}

@Schema()
class Order {
  @Prop(enumPath(OrderStatus, { case: 'lower', default: PENDING })) status!: OrderStatus;
  @Prop({ ...enumPath(Priority, { as: 'value' }), index: true }) priority!: Priority;
  @Prop([enumPath(Priority)]) seen!: Priority[];
  @Prop({ type: [enumPath(OrderStatus)], default: [PENDING] }) history!: OrderStatus[];
  @Prop([Line]) lines!: Line[];
}

class NewOrder {
  @EnumProperty(Priority) priority!: Priority;
}

@nest.Controller('orders')
class Orders {
  constructor(@InjectModel(Order.name) private readonly orders: Model<Order>) {}

  @nest.Post() create(@nest.Body() { priority }: NewOrder) {
    return this.orders.create({ priority, seen: [priority], lines: [{ priority }] });
  }
  @nest.Get() async labels(@EnumQuery('status', OrderStatus) status: OrderStatus) {
    return (await this.orders.find({ status })).map((order) => order.status.label);
  }
  @nest.Post(':id/:to') async change(@nest.Param('id') id: string, @EnumParam('to', OrderStatus) to: OrderStatus) {
    const order = await this.orders.findById(id).orFail();
    await stateMachine(OrderStatus, { field: 'status', commit: compareAndSet(this.orders, 'status') }).fire(
      order,
      to.name,
    );
    return order;
  }
}

@nest.Module({
  imports: [
    MongooseModule.forRoot(mongodbUrl('nest'), { ...CLIENT_OPTIONS, retryAttempts: 0 }),
    MongooseModule.forFeature([{ name: Order.name, schema: SchemaFactory.createForClass(Order) }]),
  ],
  controllers: [Orders],
})
class Shop {}

let app: nest.INestApplication;
beforeAll(async () => {
  app = await NestFactory.create(Shop, { logger: false, abortOnError: false });
  app.useGlobalPipes(new nest.ValidationPipe({ transform: true })).useGlobalFilters(new EnumExceptionFilter());
  await app.listen(0, '127.0.0.1');
});
afterAll(() => app.close());

async function request(method: string, path: string, body?: object) {
  const init = { method, headers: { 'content-type': 'application/json' }, body: body ? JSON.stringify(body) : null };
  const response = await fetch(`${await app.getUrl()}/orders${path}`, init);
  return { status: response.status, body: (await response.json()) as any };
}

test('an application creates, finds and changes an order', async () => {
  const stored = () => firstIn(app.get(getModelToken(Order.name)));
  const { body: order } = await request('POST', '', { priority: 'NORMAL' });
  expect(order.status).toBe('PENDING');
  expect(await stored()).toEqual({
    status: 'pending',
    priority: 1,
    seen: ['NORMAL'],
    history: ['PENDING'],
    lines: [{ priority: 'NORMAL' }],
  });

  expect((await request('POST', `/${order._id}/PAID`)).body.status).toBe('PAID');
  expect((await request('POST', `/${order._id}/PENDING`)).status).toBeGreaterThanOrEqual(400);
  expect((await stored()).status).toBe('paid');
  expect((await request('GET', '?status=PAID')).body).toEqual(['Paid']);
});
