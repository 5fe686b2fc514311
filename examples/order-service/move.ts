import { ApiProperty } from '@nestjs/swagger';
import { Exclude } from 'class-transformer';
import { enumOf, type MemberOf } from 'enumerion';
import { EnumProperty } from 'enumerion/nestjs';
import { enumColumn } from 'enumerion/typeorm';
import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';
import { OrderStatus } from '../orders/model.js';

export const OrderEvent = enumOf(['pay', 'ship', 'cancel'], { name: 'OrderEvent' });
export type OrderEvent = MemberOf<typeof OrderEvent>;

/** One row of an order's history. */
@Entity('order_moves')
export class Move {
  /** Taken while the order's row is locked, so it puts one order's moves in order. Clocks may not. */
  @PrimaryGeneratedColumn()
  @Exclude()
  id!: number;

  @Column('integer', { name: 'order_id' })
  @Index()
  @Exclude()
  orderId!: number;

  @Column(enumColumn(OrderEvent))
  @EnumProperty(OrderEvent)
  event!: OrderEvent;

  @Column(enumColumn(OrderStatus))
  @EnumProperty(OrderStatus)
  from!: OrderStatus;

  @Column(enumColumn(OrderStatus))
  @EnumProperty(OrderStatus)
  to!: OrderStatus;

  @Column('text')
  @ApiProperty()
  who!: string;

  /** As text, since PostgreSQL and SQLite share no type for an instant. */
  @Column('text')
  @ApiProperty({ format: 'date-time' })
  when!: string;
}
