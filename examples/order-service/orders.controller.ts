import { Body, Controller, Get, HttpCode, NotFoundException, Param, ParseIntPipe, Post } from '@nestjs/common';
import { ApiOkResponse, ApiPropertyOptional } from '@nestjs/swagger';
import { IsInt, IsOptional } from 'class-validator';
import { stateMachine } from 'enumerion';
import { EnumParam, EnumQuery } from 'enumerion/nestjs';
import { compareAndSet } from 'enumerion/typeorm';
import { DataSource, type Repository } from 'typeorm';
import { OrderStatus } from '../orders/model.js';
import { MAX_INTEGER, NewOrder, Order } from './order.js';

const EVENTS = ['pay', 'ship', 'cancel'] as const;

class Payment {
  @ApiPropertyOptional({ description: 'What was paid. Only `pay` reads it.', example: 40 })
  @IsOptional()
  @IsInt()
  amount?: number;
}

@Controller('orders')
export class OrdersController {
  private readonly orders: Repository<Order>;
  private readonly flow;

  constructor(database: DataSource) {
    this.orders = database.getRepository(Order);
    this.flow = stateMachine(OrderStatus, {
      field: 'status',
      events: {
        pay: {
          from: 'PENDING',
          to: 'PAID',
          guard: (order: Order, amount: number) => amount >= order.total || 'underpaid',
        },
        ship: { from: 'PAID', to: 'SHIPPED' },
        cancel: { from: ['PENDING', 'PAID'], to: 'CANCELLED' },
      },
      commit: compareAndSet(this.orders, 'status'),
    });
  }

  @Post()
  create(@Body() { total, priority }: NewOrder): Promise<Order> {
    return this.orders.save(this.orders.create({ total, priority }));
  }

  @Get()
  @ApiOkResponse({ type: [Order] })
  list(@EnumQuery('status', OrderStatus, { optional: true }) status?: OrderStatus): Promise<Order[]> {
    return this.orders.find({ where: status ? { status } : {}, order: { id: 'ASC' } });
  }

  @Post(':id/:event')
  @HttpCode(200)
  @ApiOkResponse({ type: Order })
  async fire(
    @Param('id', ParseIntPipe) id: number,
    @EnumParam('event', EVENTS, { name: 'OrderEvent' }) event: (typeof EVENTS)[number],
    @Body() payment: Payment,
  ): Promise<Order> {
    const order = Math.abs(id) <= MAX_INTEGER && (await this.orders.findOneBy({ id }));
    if (!order) throw new NotFoundException(`There is no order ${id}.`);
    await (event === 'pay' ? this.flow.fire(order, event, payment?.amount ?? 0) : this.flow.fire(order, event));
    return order;
  }
}
