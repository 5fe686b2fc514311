import { Body, Controller, Get, HttpCode, NotFoundException, Param, ParseIntPipe, Post } from '@nestjs/common';
import { ApiBody, ApiCreatedResponse, ApiHeader, ApiOkResponse, ApiPropertyOptional } from '@nestjs/swagger';
import { IsInt, IsOptional } from 'class-validator';
import { EnumParam, EnumQuery } from 'enumerion/nestjs';
import { transaction } from 'enumerion/typeorm';
import { DataSource } from 'typeorm';
import { OrderStatus } from '../orders/model.js';
import { CurrentCaller, roles, type Caller } from './caller.js';
import { Move, OrderEvent } from './move.js';
import { MAX_INTEGER, NewOrder, Order } from './order.js';
import { OrderView } from './order-view.js';
import { flow } from './workflow.js';

class Payment {
  @ApiPropertyOptional({ description: 'What was paid. Only `pay` reads it.', example: 40 })
  @IsOptional()
  @IsInt()
  amount?: number;
}

@Controller('orders')
@ApiHeader({ name: 'x-user', required: false, description: 'Who the history names.' })
@ApiHeader({ name: 'x-role', required: false, enum: [...roles.names()] })
export class OrdersController {
  constructor(private readonly database: DataSource) {}

  @Post()
  @ApiCreatedResponse({ type: OrderView })
  async create(@CurrentCaller() caller: Caller, @Body() { total, priority }: NewOrder): Promise<OrderView> {
    const order = this.database.manager.create(Order, { total, priority });
    return this.view(await transaction(this.database, (manager) => manager.save(order)), caller);
  }

  @Get()
  @ApiOkResponse({ type: [OrderView] })
  async list(
    @CurrentCaller() caller: Caller,
    @EnumQuery('status', OrderStatus, { optional: true }) status?: OrderStatus,
  ): Promise<OrderView[]> {
    const orders = await this.database.manager.find(Order, { where: status ? { status } : {}, order: { id: 'ASC' } });
    return Promise.all(orders.map((order) => this.view(order, caller)));
  }

  @Get(':id/history')
  @ApiOkResponse({ type: [Move] })
  async history(@Param('id', ParseIntPipe) id: number): Promise<Move[]> {
    const order = await this.load(id);
    return this.database.manager.find(Move, { where: { orderId: order.id }, order: { id: 'ASC' } });
  }

  @Post(':id/:event')
  @HttpCode(200)
  @ApiBody({ type: Payment, required: false })
  @ApiOkResponse({ type: OrderView })
  async fire(
    @CurrentCaller() caller: Caller,
    @Param('id', ParseIntPipe) id: number,
    @EnumParam('event', OrderEvent) event: OrderEvent,
    @Body() payment: Payment,
  ): Promise<OrderView> {
    const order = await this.load(id);
    // The receipt is held back until the transaction has committed.
    await transaction(this.database, (manager) => {
      const call = flow.with({ ...caller, manager });
      return event === 'pay' ? call.fire(order, event, payment?.amount ?? 0) : call.fire(order, event);
    });
    return this.view(order, caller);
  }

  private async load(id: number): Promise<Order> {
    const order = Math.abs(id) <= MAX_INTEGER && (await this.database.manager.findOneBy(Order, { id }));
    if (!order) throw new NotFoundException(`There is no order ${id}.`);
    return order;
  }

  private async view(order: Order, caller: Caller): Promise<OrderView> {
    const actions = await flow.with({ ...caller, manager: this.database.manager }).available(order);
    return Object.assign(new OrderView(), order, { actions });
  }
}
