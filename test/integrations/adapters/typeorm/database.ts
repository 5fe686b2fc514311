import { enumColumn } from 'enumerion/typeorm';
import { DataSource, EntitySchema } from 'typeorm';
import { OrderStatus, PENDING } from '../../../support/enums.js';

export const Order = new EntitySchema<{ id: number; status: OrderStatus }>({
  name: 'raced_order',
  columns: { id: { type: 'integer', primary: true }, status: enumColumn(OrderStatus, { default: PENDING }) },
});

export const database = new DataSource({ type: 'postgres', url: process.env.TEST_POSTGRES_URL!, entities: [Order] });
