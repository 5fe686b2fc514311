import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { EnumProperty } from 'enumerion/nestjs';
import { OrderStatus } from '../orders/model.js';
import { OrderEvent } from './move.js';
import { Order } from './order.js';

class OrderAction {
  @EnumProperty(OrderEvent)
  event!: OrderEvent;

  @EnumProperty(OrderStatus)
  to!: OrderStatus;

  @ApiPropertyOptional({ type: Boolean, description: 'Absent where it depends on the body, as for `pay`.' })
  allowed?: boolean | undefined;

  @ApiPropertyOptional()
  reason?: string;
}

/** An order, with what the caller may do to it. */
export class OrderView extends Order {
  @ApiProperty({ type: [OrderAction] })
  actions!: OrderAction[];
}
