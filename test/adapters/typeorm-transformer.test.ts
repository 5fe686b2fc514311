import { enumColumn } from 'enumerion/typeorm';
import { Equal, In, Like } from 'typeorm';
import { OrderStatus, PAID, PENDING } from '../support/enums.js';

const transformer: any = enumColumn(OrderStatus, { case: 'lower' }).transformer;

test('converts lists, and the operators that TypeORM 0.3 passes whole', () => {
  expect([transformer.to([PAID, null]), transformer.from(['paid', null])]).toEqual([
    ['paid', null],
    [PAID, null],
  ]);
  const operators = [In([PAID, PENDING]), Equal(PAID), Like(PAID), Like('pa%')];
  expect(operators.map((operator) => transformer.to(operator).value)).toEqual([
    ['paid', 'pending'],
    'paid',
    'paid',
    'pa%',
  ]);
});

test('declares a PostgreSQL enum type, and no default or NULL unless asked', () => {
  const { transformer, ...options } = enumColumn(OrderStatus, { native: true, only: ['PAID'] });
  expect(options).toStrictEqual({ type: 'enum', enum: ['PAID'], nullable: false });
  expect(() => (transformer as any).to(PENDING)).toThrow('not allowed here');
});
