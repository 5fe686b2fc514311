import { EnumProperty } from 'enumerion/nestjs';
import { enumColumn } from 'enumerion/typeorm';
import { ApiProperty, PickType } from '@nestjs/swagger';
import { IsInt, Max, Min } from 'class-validator';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { OrderStatus, Priority } from '../orders/model.js';

/** The largest number that an integer column holds. */
export const MAX_INTEGER = 2 ** 31 - 1;

/** One class serves as the row, the response and the schema. */
@Entity('orders')
export class Order {
  @PrimaryGeneratedColumn()
  @ApiProperty()
  id!: number;

  @Column('integer')
  @ApiProperty({ example: 40 })
  @IsInt()
  @Min(0)
  @Max(MAX_INTEGER)
  total!: number;

  @Column(enumColumn(OrderStatus, { default: OrderStatus.PENDING }))
  @EnumProperty(OrderStatus)
  status!: OrderStatus;

  @Column(enumColumn(Priority))
  @EnumProperty(Priority, { name: 'Priority' })
  priority!: Priority;

  /** As text, since PostgreSQL and SQLite share no type for an instant. */
  @Column('text', { name: 'paid_at', nullable: true })
  @ApiProperty({ type: String, format: 'date-time', nullable: true })
  paidAt!: string | null;
}

export class NewOrder extends PickType(Order, ['total', 'priority']) {}
