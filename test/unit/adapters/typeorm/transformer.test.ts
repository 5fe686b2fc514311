import { enumColumn } from 'enumerion/typeorm';
import { Equal, In, Like } from 'typeorm';
import { OrderStatus, PAID, PENDING } from '../../../support/enums.js';

const transformer: any = enumColumn(OrderStatus, { case: 'lower' }).transformer;

test('converts lists, and the operators that TypeORM 0.3 passes whole', () => {
  expect(transformer.to([PAID, null])).toEqual(['paid', null]);
  expect(transformer.from(['paid', null])).toEqual([PAID, null]);
  expect(transformer.to(In([PAID, PENDING])).value).toEqual(['paid', 'pending']);
  expect(transformer.to(Equal(PAID)).value).toBe('paid');
  expect(transformer.to(Like(PAID)).value).toBe('paid');
  expect(transformer.to(Like('pa%')).value).toBe('pa%');
});

test('declares a PostgreSQL enum type, and no default or NULL unless asked', () => {
  const { transformer, ...options } = enumColumn(OrderStatus, { native: true, only: ['PAID'] });
  expect(options).toStrictEqual({ type: 'enum', enum: ['PAID'], nullable: false });
  expect(() => (transformer as any).to(PENDING)).toThrow('not allowed here');
});
